import { isPlainObject } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { childAt, isPosition } from "../common/paths.js";
import { countOf } from "../common/words.js";
import type { Edit } from "../report/controls.js";
import type { Setting, Settings } from "../report/forms.js";
import { DEEPEST_NESTING } from "./limits.js";

export type { Setting, Settings };

export function isSettings(value: unknown): value is Settings {
  return isPlainObject(value);
}

/** Converts a script's value to a setting, as a notebook would have spelt it. */
export function toSetting(value: unknown, path: string): Setting {
  if (value === null || value === undefined) return null;
  if (["string", "number", "boolean"].includes(typeof value)) return String(value);
  if (Array.isArray(value)) return value.map((item, index) => toSetting(item, `${path}.${index}`));
  if (!isPlainObject(value)) {
    throw new InputError(`${path}: give text, a number, a list or a plain object. A date is text, as "2024-07-01".`);
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toSetting(item, `${path}.${key}`)]));
}

/** A way of writing a key in short, such as `true` for a mapping of defaults. */
export interface ShortForm {
  /** The paths at which the form may stand. */
  readonly at: RegExp;
  /** Gives the same value in a form that has room for the next step of a path. */
  expand(value: NonNullable<Setting>, step: string): Setting;
  /** Gives the form in which an edited value is kept. */
  shorten?(value: Setting): Setting;
}

/**
 * The settings with the edits made, and any missing parents. An edit to null clears its key, or removes its list item.
 * A short form is written out where a path leads into it.
 */
export function applyEdits(
  settings: Settings,
  edits: readonly Edit[],
  shortForms: readonly ShortForm[] = [],
): Settings {
  return edits.reduce((edited, { path, value }) => {
    const steps = path.split(".");
    if (steps.includes("") || steps.length > DEEPEST_NESTING)
      throw new InputError(`"${path}" is not a path. Join keys with dots, as in strata.breaks.0.`);
    const result = withValue(edited, 0, { steps, value: toSetting(value, path), shortForms });
    return isSettings(result) ? result : edited;
  }, settings);
}

interface Change {
  readonly steps: readonly string[];
  readonly value: Setting;
  readonly shortForms: readonly ShortForm[];
}

function withValue(written: Setting, depth: number, change: Change): Setting {
  const { steps, value, shortForms } = change;
  // A scenario holds the same keys as the notebook.
  const place = steps
    .slice(0, depth)
    .join(".")
    .replace(/^scenarios\.\d+\./, "");
  const forms = shortForms.filter(({ at }) => at.test(place));
  const shorten = (edited: Setting): Setting => forms.reduce((kept, form) => form.shorten?.(kept) ?? kept, edited);
  const step = steps[depth];
  if (step === undefined) return shorten(value);
  const parent = forms.reduce<Setting>((long, form) => (long === null ? null : form.expand(long, step)), written);
  return parent === null && value === null ? written : shorten(withChild(parent, step, depth, change));
}

function withChild(parent: Setting, step: string, depth: number, change: Change): Setting {
  const [path, parentPath] = [change.steps.join("."), change.steps.slice(0, depth).join(".")];
  if (typeof parent === "string") {
    throw new InputError(
      `${path}: ${parentPath} is the single value "${parent}", with nothing under it. Set ${parentPath} whole.`,
    );
  }
  const container = parent ?? (isPosition(step) ? [] : {});
  const child = withValue((childAt(container, step) ?? null) as Setting, depth + 1, change);
  if (isSettings(container)) {
    // A cleared key stays as null, so that one which is misspelt is still refused.
    return { ...container, [step]: child };
  }
  if (!isPosition(step) || Number(step) > container.length) {
    throw new InputError(
      `${path}: ${parentPath} is a list of ${countOf(container.length, "item")}. Give a position from 0 to ${container.length}.`,
    );
  }
  return container.toSpliced(Number(step), 1, ...(child === null ? [] : [child]));
}

export interface Difference {
  readonly path: string;
  readonly before: Setting;
  readonly after: Setting;
}

/** Lists each value that differs, at the deepest key that both sides have as a mapping. */
export function differences(before: Setting, after: Setting, path: readonly string[] = []): Difference[] {
  if (before === after) return [];
  const [oldSettings, newSettings] = [before ?? {}, after ?? {}];
  if (!isSettings(oldSettings) || !isSettings(newSettings)) {
    const serialise = (setting: Setting) => JSON.stringify(setting, (_, item) => item ?? undefined);
    return serialise(before) === serialise(after) ? [] : [{ path: path.join("."), before, after }];
  }
  return Object.keys({ ...oldSettings, ...newSettings }).flatMap((key) =>
    differences(oldSettings[key] ?? null, newSettings[key] ?? null, [...path, key]),
  );
}
