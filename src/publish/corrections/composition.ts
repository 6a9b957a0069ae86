import { range } from "d3";
import { gearComparison } from "../../../cells/checks/sampling/gear-comparison/index.js";
import { independentCounts } from "../../../cells/checks/totals/independent-counts/index.js";
import type { RunEstimate } from "../../../cells/common/run-estimate.js";
import { datedSamples } from "../../../cells/composition/by-period/dated-samples.js";
import { periodPlan } from "../../../cells/composition/by-period/plan.js";
import { chooseEvents } from "../../../cells/composition/engine/choose-events.js";
import type { ChosenSample, SampleOrigin } from "../../../cells/composition/engine/run-sample.js";
import { composition } from "../../../cells/composition/whole-run/index.js";
import { isUnevenAndUnweighted } from "../../../cells/composition/whole-run/parts.js";
import { compositionPlan } from "../../../cells/composition/whole-run/plan.js";
import type { Population } from "../../../cells/composition/whole-run/populations.js";
import { populations } from "../../../cells/composition/whole-run/populations.js";
import { spawnerPlan } from "../../../cells/escapement/spawners/plan.js";
import { runEstimate } from "../../../cells/run/adopted.js";
import { periods } from "../../../cells/run/periods/index.js";
import { prediction } from "../../../cells/run/prediction/index.js";
import { estimatedSeason } from "../../../cells/run/season/estimated.js";
import { SAMPLE_NAMES } from "../../tally/fish-set.js";
import type { Correction, ReadNode } from "./correction.js";

/** Lists the paths, at any depth in these cells, that end in one of the keys. */
function endingIn(keys: readonly string[], cells: readonly string[]): string[] {
  return cells.flatMap((cell) =>
    range(1, 7).flatMap((depth) => keys.map((key) => `${cell}.${"*.".repeat(depth)}${key}`)),
  );
}

const FROM_THE_SAMPLES = ["composition", "periodComposition", "spawners", "eggs", "aerial"];

/** The corrections to the composition, the periods and the eggs. */
export const COMPOSITION_CORRECTIONS: readonly Correction[] = [
  {
    name: "samples-weighted-by-stratum",
    summary:
      "A sample is weighted by stratum wherever the share sampled differs, whatever the estimator and the sample.",
    changes: [compositionPlan],
    isAtWork: (read) => listSamples(read).some((sample) => isNewlyWeighted(sample, read(runEstimate))),
  },
  {
    name: "age-length-key",
    summary: "Ages or sexes that were subsampled by length are weighted by the share of each length class.",
    changes: [compositionPlan],
    isAtWork: (read) => Object.values(read(compositionPlan)?.keys.byLength ?? {}).some(Boolean),
  },
  {
    name: "one-sex-ratio",
    summary: "The fish that were aged or measured are weighted to the sex ratio of all the fish of known sex.",
    changes: [compositionPlan],
    isAtWork: (read) => listSamples(read).some(({ key }) => key?.bySex),
  },
  {
    name: "event-chosen-for-each-trait",
    summary: "Where each event was selective or uneven in its own way, each trait comes from the event that suits it.",
    changes: [compositionPlan],
    isAtWork: (read) => {
      const { whole, groups = [] } = read(populations) ?? {};
      return [whole ?? [], groups].flat().some(isChosenByTrait);
    },
  },
  {
    name: "periods-by-the-even-event",
    summary:
      "The periods of an unstratified estimate follow the event that was even, and each group's periods follow its own catch.",
    changes: [estimatedSeason],
    isAtWork: (read) => {
      const { groups = [], divisions = [] } = read(runEstimate) ?? {};
      return read(estimatedSeason) !== undefined && (groups.length > 0 || divisions.some(({ shares }) => shares));
    },
  },
  {
    name: "periods-sum-to-the-whole-run",
    summary:
      "The periods and the whole run are described by one sample, or made to agree, so they give one number in each class.",
    changes: (read) => [periodPlan, ...(read(datedSamples)?.describeWholeRun ? [compositionPlan] : [])],
    isAtWork: (read) => read(periodPlan) !== undefined || Boolean(read(datedSamples)?.problem),
  },
  {
    name: "spawners-by-class-beside-periods",
    summary:
      "A harvest for the season is taken from the whole run's classes, though the periods are not divided by class.",
    changes: [spawnerPlan],
    isAtWork: (read) =>
      read(periods) !== undefined && read(periodPlan) === undefined && read(spawnerPlan)?.finest !== undefined,
  },
  {
    name: "one-interval-for-each-estimate",
    summary: "An estimate that stands in several sections has the same SE and interval in each.",
    changes: [composition, periods, independentCounts],
    only: [
      ...endingIn(["se", "ci"], FROM_THE_SAMPLES),
      ...endingIn(["ci"], ["periods", "independentCounts"]),
      ...endingIn(["formulaSe"], ["uncertainty"]),
    ],
    isAtWork: (read) =>
      hasClassThatIsATotal(read) || read(prediction) !== undefined || read(periods)?.each.length === 1,
  },
  {
    name: "gears-compared-with-the-lag",
    summary:
      "Where the recovery strata lag, the examined fish are compared with other gears on the same part of the run.",
    changes: [gearComparison],
    isAtWork: (read) => Boolean(read(gearComparison)?.internal.lag),
  },
  {
    name: "composition-with-selectivity-error",
    summary:
      "The SEs and intervals of the composition, the spawners and the eggs include the error of a fitted selectivity.",
    changes: [composition],
    only: [...endingIn(["se", "ci"], FROM_THE_SAMPLES), "eggs.independentClassesSe"],
    isAtWork: (read) => read(compositionPlan)?.isFitted === true,
  },
];

function listSamples(read: ReadNode): ChosenSample[] {
  const plan = read(compositionPlan);
  return plan
    ? [plan.sex, plan.age, plan.sexAge, plan.length, plan.sexLength].filter((sample) => sample !== undefined)
    : [];
}

/** The first release weighted only an event by its own stratified estimate, and samples alone by their given sizes. */
function isNewlyWeighted({ origins, from, strata, fish }: ChosenSample, run: RunEstimate | undefined): boolean {
  const isShared = ({ group, division }: SampleOrigin): boolean =>
    Boolean((group === null ? run : run?.groups[group])?.divisions.find(({ name }) => name === division)?.shares);
  const isApart = from.includes("samples") && !run?.isGiven && strata.length > origins.length;
  const isCut = ({ portions, periods }: SampleOrigin): boolean => portions !== undefined && !periods;
  return (
    isApart || origins.some((origin) => isShared(origin) || isCut(origin)) || fish.some(({ isBorrowed }) => isBorrowed)
  );
}

function isChosenByTrait(population: Population): boolean {
  const { settings, findings } = population;
  const [forSex, forAge] = (["sex", "age"] as const).map((trait) =>
    chooseEvents(settings.from, findings, [trait]).join(),
  );
  return (
    forSex !== forAge ||
    (settings.from === "auto" && SAMPLE_NAMES.some((name) => isUnevenAndUnweighted(name, population)))
  );
}

function hasClassThatIsATotal(read: ReadNode): boolean {
  const [run, described] = [read(runEstimate), read(composition)];
  if (!run || !described) return false;
  const totals = [run, ...run.groups].map(({ total }) => total.value);
  const rows = [described, ...described.byGroup].flatMap(({ bySex, byAge }) => [...bySex, ...byAge]);
  return [...rows, ...described.byLength].some(({ abundance }) => abundance && totals.includes(abundance.value));
}
