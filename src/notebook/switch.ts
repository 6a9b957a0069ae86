import { isPlainObject } from "../common/equal.js";
import type { FieldControl } from "../report/controls.js";
import { type Assumption, defineAssumption } from "./assumption.js";
import { type Field, fieldForm } from "./fields.js";
import { dispatch, readText } from "./schemas.js";
import { isSettings, type Setting, type ShortForm } from "./settings.js";

/** The key of a slow cell: `false`, `true` or its settings. It is null while it is off. */
interface Switch<Keys> extends Assumption<Keys | null> {
  /**
   * The control that turns the cell on. It stands beside another section, since the cell's own is absent while it is
   * off.
   */
  readonly toggle: FieldControl;
  readonly keyControls: readonly FieldControl[];
  readonly shortForm: ShortForm;
}

const isWord = (value: Setting, word: string): boolean => typeof value === "string" && value.toLowerCase() === word;

export function defineSwitch<Keys extends object>(key: string, keys: Field<Keys>, help: string): Switch<Keys> {
  const onOrOff = readText(`true, false, or keys such as {${Object.keys(keys.fields ?? {})[0]}: 1000}`, (typed) =>
    /^true$/i.test(typed) ? keys.schema.parse({}) : /^false$/i.test(typed) ? null : undefined,
  );
  const assumption = defineAssumption<Keys | null>(key, {
    ...keys,
    fallback: "false",
    form: {
      kind: "either",
      ways: [
        { label: "No", form: { kind: "fixed", value: "false" } },
        { label: "Yes", form: { kind: "fixed", value: "true" } },
        { label: "Yes, with settings", form: fieldForm(keys) },
      ],
    },
    schema: dispatch((input) => (isPlainObject(input) ? keys.schema : onOrOff)).prefault("false"),
  });
  const isCleared = ([name, value]: [string, Setting]): boolean =>
    value === null && Object.hasOwn(keys.fields ?? {}, name);
  const options = [
    { value: "false", label: "No" },
    { value: "true", label: "Yes" },
  ];
  return {
    ...assumption,
    toggle: {
      kind: "field",
      path: key,
      label: keys.label,
      help,
      fallback: "false",
      form: { kind: "choice", options, forKeys: "true" },
    },
    keyControls: assumption.controls.map((control) => ({ ...control, advanced: true })),
    shortForm: {
      at: new RegExp(`^${key}$`),
      // `false` is the same as no key at all, under which setting a key turns the cell on.
      expand: (value) => (isWord(value, "true") ? {} : isWord(value, "false") ? null : value),
      // A mapping without values is on, but would be saved, linked and compared as no key at all.
      shorten: (value) => (isSettings(value) && Object.entries(value).every(isCleared) ? "true" : value),
    },
  };
}
