import { isEqual } from "../../common/equal.js";
import { isPosition } from "../../common/paths.js";
import {
  type EitherForm,
  type Form,
  type GroupForm,
  isSingle,
  type Labelled,
  type Option,
  type Part,
} from "../../report/forms.js";
import { isSettings, type Setting } from "../settings.js";
import { groupForm, keyWords } from "../shapes.js";

/** Whether the form has room for the value's outermost shape. */
export function fits(form: Form, setting: NonNullable<Setting>): boolean {
  const isText = typeof setting === "string";
  switch (form.kind) {
    case "fixed":
      return isEqual(form.value, isText ? setting.toLowerCase() : setting);
    case "either":
      return form.ways.some((way) => fits(way.form, setting));
    case "list":
      return Array.isArray(setting) || (form.allowsOne === true && fits(form.item, setting));
    case "group":
      return form.isList ? Array.isArray(setting) : isText ? form.bareKey !== undefined : isSettings(setting);
    default:
      return isSingle(form) ? isText : isSettings(setting);
  }
}

/** The form itself if the value fits it, and otherwise one of the value's own shape, so that nothing is ever hidden. */
export function formFor(form: Form, setting: Setting): Form {
  if (setting === null || fits(form, setting)) return form;
  if (typeof setting === "string") return { kind: "text" };
  return isSettings(setting) ? groupForm(() => []) : { kind: "list", item: { kind: "text" }, noun: "a row" };
}

/** Finds the way that a value is written in. Of several groups, it is the one that lists all the value's keys. */
export function wayOf({ ways }: EitherForm, setting: NonNullable<Setting>): Labelled | undefined {
  const fitting = ways.filter(({ form }) => fits(form, setting));
  const listsKeys = ({ form }: Labelled): boolean =>
    form.kind !== "group" || entriesOf(form, setting).every(([key]) => form.parts().some((part) => part.key === key));
  return fitting.find(listsKeys) ?? fitting[0];
}

export function itemsOf(setting: Setting): readonly Setting[] {
  return setting === null ? [] : Array.isArray(setting) ? setting : [setting];
}

/** Lists the keys and values of a group, in whichever way it is written. */
export function entriesOf({ bareKey = "" }: Pick<GroupForm, "bareKey">, setting: Setting): [string, Setting][] {
  return typeof setting === "string" ? [[bareKey, setting]] : Object.entries(setting ?? {});
}

export function findOption(options: readonly Option[], text: string): Option | undefined {
  const spell = (word: string): string => word.toLowerCase().replace(/[\s-]+/g, "_");
  return options.find(({ value }) => spell(value) === spell(text));
}

/** The part of a group under a key. A key that the group does not list is shown under its own words. */
export function partAt(form: GroupForm, key: string, assumptions: readonly Part[]): Part {
  const listed = form.parts().find((part) => part.key === key);
  if (listed) return listed;
  return form.takesAssumptions
    ? { key, ...assumptionAt(assumptions, key) }
    : { key, label: keyWords(key), form: { kind: "text" } };
}

/** Names the assumption at a path, as "Strata: Breaks", and gives its form. */
export function assumptionAt(assumptions: readonly Part[], path: string): Labelled {
  const steps = labelledAlong(
    groupForm(() => assumptions),
    path.split("."),
  );
  const labels = steps.map(({ label }) => label).filter((label, index, all) => !all[index + 1]?.startsWith(label));
  return { label: labels.join(": "), form: steps.at(-1)?.form ?? { kind: "text" } };
}

/** Follows a path into a form, and gives the label and the form of each step. */
export function labelledAlong(form: Form, steps: readonly string[]): Labelled[] {
  const [step, ...rest] = steps;
  if (step === undefined) return [];
  const through = (next: Labelled, left = rest): Labelled[] => [next, ...labelledAlong(next.form, left)];
  switch (form.kind) {
    case "group":
      return through(partAt(form, step, []));
    case "list":
      return isPosition(step)
        ? through({ label: `Row ${Number(step) + 1}`, form: form.item })
        : labelledAlong(form.item, steps);
    case "either": {
      const way = form.ways.find((way) => way.form.kind !== "fixed" && fits(way.form, isPosition(step) ? [] : {}));
      return labelledAlong(way?.form ?? { kind: "text" }, steps);
    }
    case "record": {
      // A name such as the age 1.3 holds a dot of its own.
      const [name, left] = isSingle(form.entry(step).form) ? [steps.join("."), []] : [step, rest];
      return through({ label: name, form: form.entry(name).form }, left);
    }
    case "conditions": {
      const event = form.events.find(({ value }) => value === step);
      if (event) return through({ label: keyWords(event.label), form });
      const [values, ...others] = form.tests(step);
      const ways = [...(values ? [values] : []), { label: "", form: groupForm(() => others) }];
      return through({ label: keyWords(step), form: { kind: "either", ways } });
    }
    default:
      return through({ label: keyWords(step), form: { kind: "text" } });
  }
}
