import type { Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import { twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { groups } from "../../sources/two-events/groups/index.js";
import type { Group } from "../../sources/two-events/groups/make-groups.js";
import { division } from "../../sources/two-events/matrix/division.js";

/** Fish that have an estimate of their own: those of one group, or else all of them. */
export interface Scope {
  readonly group: Group | undefined;
  readonly snapshot: Snapshot;
}

export function listScopes(snapshot: Snapshot): readonly Scope[] {
  const runs = valueIn(snapshot, groups)?.internal ?? [];
  return runs.length > 0 ? runs : [{ group: undefined, snapshot }];
}

/** Lists the column that divides each event into strata. An event that is one stratum is left out. */
export function strataColumns({ snapshot }: Scope): string[] {
  return Object.values(valueIn(snapshot, division) ?? {}).flatMap((strata) =>
    strata.kind === "single" ? [] : [strata.by],
  );
}

export function isStratified(scope: Scope): boolean {
  const estimator = valueIn(scope.snapshot, twoEventEstimate)?.estimator;
  return (estimator === "darroch" || estimator === "chapmanByStratum") && strataColumns(scope).length > 0;
}

/** Tells whether the estimate already keeps the values of a column apart, by groups or by the strata of both events. */
export function keepsApart(scope: Scope, column: string): boolean {
  if (scope.group?.criteria.some((criterion) => criterion.column === column)) return true;
  return isStratified(scope) && strataColumns(scope).filter((by) => by === column).length === 2;
}
