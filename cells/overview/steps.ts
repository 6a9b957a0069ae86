import type { GraphNode } from "../../src/graph/node.js";
import type { Cell } from "../../src/notebook/cell.js";
import type { Report } from "../../src/notebook/report.js";
import { bankMixing } from "../checks/movement/bank-mixing/index.js";
import { outside } from "../checks/movement/outside-recoveries/index.js";
import { travel } from "../checks/movement/travel/index.js";
import { upstream } from "../checks/movement/upstream-marks/index.js";
import { agreement } from "../checks/sampling/agreement/index.js";
import { crews } from "../checks/sampling/crews/index.js";
import { gearComparison } from "../checks/sampling/gear-comparison/index.js";
import { recaptureModel } from "../checks/sampling/recapture-model/index.js";
import { recoverySources } from "../checks/sampling/recovery-sources/index.js";
import { handling } from "../checks/tags/handling/index.js";
import { tagLoss } from "../checks/tags/loss/index.js";
import { tagRetention } from "../checks/tags/retention/index.js";
import { catchRate } from "../checks/totals/catch-rate/index.js";
import { independentCounts } from "../checks/totals/independent-counts/index.js";
import { periodComposition } from "../composition/by-period/index.js";
import { series } from "../composition/series/index.js";
import { seriesBounds } from "../composition/series-bounds/index.js";
import { composition } from "../composition/whole-run/index.js";
import { compositionPlan } from "../composition/whole-run/plan.js";
import { growth } from "../data/growth/index.js";
import { simulation } from "../data/simulation/index.js";
import { data } from "../data/tables/index.js";
import { aerial } from "../escapement/aerial/index.js";
import { eggs } from "../escapement/eggs/index.js";
import { harvest } from "../escapement/harvest/index.js";
import { spawners } from "../escapement/spawners/index.js";
import { methods } from "../methods/index.js";
import { gillnet } from "../planning/gillnet/index.js";
import { repeats } from "../planning/repeats/index.js";
import { planning } from "../planning/sample-size/index.js";
import { truth } from "../planning/truth/index.js";
import { abundance } from "../run/abundance/index.js";
import { runEstimate } from "../run/adopted.js";
import { effort } from "../run/effort/index.js";
import { periods } from "../run/periods/index.js";
import { prediction } from "../run/prediction/index.js";
import { selectivity } from "../selectivity/fit/index.js";
import { selectivityMethods } from "../selectivity/method-comparison/index.js";
import { otherFits } from "../selectivity/other-fits/index.js";
import { sampleStrata } from "../sources/given/index.js";
import { bootstrap } from "../sources/two-events/bootstrap/index.js";
import { chapman } from "../sources/two-events/chapman/index.js";
import { consistency } from "../sources/two-events/consistency/index.js";
import { deductions } from "../sources/two-events/corrections/deductions.js";
import { corrections } from "../sources/two-events/corrections/index.js";
import { darroch } from "../sources/two-events/darroch/index.js";
import { groups } from "../sources/two-events/groups/index.js";
import { groupRuns } from "../sources/two-events/groups/runs.js";
import { matrix } from "../sources/two-events/matrix/index.js";
import { samplingBias } from "../sources/two-events/sampling-bias/index.js";
import { sensitivity } from "../sources/two-events/stratification-scan/index.js";
import { tallies } from "../sources/two-events/tallies/index.js";
import { alternatives } from "../variants/alternatives/index.js";
import { scenarios } from "../variants/scenarios/index.js";
import { uncertainty } from "../variants/uncertainty/index.js";
import { describeStanding } from "./against-goal.js";
import { type Referral, referConsistency, referStrata } from "./by-group.js";
import { accountForIncluded, summariseGoal, summariseIncluded } from "./key-values.js";

/** A step of the analysis: the cells that a biologist thinks of as one task, and the assumptions that go with them. */
export interface Step {
  readonly id: string;
  /** The heading under which the outline lists the step. */
  readonly group: string;
  readonly title: string;
  /** The first of these that applies is the step's main section. */
  readonly cells: readonly Cell[];
  /** Whether the cells are unrelated checks, each shown open under its own title, with none as the main one. */
  readonly isCollection?: boolean;
  /** The top-level keys whose fields stand in this step, whichever cell reads them. */
  readonly keys?: readonly string[];
  /** For a step with no cell, tells whether it applies and gives its key value. */
  readonly summarise?: (report: Report) => string | undefined;
  /** For a step with no cell, gives the sentences that say what its assumptions have done. */
  readonly describe?: (report: Report) => string[];
  /** Says so if what the step shows or sets is settled in another step. */
  readonly referral?: (report: Report) => Referral | undefined;
  /** Most studies with a run want this step, so the outline offers it until it is added. */
  readonly isInvited?: boolean;
}

function inGroup(group: string, steps: Record<string, Omit<Step, "id" | "group">>): Step[] {
  return Object.entries(steps).map(([id, step]) => ({ id, group, ...step }));
}

const STEPS: readonly Step[] = [
  ...inGroup("Data", {
    simulation: { title: "Simulation", cells: [simulation] },
    fish: { title: "Fish", cells: [data, tallies] },
    included: {
      title: "Included",
      cells: [],
      keys: ["include"],
      summarise: summariseIncluded,
      describe: accountForIncluded,
    },
    corrections: { title: "Corrected counts", cells: [corrections] },
  }),
  ...inGroup("Abundance", {
    bias: { title: "Size and sex bias", cells: [samplingBias, growth, recaptureModel] },
    groups: { title: "Groups", cells: [groups] },
    strata: {
      title: "Strata",
      cells: [matrix, sampleStrata, darroch, sensitivity, alternatives],
      referral: referStrata,
    },
    consistency: { title: "Consistency", cells: [consistency], referral: referConsistency },
    abundance: { title: "Abundance", cells: [abundance, chapman, bootstrap] },
    effort: { title: "Catch and effort", cells: [effort, crews, catchRate] },
    prediction: { title: "Days after tagging", cells: [prediction] },
    periods: { title: "Whole season", cells: [periods] },
  }),
  ...inGroup("Composition", {
    selectivity: { title: "Gear selectivity", cells: [selectivity, selectivityMethods, otherFits] },
    composition: { title: "Age, sex, length", cells: [composition, periodComposition, gearComparison] },
    series: { title: "Corrected series", cells: [series, seriesBounds] },
  }),
  ...inGroup("Escapement", {
    harvest: { title: "Harvest", cells: [harvest], isInvited: true },
    spawners: { title: "Spawners", cells: [spawners] },
    goal: {
      title: "Goal",
      cells: [],
      keys: ["goal"],
      summarise: summariseGoal,
      describe: (report) => [describeStanding(report) ?? []].flat(),
      isInvited: true,
    },
    eggs: { title: "Eggs", cells: [eggs], isInvited: true },
    aerial: { title: "Aerial expansion", cells: [aerial], isInvited: true },
  }),
  ...inGroup("Evidence", {
    tagLoss: { title: "Tag loss", cells: [tagLoss, tagRetention] },
    travel: { title: "Travel time", cells: [travel] },
    movement: { title: "Movement", cells: [bankMixing, outside, upstream], isCollection: true },
    sampling: { title: "Field sampling", cells: [recoverySources, agreement, handling], isCollection: true },
    independentCounts: { title: "Independent counts", cells: [independentCounts] },
    uncertainty: { title: "Uncertainty", cells: [uncertainty] },
    scenarios: { title: "Scenarios", cells: [scenarios] },
    truth: { title: "Against the truth", cells: [truth, repeats] },
  }),
  ...inGroup("Planning", {
    planning: { title: "Sample sizes", cells: [planning] },
    gillnet: { title: "Gillnets", cells: [gillnet] },
  }),
  ...inGroup("Report", {
    study: { title: "Title and authors", cells: [], keys: ["title", "study"], summarise: () => "" },
    methods: { title: "Methods", cells: [methods] },
  }),
];

const stepOfItsOwn = (cell: Cell): Step => ({
  id: `cell-${cell.id}`,
  group: "Other",
  title: cell.title,
  cells: [cell],
});

/** Lists every step that a notebook with these cells could have. A cell that no step names is a step of its own. */
export function listSteps(cells: readonly Cell[]): Step[] {
  return [...STEPS, ...cells.filter((cell) => !STEPS.some((step) => step.cells.includes(cell))).map(stepOfItsOwn)];
}

/** Later cells read these values, and not the cells that publish them. */
const PUBLISHED_VALUES = new Map<Cell, GraphNode>([
  [corrections, deductions],
  [groups, groupRuns],
  [abundance, runEstimate],
  [composition, compositionPlan],
]);

/** Lists the nodes through which a cell's step reaches later ones. */
export function outputsOf(cell: Cell): GraphNode[] {
  return [cell, PUBLISHED_VALUES.get(cell) ?? []].flat();
}
