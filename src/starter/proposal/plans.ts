import { least } from "d3";
import { type Evidence, pairTests, testOccasions } from "../../../cells/sources/two-events/pooling/evidence.js";
import { type ProposedStrata, proposeStrata } from "../../../cells/sources/two-events/pooling/propose-strata.js";
import { capitalize } from "../../common/words.js";
import { FEWEST_RECAPTURES } from "../../methods/two-events/chapman.js";
import { isDiagonal } from "../../methods/two-events/chapman-by-stratum.js";
import type { Edit } from "../../report/controls.js";
import type { Events } from "../../tally/fish-set.js";
import { describeEvidence, type Findings, type Freedom, LEVELS, leastP, SURE } from "./findings.js";
import { proposeGroups, type Selection, strongestSelection, testSelection } from "./traits.js";
import type { TryEdits } from "./trial.js";

/** Keys that might be proposed, and the findings that they answer. */
export interface Plan {
  readonly edits: readonly Edit[];
  readonly strataFor?: Evidence | undefined;
  readonly groupsFor: readonly Selection[];
  readonly explainsOccasions?: boolean;
}

/** The rule pools unless every test is rejected, so the estimator is named unless the rule would sum Chapman's estimates. */
function strataEdits(prefix: string, { choice, table }: ProposedStrata, evidence: Evidence, mayName: boolean): Edit[] {
  const strata = { path: `${prefix}strata`, value: choice };
  if (!mayName || (isDiagonal(table) && Math.max(evidence.release.p, evidence.recovery.p) < SURE)) return [strata];
  const reason = `${capitalize(describeEvidence(evidence))}, and a test that merely fails to reject is weak ground for pooling.`;
  return [strata, { path: `${prefix}abundance`, value: { estimator: "darroch", reason } }];
}

/** A group that is to be stratified needs about this many recaptures. */
const FEWEST_TO_STRATIFY = 25;

/** Lists the plans from the best to the last resort. Each is made only if those before it will not do. */
export function* listPlans(events: Events, findings: Findings, freedom: Freedom, tryEdits: TryEdits): Generator<Plan> {
  const { strata, selections } = findings;
  const strataAlone = strata.map((each) => ({
    edits: strataEdits("", each, each.evidence, freedom.mayNameEstimator),
    strataFor: each.evidence,
    groupsFor: [],
  }));
  const occasionP = Math.min(...strata.map(({ evidence }) => leastP(evidence)));
  const areStrataFirst = occasionP < Math.max(SURE, Math.min(LEVELS.second, selections[0]?.p ?? 1));
  if (areStrataFirst) {
    const likely = selections.filter(({ p }) => p < LEVELS.second);
    for (const plan of listGroupings(events, likely, FEWEST_TO_STRATIFY, tryEdits))
      yield* stratifyGroups(plan, freedom, tryEdits);
    yield* strataAlone;
  }
  yield* listGroupings(events, selections, FEWEST_RECAPTURES, tryEdits);
  if (!areStrataFirst) yield* strataAlone;
}

function* listGroupings(
  events: Events,
  selections: readonly Selection[],
  fewest: number,
  tryEdits: TryEdits,
): Generator<Plan> {
  for (const selection of selections) {
    const other = selections.find((each) => each !== selection && each.p < LEVELS.second);
    for (const rule of proposeGroups(events, selection, fewest)) {
      const grouped = { edits: [{ path: "groups", value: rule }], groupsFor: [selection] };
      const regrouped = other && divideGroups(grouped, other, fewest, tryEdits);
      yield* regrouped ? [regrouped, grouped] : [grouped];
    }
  }
}

function groupsUnder({ edits }: Plan, tryEdits: TryEdits): { path: string; events: Events }[] {
  return tryEdits(edits).groups.flatMap(({ group: { path }, fish: { events } }) =>
    path && events ? [{ path, events }] : [],
  );
}

/** Divides the groups again by a second trait, if the events were selective for it within them. */
function divideGroups(plan: Plan, { by }: Selection, fewest: number, tryEdits: TryEdits): Plan | undefined {
  const groups = groupsUnder(plan, tryEdits);
  const selection = strongestSelection(
    testSelection(
      groups.map(({ events }) => events),
      by,
    ),
  );
  if (!selection || selection.p >= LEVELS.second) return undefined;
  const edits = groups.flatMap(({ path, events }) => {
    const [rule] = proposeGroups(events, selection, fewest);
    return rule ? [{ path: `${path}.groups`, value: rule }] : [];
  });
  if (edits.length === 0) return undefined;
  return { edits: [...plan.edits, ...edits], groupsFor: [...plan.groupsFor, selection] };
}

/** Gives strata to each group that can bear them, if capture is uneven within the groups: the best strata, then the fewest. */
function* stratifyGroups(plan: Plan, { mayNameEstimator }: Freedom, tryEdits: TryEdits): Generator<Plan> {
  const groups = groupsUnder(plan, tryEdits);
  const evidence = pairTests(testOccasions(groups.map(({ events }) => events))).find(
    (pair) => leastP(pair) < LEVELS.occasion,
  );
  if (!evidence) {
    // The groups account for what looked like uneven effort.
    yield { ...plan, explainsOccasions: true };
    return;
  }
  const options = groups.map(({ path, events }) => ({ path, strata: proposeStrata(events, evidence) }));
  const choices = [
    (strata: ProposedStrata[]) => strata[0],
    (strata: ProposedStrata[]) => least(strata, ({ table }) => table.released.length),
  ];
  for (const choose of choices) {
    const edits = options.flatMap(({ path, strata }) => {
      const chosen = choose(strata);
      return chosen ? strataEdits(`${path}.`, chosen, evidence, mayNameEstimator) : [];
    });
    if (edits.length > 0) yield { ...plan, edits: [...plan.edits, ...edits], strataFor: evidence };
  }
}
