import { joinWords } from "../../src/common/words.js";
import type { Snapshot } from "../../src/graph/node.js";
import { valueIn } from "../../src/graph/snapshot.js";
import type { Report } from "../../src/notebook/report.js";
import type { Action } from "../../src/report/blocks.js";
import type { Edit } from "../../src/report/controls.js";
import { type GroupRun, groupRuns } from "../sources/two-events/groups/runs.js";
import { matrix } from "../sources/two-events/matrix/index.js";

/** Words that lead from a step to the one where its matter is settled. */
export interface Referral {
  readonly message: string;
  /** The id of that step, and the label of the link to it. */
  readonly step: string;
  readonly label: string;
  readonly action?: Omit<Action, "description">;
}

export const groupsIn = (snapshot: Snapshot): readonly GroupRun[] => valueIn(snapshot, groupRuns) ?? [];

export function groupsWithOwnStrata(snapshot: Snapshot): GroupRun[] {
  return groupsIn(snapshot).filter(({ group }) => group.assumptions.strata !== undefined);
}

function nameWithStrata({ group, snapshot }: GroupRun): string {
  const strata = valueIn(snapshot, matrix)?.strata;
  if (!strata) return group.name;
  const [rows, columns] = [strata.release.length, strata.recovery.length];
  return `${group.name} (${rows * columns > 1 ? `${rows} × ${columns}` : "one stratum"})`;
}

/** Names the groups that have strata of their own, in a clause. */
export function describeOwnStrata(snapshot: Snapshot): string | undefined {
  const names = groupsWithOwnStrata(snapshot).map(nameWithStrata);
  if (names.length === 0) return undefined;
  return names.length === 1
    ? `The group ${names[0]} has strata of its own`
    : `The groups ${joinWords(names)} have strata of their own`;
}

/** A fit or an estimator that was chosen for a group's own strata goes with them. */
function clearOwnStrata({ group: { path, assumptions } }: GroupRun): Edit[] {
  const keys = ["strata", "darroch", ...(assumptions.abundance?.estimator === "darroch" ? ["abundance"] : [])];
  return path === undefined ? [] : keys.map((key) => ({ path: `${path}.${key}`, value: null }));
}

export function referStrata({ snapshot }: Report): Referral | undefined {
  const runs = groupsWithOwnStrata(snapshot);
  const edits = runs.flatMap(clearOwnStrata);
  if (runs.length === 0) return undefined;
  return {
    message: "The choices here do not change a group's own strata.",
    step: "groups",
    label: "See each group's strata",
    ...(edits.length > 0 && { action: { label: "Use the strata here for every group", edits } }),
  };
}

export function referConsistency({ snapshot }: Report): Referral | undefined {
  if (groupsIn(snapshot).length === 0) return undefined;
  return { message: "Each group is tested apart, in the strata that it has.", step: "groups", label: "See the groups" };
}
