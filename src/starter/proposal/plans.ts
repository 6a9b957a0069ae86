import {
  callsForStrata,
  LEVELS,
  leastP,
  SURE,
  strataEdits,
} from "../../../cells/sources/two-events/pooling/call-for-strata.js";
import { type Evidence, pairTests, testOccasions } from "../../../cells/sources/two-events/pooling/evidence.js";
import { proposeStrata } from "../../../cells/sources/two-events/pooling/propose-strata.js";
import type { Edit } from "../../report/controls.js";
import { type Events, fishIn } from "../../tally/fish-set.js";
import type { Findings, Freedom } from "./findings.js";
import { proposeGroups, type Selection, strongestSelection, testSelection } from "./traits.js";
import type { TryEdits } from "./trial.js";

/** Keys that might be proposed, and the findings that they answer. */
export interface Plan {
  readonly edits: readonly Edit[];
  readonly strataFor?: Evidence | undefined;
  readonly groupsFor: readonly Selection[];
  readonly explainsOccasions?: boolean;
}

/** With fewer recaptures in a group, Darroch's estimate errs more than pooling does. */
const FEWEST_TO_STRATIFY = 30;

/** The most size groups to make. There are fewer if they are to be divided again. */
const MOST_SIZES = { alone: 5, divided: 3 };

/** Lists the plans from the best to the last resort. Each is made only if those before it will not do. */
export function* listPlans(events: Events, findings: Findings, freedom: Freedom, tryEdits: TryEdits): Generator<Plan> {
  const { strata, selections } = findings;
  const strataAlone = strata.map((each) => ({
    edits: strataEdits("", each, freedom.mayNameEstimator),
    strataFor: each.evidence,
    groupsFor: [],
  }));
  const occasionP = Math.min(...strata.map(({ evidence }) => leastP(evidence)));
  const areStrataFirst = occasionP < Math.max(SURE, Math.min(LEVELS.plain, selections[0]?.p ?? 1));
  if (areStrataFirst) {
    const likely = selections.filter(({ p }) => p < LEVELS.plain);
    for (const plan of listGroupings(events, likely, MOST_SIZES.divided, tryEdits))
      yield stratifyGroups(plan, freedom, tryEdits);
    yield* strataAlone;
  }
  yield* listGroupings(events, selections, MOST_SIZES.alone, tryEdits);
  if (!areStrataFirst) yield* strataAlone;
}

function* listGroupings(
  events: Events,
  selections: readonly Selection[],
  mostSizes: number,
  tryEdits: TryEdits,
): Generator<Plan> {
  for (const selection of selections) {
    const other = selections.find((each) => each !== selection && each.p < LEVELS.plain);
    for (const rule of proposeGroups(events, selection.by, mostSizes)) {
      const grouped = { edits: [{ path: "groups", value: rule }], groupsFor: [selection] };
      const regrouped = other && divideGroups(grouped, other, tryEdits);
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
function divideGroups(plan: Plan, { by }: Selection, tryEdits: TryEdits): Plan | undefined {
  const groups = groupsUnder(plan, tryEdits);
  const selection = strongestSelection(
    testSelection(
      groups.map(({ events }) => events),
      by,
    ),
  );
  if (!selection || selection.p >= LEVELS.plain) return undefined;
  const edits = groups.flatMap(({ path, events }) => {
    const [rule] = proposeGroups(events, by, MOST_SIZES.divided);
    return rule ? [{ path: `${path}.groups`, value: rule }] : [];
  });
  if (edits.length === 0) return undefined;
  return { edits: [...plan.edits, ...edits], groupsFor: [...plan.groupsFor, selection] };
}

/** Gives strata to each group that can bear them, if capture is still uneven within the groups. */
function stratifyGroups(plan: Plan, { mayNameEstimator }: Freedom, tryEdits: TryEdits): Plan {
  const groups = groupsUnder(plan, tryEdits);
  const sets = groups.map(({ events }) => events);
  const evidence = pairTests(testOccasions(sets)).find((pair) => callsForStrata(pair, sets));
  if (!evidence) return { ...plan, explainsOccasions: true };
  const edits = groups.flatMap(({ path, events }) => {
    const [strata] = fishIn(events.recaptures) >= FEWEST_TO_STRATIFY ? proposeStrata(events, evidence) : [];
    return strata ? strataEdits(`${path}.`, strata, mayNameEstimator) : [];
  });
  return edits.length > 0 ? { ...plan, edits: [...plan.edits, ...edits], strataFor: evidence } : plan;
}
