import { isPlainObject } from "../common/equal.js";
import type { FieldControl } from "../report/controls.js";
import { type Assumption, defineAssumption } from "./assumption.js";
import type { Field } from "./fields.js";
import { dispatch, readText } from "./schemas.js";

/** The key of a slow cell: `false`, `true` or its settings. It is null while it is off. */
interface Switch<Keys> extends Assumption<Keys | null> {
  /**
   * The control that turns the cell on. It stands beside another section, since the cell's own is absent while it is
   * off.
   */
  readonly toggle: FieldControl;
  keyControls(current: Keys | null | undefined): FieldControl[];
}

export function defineSwitch<Keys extends object>(key: string, keys: Field<Keys>, help: string): Switch<Keys> {
  const onOrOff = readText(`true, false, or keys such as {${Object.keys(keys.fields ?? {})[0]}: 1000}`, (typed) =>
    /^true$/i.test(typed) ? keys.schema.parse({}) : /^false$/i.test(typed) ? null : undefined,
  );
  const assumption = defineAssumption<Keys | null>(key, {
    ...keys,
    fallback: "false",
    schema: dispatch((input) => (isPlainObject(input) ? keys.schema : onOrOff)).prefault("false"),
  });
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
    // A key cannot be set under `true`, so each control writes the whole.
    keyControls: (current) =>
      assumption.controls.map((control) => ({
        ...control,
        advanced: true,
        editsFor: (value: unknown) => {
          const edited = { ...current, [control.path.slice(key.length + 1)]: value };
          return [{ path: key, value: Object.values(edited).some(Boolean) ? edited : true }];
        },
      })),
  };
}
