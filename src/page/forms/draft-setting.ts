import { LEAVE_OUT } from "../../notebook/forms/conditions.js";
import { entriesOf } from "../../notebook/forms/fit.js";
import { isSettings, type Setting, type Settings } from "../../notebook/settings.js";
import type { GroupForm } from "../../report/forms.js";
import { columnWords } from "../../tally/fish-set.js";
import { type Draft, isSparse, type Row } from "./draft.js";
import type { Problem } from "./problems.js";

/** Gives the value that a draft holds. Blank rows are left out, and what was not touched stays as it was written. */
export function settingOf(draft: Draft): Setting {
  const { form, stored, rows } = draft;
  if (form.kind === "fixed") return stored ?? form.value;
  if (!draft.isTouched) return stored;
  const filled = rows.filter(isFilled);
  switch (form.kind) {
    case "list": {
      const items = filled.map((row) => settingOf(row.draft));
      return items.length === 0 || isBare(draft) ? (items[0] ?? null) : items;
    }
    case "group":
      return groupSetting(draft, form);
    case "record":
      return filled.length > 0 ? Object.fromEntries(filled.map((row) => [row.key.trim(), settingOf(row.draft)])) : null;
    case "either":
      return rows[0] ? settingOf(rows[0].draft) : null;
    case "conditions":
      return filled.reduce<Setting>((all, row) => withValue(all, stepsOf(row), settingOf(row.draft)), null);
    default:
      return draft.text.trim() || null;
  }
}

const isFilled = (row: Row): boolean => settingOf(row.draft) !== null;

/** Whether a list of one item is written as that item. */
function isBare({ form, stored, rows }: Draft): boolean {
  return form.kind === "list" && form.allowsOne === true && !Array.isArray(stored) && rows.filter(isFilled).length <= 1;
}

function groupSetting({ stored, rows }: Draft, form: GroupForm): Setting {
  const order = entriesOf(form, stored).map(([key]) => key);
  const position = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
  const entries = rows
    .map(({ key, draft }): [string, Setting] => [key, settingOf(draft) ?? (isSparse(form) ? blankOf(draft) : null)])
    // In a scenario, a key that was written without a value returns its assumption to the default.
    .filter(([key, value], index) => value !== null || (order.includes(key) && !rows[index]?.draft.isTouched));
  const given = entries.filter(([, value]) => value !== null);
  if (given.length === 0) return null;
  if (form.isList) return given.map(([, value]) => value);
  if (given.length === 1 && given[0]?.[0] === form.bareKey && !isSettings(stored)) return given[0]?.[1] ?? null;
  return Object.fromEntries(entries.toSorted(([a], [b]) => position(a) - position(b)));
}

/** A group that is picked and left blank takes all its defaults, as do the strata of an alternative with one stratum. */
function blankOf({ form, isTouched }: Draft): Setting {
  const hasDefaults =
    form.kind === "conditions" || (form.kind === "group" && !form.parts().some((part) => part.isRequired));
  return isTouched && hasDefaults ? {} : null;
}

function stepsOf({ subject, key }: Row): string[] {
  return [subject?.event ?? "", subject?.column ?? "", key].filter(Boolean);
}

function withValue(parent: Setting, [step, ...rest]: readonly string[], value: Setting): Setting {
  if (step === undefined) return value;
  const siblings: Settings = isSettings(parent) ? parent : {};
  return { ...siblings, [step]: withValue(siblings[step] ?? null, rest, value) };
}

/** Gives each row the path that its value has, or will have once it is filled in. */
export function placeRows(draft: Draft, path: string): (Row & { readonly path: string })[] {
  const { form, rows } = draft;
  if (form.kind !== "list") return rows.map((row) => ({ ...row, path: [path, ...stepsOf(row)].join(".") }));
  const order = [...rows.filter(isFilled), ...rows.filter((row) => !isFilled(row))];
  const isAlone = (row: Row): boolean => isBare(draft) && row === order[0];
  return rows.map((row) => ({ ...row, path: isAlone(row) ? path : `${path}.${order.indexOf(row)}` }));
}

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
        return findConditionGap(row, earlier);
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

function findConditionGap(row: Row, earlier: readonly Row[]): string | undefined {
  const column = columnWords(row.subject?.column ?? "");
  if (!isFilled(row)) return `The condition on ${column} still needs a value.`;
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
  const row = placeRows(draft, path).find((row) => `${wanted}.`.startsWith(`${row.path}.`));
  if (row) return draftAt(row.draft, row.path, wanted);
  // A fault of a whole condition is shown at its last test.
  const test =
    draft.form.kind === "conditions" &&
    wanted !== path &&
    placeRows(draft, path).findLast((row) => row.path.startsWith(`${wanted}.`));
  return test ? test.draft : draft;
}
