import { defineAssumption } from "../../../src/notebook/assumption.js";
import { dispatch, recordOf, type Schema } from "../../../src/notebook/schemas.js";
import type { FieldControl } from "../../../src/report/controls.js";
import type { Condition, Conditions } from "../../../src/tally/condition.js";
import { columnName, FISH_NOUNS } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import { conditionOnFish, conditions, conditionTests, withoutEmptyRanges } from "./conditions.js";

const EVENTS = ["marks", "examined"] as const;

const schema: Schema<Inclusion> = recordOf(columnName, (name) =>
  dispatch<{ ofEvent?: Conditions; ofBoth?: Condition }>(() =>
    EVENTS.some((event) => event === name)
      ? conditions.transform((ofEvent) => ({ ofEvent }))
      : conditionOnFish(name).transform((ofBoth) => ({ ofBoth })),
  ),
).transform((byName) => ({
  both: withoutEmptyRanges(
    Object.fromEntries(Object.entries(byName).flatMap(([name, { ofBoth }]) => (ofBoth ? [[name, ofBoth]] : []))),
  ),
  marks: byName.marks?.ofEvent ?? {},
  examined: byName.examined?.ofEvent ?? {},
}));

export const include = defineAssumption("include", {
  label: "Fish to include",
  help: "The fish that are left out take no part in any estimate.",
  notation:
    "A condition is on both events or, under `marks` or `examined`, on one. It lists the values to keep, or has `not`, or has `min`, `max` or `below`.",
  schema: schema.prefault({}),
  form: {
    kind: "conditions",
    events: EVENTS.map((value) => ({ value, label: FISH_NOUNS[value] })),
    tests: (column) => conditionTests(columnName(column)),
  },
  example: "{length: {min: 580}}",
});

export const LEAST_LENGTH: FieldControl = {
  kind: "field",
  path: "include.length.min",
  label: "Least length (mm)",
  help: "Shorter fish are left out of every section.",
  form: { kind: "number", step: 1 },
  fallback: "",
};

/** The controls of `include`: its conditions, and beside them the least length if the fish have lengths. */
export function includeControls(hasLengths: boolean): FieldControl[] {
  return [...(hasLengths ? [LEAST_LENGTH] : []), ...include.controls];
}
