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
} from "./field-study.js";
import { encodeTables, runNotebook } from "./study.js";

const FALLING = { marking: drift(1 / 3.6), recovery: drift(1 / 3.6), isPeaked: false };
const BY_SIZE = { marking: logistic(620, 70, 0.2), recovery: logistic(650, 80, 0.2) };
const FEW = { recaptures: 30, fish: 4000 };
const MANY = { recaptures: 400, fish: 12000 };

/** Each design has 8,000 fish and about 100 recaptures, unless it says otherwise. */
export const STARTER_DESIGNS = {
  "even capture": {},
  "even capture, ages shift with the date": { ageShift: 1.5 },
  "even capture, 30 recaptures": FEW,
  "even capture, 400 recaptures": MANY,
  "both efforts drift 3.6-fold": FALLING,
  "both efforts drop 3.6-fold in a day": { marking: step(1 / 3.6, 0.5), recovery: step(1 / 3.6, 0.5) },
  "both efforts drift, 30 recaptures": { ...FALLING, ...FEW },
  "both efforts drift, 400 recaptures": { ...FALLING, ...MANY },
  "both efforts drift, ages shift with the date": { ...FALLING, ageShift: 1.5 },
  "efforts drift in opposite directions": { ...FALLING, recovery: drift(3.6) },
  "marking alone drifts, ages shift with the date": { marking: drift(3.6), ageShift: 1.5 },
  "a flood hinders both crews": { marking: flood(0.25, 0.35, 0.6), recovery: flood(0.25, 0.35, 0.6) },
  "both efforts drift, carcasses weeks later in loose order": { ...FALLING, travel: [35, 15] },
  "tagging by date, recovery by tributary": {
    marking: drift(1 / 3.6),
    recovery: byTributary([3, 1.5, 1]),
    timings: [0.25, 0.5, 0.75],
    travel: [40, 20],
  },
  "both gears favour large fish": BY_SIZE,
  "both gears miss fish under 660 mm": { marking: aboveLength(660, 2.5), recovery: aboveLength(660, 2.5) },
  "a wheel favours small fish, carcasses large": { marking: logistic(650, -80, 0.3), recovery: BY_SIZE.recovery },
  "a gillnet favours middling fish, carcasses large": { marking: dome(720, 110), recovery: BY_SIZE.recovery },
  "recovery alone favours large fish": { recovery: BY_SIZE.recovery },
  "both gears favour large fish, 30 recaptures": { ...BY_SIZE, ...FEW },
  "both gears favour large fish, 400 recaptures": { ...BY_SIZE, ...MANY },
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
  const keys = JSON.stringify(proposal.settings);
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
