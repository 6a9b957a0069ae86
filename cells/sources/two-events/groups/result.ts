import type { TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import type { GroupRun } from "./runs.js";

export interface Groups {
  /** For each group its `name` and `label`, and the results of the cells that were run on it. */
  readonly each: readonly Readonly<Record<string, unknown>>[];
  readonly scan: readonly TriedBreak[];
  readonly proposedBreak: number | null;
  readonly internal: readonly GroupRun[];
}
