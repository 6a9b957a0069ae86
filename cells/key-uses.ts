import type { Cell } from "../src/notebook/cell.js";
import type { KeyUse } from "../src/notebook/idle-keys.js";
import { outside } from "./checks/movement/outside-recoveries/index.js";
import { travel } from "./checks/movement/travel/index.js";
import { crews } from "./checks/sampling/crews/index.js";
import { gearComparison } from "./checks/sampling/gear-comparison/index.js";
import { recoverySources } from "./checks/sampling/recovery-sources/index.js";
import { tagRetention } from "./checks/tags/retention/index.js";
import { catchRate } from "./checks/totals/catch-rate/index.js";
import { independentCounts } from "./checks/totals/independent-counts/index.js";
import { periodComposition } from "./composition/by-period/index.js";
import { series } from "./composition/series/index.js";
import { composition } from "./composition/whole-run/index.js";
import { growth } from "./data/growth/index.js";
import { data } from "./data/tables/index.js";
import { aerial } from "./escapement/aerial/index.js";
import { harvest } from "./escapement/harvest/index.js";
import { abundance } from "./run/abundance/index.js";
import { NEEDS_RUN } from "./run/adopted.js";
import { effort } from "./run/effort/index.js";
import { periods } from "./run/periods/index.js";
import { predictionSettings } from "./run/prediction/assumption.js";
import { prediction } from "./run/prediction/index.js";
import { periodRule } from "./run/season/assumption.js";
import { selectivitySettings } from "./selectivity/fit/assumption.js";
import { selectivity } from "./selectivity/fit/index.js";
import { selectivityMethods } from "./selectivity/method-comparison/index.js";
import { otherFits } from "./selectivity/other-fits/index.js";
import { sampleStrata } from "./sources/given/index.js";
import { bootstrap } from "./sources/two-events/bootstrap/index.js";
import { corrections } from "./sources/two-events/corrections/index.js";
import { darroch } from "./sources/two-events/darroch/index.js";
import { abundanceSettings } from "./sources/two-events/estimate/assumption.js";
import { groupRule } from "./sources/two-events/estimate/group-rule.js";
import { groups } from "./sources/two-events/groups/index.js";
import { matrix } from "./sources/two-events/matrix/index.js";
import { samplingBias } from "./sources/two-events/sampling-bias/index.js";
import { sensitivity } from "./sources/two-events/stratification-scan/index.js";
import { tallies } from "./sources/two-events/tallies/index.js";
import { alternatives } from "./variants/alternatives/index.js";

/** Each of these cells has a key of its own name, which has no effect where the cell does not apply. */
const NAMED_FOR_THEIR_KEYS = [
  aerial,
  composition,
  effort,
  growth,
  recoverySources,
  samplingBias,
  selectivity,
  series,
  tagRetention,
  travel,
];

/** Each of these has a key of its own name too, which needs only that the study have two events. */
const NAMED_AND_OF_TWO_EVENTS = [abundance, alternatives, bootstrap, corrections, darroch, prediction, sensitivity];

const needingEvents = (path: string, section: Cell): KeyUse => ({
  path,
  section,
  usedBy: [tallies],
  needs: "a study of two events",
});

const needingRun = (section: Cell): KeyUse => ({ path: section.id, section, usedBy: [abundance] });

const needingFit = (key: string): KeyUse => ({
  path: `selectivity.${key}`,
  section: selectivity,
  needs: "a reference under selectivity, against which the gear is fitted",
  isUsed: (assumed) => assumed(selectivitySettings).reference !== undefined,
});

/** A key that is not listed is general, as `alpha` is, or turns its own section on, as `eggs` does. */
export const KEY_USES: readonly KeyUse[] = [
  ...NAMED_FOR_THEIR_KEYS.map((section) => ({ path: section.id, section })),
  ...NAMED_AND_OF_TWO_EVENTS.map((section) => needingEvents(section.id, section)),
  needingRun(independentCounts),
  needingRun(periods),
  { path: "include", section: data },
  { path: "strata", section: matrix, usedBy: [matrix, sampleStrata] },
  { path: "groups", section: groups, usedBy: [groups, sampleStrata] },
  { path: "recaptureLength", section: growth, usedBy: [growth, samplingBias] },
  {
    path: "groups.unmeasured",
    section: groups,
    needs: "groups.by",
    isUsed: (assumed) => assumed(groupRule).by !== undefined,
  },
  needingEvents("strata.lag", sampleStrata),
  ...["baseline", "likelihood", "years"].map(needingFit),
  {
    path: "selectivity.round",
    section: selectivity,
    needs: "a curve under selectivity.pearson",
    isUsed: (assumed) => assumed(selectivitySettings).pearson !== undefined,
  },
  needingEvents("allowances", abundance),
  needingEvents("composition.from", composition),
  needingEvents("composition.recaptures", composition),
  ...["weighting", "finitePopulation"].map((key) => ({
    ...needingRun(composition),
    path: `composition.${key}`,
    needs: NEEDS_RUN,
  })),
  { path: "periods.breaks", section: periods, needs: "dates for the samples or the counts" },
  { path: "periods", section: periods, usedBy: [periods, effort, catchRate], needs: "periods.breaks" },
  {
    path: "periods.sample",
    section: periodComposition,
    isUsed: (assumed, applies) => assumed(periodRule).sample === "none" || applies(periodComposition),
  },
  needingEvents("periods.sizes", periods),
  { path: "data.sets", section: effort, usedBy: [effort, crews, catchRate] },
  { path: "data.recoverySets", section: catchRate },
  { path: "data.outside", section: outside },
  { path: "data.harvest", section: harvest, usedBy: [harvest, gearComparison] },
  { path: "data.harvestLengths", section: gearComparison },
  { path: "data.proportions", section: selectivity, usedBy: [selectivityMethods, series, otherFits] },
  {
    path: "abundance.reason",
    section: abundance,
    needs: "an estimator named under abundance",
    isUsed: (assumed) => assumed(abundanceSettings).estimator !== "auto",
    isHarmless: true,
  },
  ...["draws", "error"].map(
    (key): KeyUse => ({
      path: `prediction.${key}`,
      section: prediction,
      needs: "a fitted curve in place of prediction.curve",
      isUsed: (assumed) => !assumed(predictionSettings)?.curve,
      isHarmless: true,
    }),
  ),
];
