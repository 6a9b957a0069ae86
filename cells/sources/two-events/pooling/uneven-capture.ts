import { memoise } from "../../../../src/common/memoise.js";
import { defineNode } from "../../../../src/graph/node.js";
import type { Side } from "../../../../src/methods/two-events/counts.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { events } from "../../../data/tables/index.js";
import type { Unevenness } from "./evidence.js";
import { pairTests, testOccasions } from "./evidence.js";
import type { ProposedStrata } from "./propose-strata.js";
import { keepsOrder, proposeStrata } from "./propose-strata.js";

/** The events that did not catch all dates or sites alike, and any strata that the recaptures can bear. */
export interface UnevenCapture extends Partial<Pick<ProposedStrata, "division" | "table">> {
  readonly isEven: Readonly<Record<Side, boolean | null>>;
}

/** The level is strict, since the notebook did not ask for the test. */
const LEVEL = 0.01;

/** Looks for an uneven event in a study that has no strata. The work is done on demand, and once. */
export const unevenCapture = defineNode({
  name: "uneven capture",
  inputs: { events },
  compute: ({ events }): (() => UnevenCapture | undefined) => {
    const find = memoise(findUnevenCapture);
    return () => find(events) ?? undefined;
  },
});

function findUnevenCapture(events: Events): UnevenCapture | null {
  const evidence = pairTests(testOccasions([events])).find(
    (pair) => SIDES.some((side) => pair[side].p < LEVEL) && keepsOrder(events, pair),
  );
  if (!evidence) return null;
  // Each event is tested by the share of recaptures among the other's fish.
  const verdict = ({ p }: Unevenness): false | null => (p < LEVEL ? false : null);
  const isEven = { release: verdict(evidence.recovery), recovery: verdict(evidence.release) };
  const [proposed] = proposeStrata(events, evidence);
  return proposed ? { isEven, division: proposed.division, table: proposed.table } : { isEven };
}
