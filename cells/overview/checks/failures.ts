import type { WarningCode } from "../../../src/common/note-codes.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Cell } from "../../../src/notebook/cell.js";
import type { Report } from "../../../src/notebook/report.js";
import { data } from "../../data/tables/index.js";
import { abundance } from "../../run/abundance/index.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import { abundanceSettings } from "../../sources/two-events/estimate/assumption.js";
import { twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { BIAS_TRAITS, samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { tallies } from "../../sources/two-events/tallies/index.js";
import { listScopes, type Scope } from "./scopes.js";
import { type Subject, subjectOf } from "./titles.js";

/** A section that has no result through a fault of its own. */
export interface Failure {
  readonly subject: Subject;
  readonly cell: Cell;
  readonly message: string;
  /** For a missing estimate, the kind of doubt that bars it, and the group that it bars. */
  readonly code?: WarningCode;
  readonly group?: string | undefined;
}

export function listFailures({ sections, snapshot }: Report): Failure[] {
  return sections.flatMap(({ cell, isAtFault, notes }) => {
    const message = notes.find(({ level }) => level === "error")?.message;
    if (!isAtFault || message === undefined) return [];
    const scope =
      cell === abundance
        ? listScopes(snapshot).find((each) => each.snapshot(twoEventEstimate).status === "failed")
        : undefined;
    const code = scope && findBar(scope);
    return code
      ? { cell, message, subject: subjectOf(code), code, group: scope.group?.name }
      : { cell, message, subject: cell === data ? "entries" : "results" };
  });
}

function findBar({ snapshot, group }: Scope): WarningCode | undefined {
  if (valueIn(snapshot, tallies)?.recaptured === 0) return "no-recaptures";
  const bias = valueIn(snapshot, samplingBias);
  const trait = BIAS_TRAITS.find((each) => bias?.[each]?.case === "IV" && bias[each].pooledCase === "IV");
  if (trait && !group && valueIn(snapshot, abundanceSettings)?.estimator === "auto") return `${trait}-case-iv`;
  return valueIn(snapshot, darroch)?.admissible === false ? "inadmissible-darroch" : undefined;
}
