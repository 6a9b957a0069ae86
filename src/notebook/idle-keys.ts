import { isEqual } from "../common/equal.js";
import type { Note } from "../common/notes.js";
import { valueAt } from "../common/paths.js";
import type { Assumption, AssumptionValues } from "./assumption.js";
import type { Cell } from "./cell.js";
import type { Settings } from "./settings.js";

/** The condition under which a key of the notebook has any effect. */
export interface KeyUse {
  /** The key's dotted path, such as `periods.sizes`. */
  readonly path: string;
  /** The section that shows the note, even if it does not apply. */
  readonly section: Cell;
  /** The key has an effect if any of these cells applies. Without a list, only `section` is asked. */
  readonly usedBy?: readonly Cell[];
  /** What the key needs, to complete "It needs …". Without it, what the first of those cells needs. */
  readonly needs?: string;
  /** This test takes the place of `usedBy`, for a key whose effect depends on other assumptions. */
  readonly isUsed?: (assumed: AssumptionValues, applies: (cell: Cell) => boolean) => boolean;
  /** A key that can mislead nobody draws a remark, and not a warning. */
  readonly isHarmless?: boolean;
}

interface NotebookKeys {
  readonly settings: Settings;
  readonly assumptions: readonly Assumption[];
  readonly assumed: AssumptionValues;
}

/** Notes each key that the notebook moves from its default to no effect. A key draws at most one note. */
export function noteIdleKeys(
  uses: readonly KeyUse[],
  notebook: NotebookKeys,
  applies: (cell: Cell) => boolean,
): { readonly section: Cell; readonly note: Note }[] {
  const hasEffect = ({ section, usedBy = [section], isUsed }: KeyUse): boolean =>
    isUsed ? isUsed(notebook.assumed, applies) : usedBy.some(applies);
  const idle = uses.filter((use) => isWritten(use.path, notebook) && !hasEffect(use) && !isDefault(use.path, notebook));
  const isWithin = (path: string, outer: string): boolean => `${path}.`.startsWith(`${outer}.`);
  const isFirstForKey = ({ path }: KeyUse, index: number): boolean =>
    !idle.slice(0, index).some((earlier) => isWithin(path, earlier.path) || isWithin(earlier.path, path));
  return idle
    .filter(isFirstForKey)
    .map(({ path, section, usedBy, needs = (usedBy?.[0] ?? section).needs, isHarmless }) => ({
      section,
      note: {
        level: isHarmless ? "info" : "warning",
        code: "idle-key",
        key: path,
        advice: `Add what is missing, or remove ${path}.`,
        message: `${path} is set, but has no effect. It needs ${needs}. Add what is missing, or remove ${path}.`,
      },
    }));
}

const isWritten = (path: string, { settings }: NotebookKeys): boolean => !isEqual(valueAt(settings, path) ?? [], []);

function isDefault(path: string, { assumptions, assumed }: NotebookKeys): boolean {
  const assumption = assumptions.find(({ key }) => key === path.split(".")[0]);
  if (!assumption) throw new ReferenceError(`no assumption has the key ${path}`);
  const atPath = (whole: unknown): unknown => valueAt({ [assumption.key]: whole }, path);
  return isEqual(atPath(assumed(assumption)), atPath(assumption.field.schema.parse(undefined)));
}
