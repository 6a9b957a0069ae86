import { withoutThousandsSeparators } from "../../common/numbers.js";
import { entriesOf } from "../../notebook/forms/fit.js";
import { isSettings, type Setting, type Settings } from "../../notebook/settings.js";
import type { GroupForm } from "../../report/forms.js";
import { type Draft, isSparse, type Row } from "./draft.js";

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
    case "number":
      return withoutThousandsSeparators(draft.text.trim()) || null;
    default:
      return draft.text.trim() || null;
  }
}

export const isFilled = (row: Row): boolean => settingOf(row.draft) !== null;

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
