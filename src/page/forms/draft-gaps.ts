import { isWithin } from "../../common/paths.js";
import { LEAVE_OUT } from "../../notebook/forms/conditions.js";
import { columnWords } from "../../tally/fish-set.js";
import type { Draft, Row } from "./draft.js";
import { isFilled, placeRows } from "./draft-setting.js";
import type { Problem } from "./problems.js";

/** Finds the first thing that a half-filled draft still needs before it can be tried. */
export function findGap(draft: Draft, path: string): Problem | undefined {
  if (!draft.isTouched) return undefined;
  const { form } = draft;
  const rows = placeRows(draft, path);
  const gapIn = (row: (typeof rows)[number], index: number): string | undefined => {
    const earlier = rows.slice(0, index);
    switch (form.kind) {
      case "group":
        return row.isRequired && !isFilled(row) && rows.some(isFilled)
          ? `“${row.label}” is still to be filled in.`
          : undefined;
      case "either":
        return isFilled(row) ? undefined : "This is still to be filled in.";
      case "record":
        if (isFilled(row) && row.key.trim() === "") return `“${form.name.label}” is still to be filled in.`;
        if (isFilled(row) && earlier.some(({ key }) => key.trim() === row.key.trim()))
          return `${row.key} is given twice. Keep one.`;
        return row.key.trim() !== "" && !isFilled(row) ? `“${row.label}” is still to be filled in.` : undefined;
      case "conditions":
        return isFilled(row) ? findClash(row, earlier.filter(isFilled)) : undefined;
      default:
        return undefined;
    }
  };
  for (const [index, row] of rows.entries()) {
    const message = gapIn(row, index);
    const gap = findGap(row.draft, row.path) ?? (message && { path: row.path, message, draft: row.draft.id });
    if (gap) return gap;
  }
  return undefined;
}

function findClash(row: Row, earlier: readonly Row[]): string | undefined {
  const column = columnWords(row.subject?.column ?? "");
  const isList = ({ key }: Row): boolean => key === "" || key === LEAVE_OUT;
  const clashes = (other: Row): boolean =>
    other.subject?.event === row.subject?.event &&
    other.subject?.column === row.subject?.column &&
    (other.key === row.key || isList(other) || isList(row));
  return earlier.some(clashes)
    ? `There is already a condition on ${column}. Change that one, or remove one of the two.`
    : undefined;
}

/** Finds the innermost draft that holds a path. */
export function draftAt(draft: Draft, path: string, wanted: string): Draft {
  const row = placeRows(draft, path).find((row) => isWithin(wanted, row.path));
  if (row) return draftAt(row.draft, row.path, wanted);
  // A fault of a whole condition is shown at its last test.
  const test =
    draft.form.kind === "conditions" &&
    wanted !== path &&
    placeRows(draft, path).findLast((row) => isWithin(row.path, wanted));
  return test ? test.draft : draft;
}
