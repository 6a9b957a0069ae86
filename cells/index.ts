import type { Catalogue, Notebook } from "../src/notebook/notebook.js";
import { bankMixing } from "./checks/movement/bank-mixing/index.js";
import { outside } from "./checks/movement/outside-recoveries/index.js";
import { travel } from "./checks/movement/travel/index.js";
import { upstream } from "./checks/movement/upstream-marks/index.js";
import { agreement } from "./checks/sampling/agreement/index.js";
import { crews } from "./checks/sampling/crews/index.js";
import { gearComparison } from "./checks/sampling/gear-comparison/index.js";
import { recaptureModel } from "./checks/sampling/recapture-model/index.js";
import { recoverySources } from "./checks/sampling/recovery-sources/index.js";
import { handling } from "./checks/tags/handling/index.js";
import { tagLoss } from "./checks/tags/loss/index.js";
import { tagRetention } from "./checks/tags/retention/index.js";
import { catchRate } from "./checks/totals/catch-rate/index.js";
import { independentCounts } from "./checks/totals/independent-counts/index.js";
import { accepted } from "./common/accepted.js";
import { goal } from "./common/goal.js";
import { harvestSettings } from "./common/harvest-settings.js";
import { studyDetails } from "./common/study.js";
import { repeatsSettings } from "./common/switches/repeats.js";
import { periodComposition } from "./composition/by-period/index.js";
import { series } from "./composition/series/index.js";
import { seriesBounds } from "./composition/series-bounds/index.js";
import { composition } from "./composition/whole-run/index.js";
import { growth } from "./data/growth/index.js";
import { simulationSettings } from "./data/simulation/assumption.js";
import { simulation } from "./data/simulation/index.js";
import { data } from "./data/tables/index.js";
import { filesNamed, sources } from "./data/tables/sources.js";
import { aerial } from "./escapement/aerial/index.js";
import { eggs } from "./escapement/eggs/index.js";
import { harvest } from "./escapement/harvest/index.js";
import { spawners } from "./escapement/spawners/index.js";
import { KEY_USES } from "./key-uses.js";
import { methods } from "./methods/index.js";
import { offer } from "./offers.js";
import { prefaceOf } from "./overview/prefaces.js";
import { gillnetSettings } from "./planning/gillnet/assumption.js";
import { gillnet } from "./planning/gillnet/index.js";
import { repeats } from "./planning/repeats/index.js";
import { planningSettings } from "./planning/sample-size/assumption.js";
import { planning } from "./planning/sample-size/index.js";
import { truth } from "./planning/truth/index.js";
import { abundance } from "./run/abundance/index.js";
import { effort } from "./run/effort/index.js";
import { periods } from "./run/periods/index.js";
import { prediction } from "./run/prediction/index.js";
import { selectivity } from "./selectivity/fit/index.js";
import { selectivityMethods } from "./selectivity/method-comparison/index.js";
import { otherFits } from "./selectivity/other-fits/index.js";
import { SHORT_FORMS } from "./short-forms.js";
import { sampleStrata } from "./sources/given/index.js";
import { RUN_SOURCES } from "./sources/index.js";
import { bootstrap } from "./sources/two-events/bootstrap/index.js";
import { chapman } from "./sources/two-events/chapman/index.js";
import { consistency } from "./sources/two-events/consistency/index.js";
import { corrections } from "./sources/two-events/corrections/index.js";
import { darroch } from "./sources/two-events/darroch/index.js";
import { groups } from "./sources/two-events/groups/index.js";
import { matrix } from "./sources/two-events/matrix/index.js";
import { samplingBias } from "./sources/two-events/sampling-bias/index.js";
import { sensitivity } from "./sources/two-events/stratification-scan/index.js";
import { tallies } from "./sources/two-events/tallies/index.js";
import { trial } from "./trial.js";
import { alternatives } from "./variants/alternatives/index.js";
import { scenarios } from "./variants/scenarios/index.js";
import { uncertainty } from "./variants/uncertainty/index.js";

export const catalogue: Catalogue = {
  trial,
  cells: [
    simulation,
    data,
    tallies,
    growth,
    samplingBias,
    corrections,
    matrix,
    consistency,
    chapman,
    darroch,
    groups,
    abundance,
    bootstrap,
    sensitivity,
    alternatives,
    effort,
    crews,
    prediction,
    periods,
    independentCounts,
    tagLoss,
    tagRetention,
    outside,
    travel,
    recaptureModel,
    bankMixing,
    recoverySources,
    upstream,
    handling,
    agreement,
    catchRate,
    sampleStrata,
    selectivity,
    selectivityMethods,
    composition,
    periodComposition,
    harvest,
    gearComparison,
    spawners,
    eggs,
    series,
    seriesBounds,
    otherFits,
    gillnet,
    aerial,
    uncertainty,
    truth,
    repeats,
    planning,
    scenarios,
    methods,
  ],
  descriptions: [studyDetails, goal, accepted],
  keyUses: KEY_USES,
  preface: prefaceOf,
  shortForms: SHORT_FORMS,
  offer,
  faultIn(assumed) {
    if (assumed(sources).spawners && !assumed(harvestSettings))
      return "data.spawners is set beside the spawners, which need a harvest. Give one, with a value of 0 if no fish was taken.";
    const hasData = Object.keys(assumed(sources)).length > 0;
    if (hasData && assumed(simulationSettings))
      return "there are both data and a simulation, and real fish must not be mixed with simulated ones. Keep one.";
    if (assumed(repeatsSettings) && !assumed(simulationSettings))
      return "repeats runs a simulated study again, and there is no simulation. For real data, use bootstrap: true.";
    const hasRun = RUN_SOURCES.some(({ settings }) => settings && assumed(settings));
    const hasWork =
      hasData || hasRun || assumed(simulationSettings) || assumed(planningSettings) || assumed(gillnetSettings);
    return hasWork
      ? undefined
      : "data: this is missing. Give marks and examined; or captures, a matrix, samples or surveys.";
  },
};

/** The paths of the notebook's tables, as it writes them. */
export function tablesNamedBy(notebook: Notebook): string[] {
  return filesNamed(notebook.assumed(sources));
}
