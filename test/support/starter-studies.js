import { mean, median } from "d3";
import { collectCellNotes } from "../../src/notebook/results.js";
import { startDraft } from "../../src/starter/draft.js";
import { writeStarter } from "../../src/starter/index.js";
import { deriveSeed } from "../../src/stats/random.js";
import {
  aboveLength,
  both,
  byTributary,
  dome,
  drift,
  females,
  flood,
  logistic,
  simulateFieldStudy,
  step,
  WITH_JACKS,
} from "./field-study.js";
import { encodeTables, runNotebook } from "./study.js";

const FALLING = { marking: drift(1 / 3.6), recovery: drift(1 / 3.6), isPeaked: false };
const BY_SIZE = { marking: logistic(690, 60, 0.25), recovery: logistic(710, 70, 0.25) };
const FEW = { recaptures: 30, fish: 4000 };
const MANY = { recaptures: 400, fish: 12000 };

/** Each design has 8,000 fish and about 100 recaptures, unless it says otherwise. */
export const STARTER_DESIGNS = {
  "even capture": {},
  "even capture, ages shift with the date": { ageShift: 2 },
  "even capture, 30 recaptures": FEW,
  "even capture, 400 recaptures": MANY,
  "both efforts drift 3.6-fold": FALLING,
  "both efforts drop 3.6-fold in a day": { marking: step(1 / 3.6, 0.5), recovery: step(1 / 3.6, 0.5) },
  "both efforts drift, 30 recaptures": { ...FALLING, ...FEW },
  "both efforts drift, 400 recaptures": { ...FALLING, ...MANY },
  "both efforts drift, ages shift with the date": { ...FALLING, ageShift: 2 },
  "efforts drift in opposite directions": { ...FALLING, recovery: drift(3.6) },
  "marking alone drifts, ages shift with the date": { marking: drift(3.6), ageShift: 2 },
  "a flood hinders both crews": { marking: flood(0.25, 0.35, 0.6), recovery: flood(0.25, 0.35, 0.6) },
  "both efforts drift, carcasses weeks later in loose order": { ...FALLING, travel: [35, 15] },
  "tagging by date, recovery by tributary": {
    marking: drift(1 / 3.6),
    recovery: byTributary([3, 1.5, 1]),
    timings: [0.25, 0.5, 0.75],
    travel: [40, 20],
  },
  "both gears favour large fish": BY_SIZE,
  "both gears catch fewer fish under 680 mm": { marking: aboveLength(680, 2.5), recovery: aboveLength(680, 2.5) },
  "a wheel favours small fish, carcasses large": { marking: logistic(700, -80, 0.3), recovery: BY_SIZE.recovery },
  "a gillnet favours middling fish, carcasses large": { marking: dome(720, 110), recovery: BY_SIZE.recovery },
  "recovery alone favours large fish": { recovery: BY_SIZE.recovery },
  "both gears favour large fish, 30 recaptures": { ...BY_SIZE, ...FEW },
  "both gears favour large fish, 400 recaptures": { ...BY_SIZE, ...MANY },
  "both gears favour large fish, a tenth are jacks": { ...BY_SIZE, ages: WITH_JACKS },
  "both events favour females": { marking: females(2), recovery: females(2) },
  "both efforts drift and both gears favour large fish": {
    marking: both(FALLING.marking, BY_SIZE.marking),
    recovery: both(FALLING.recovery, BY_SIZE.recovery),
    isPeaked: false,
  },
};

/** Runs the notebook that `escapement new` writes for these tables. */
export async function runStarter(tables, cellNames) {
  const { source, proposal } = writeStarter(startDraft(encodeTables(tables)), []);
  return { source, proposal, ...(await runNotebook(source, tables, cellNames)) };
}

const holds = (estimate, truth) => Boolean(estimate) && estimate.ci[0] <= truth && truth <= estimate.ci[1];
const width = ({ ci }) => ci[1] - ci[0];

/** Simulates one study, and sets the whole of its starter's report against the truth. */
export async function scoreStarter(design, seed) {
  const { tables, truth } = simulateFieldStudy(design, seed);
  const { report, results, proposal } = await runStarter(tables);
  const total = results.abundance?.total;
  const ages = Object.entries(truth.ages).map(([age, share]) => ({
    share,
    estimate: results.composition?.byAge.find((row) => row.age === age)?.proportion,
  }));
  const keys = JSON.stringify(proposal?.settings ?? {});
  return {
    isStratified: keys.includes('"strata"'),
    isGrouped: keys.includes('"groups"'),
    warnings: collectCellNotes(report).filter(({ level }) => level !== "info"),
    run: total && {
      isHeld: holds(total, truth.fish),
      ratio: total.value / truth.fish,
      width: width(total) / truth.fish,
    },
    ages:
      total &&
      ages.map(({ share, estimate }) => ({ isHeld: holds(estimate, share), width: estimate && width(estimate) })),
  };
}

export async function scoreStarters(design, studies, seed = 1) {
  const scores = [];
  for (let study = 0; study < studies; study++) scores.push(await scoreStarter(design, deriveSeed(seed, study)));
  return scores;
}

/** The shares of the studies that were stratified, grouped, withheld or warned, and how the rest stood to the truth. */
export function summariseScores(scores) {
  const estimated = scores.filter(({ run }) => run);
  const share = (studies, isSo) => mean(studies, (study) => Number(isSo(study)));
  const byAge = estimated[0].ages.map((_, age) => share(estimated, ({ ages }) => ages[age].isHeld));
  return {
    stratified: share(scores, ({ isStratified }) => isStratified),
    grouped: share(scores, ({ isGrouped }) => isGrouped),
    withheld: 1 - estimated.length / scores.length,
    warned: share(scores, ({ warnings }) => warnings.length > 0),
    runCovered: share(estimated, ({ run }) => run.isHeld),
    runBias: mean(estimated, ({ run }) => run.ratio - 1),
    runWidth: median(estimated, ({ run }) => run.width),
    agesCovered: mean(byAge),
    worstAgeCovered: Math.min(...byAge),
    ageWidth: median(estimated, ({ ages }) => mean(ages, ({ width }) => width)),
  };
}
