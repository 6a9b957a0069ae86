import { capitalize } from "../../../src/common/words.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { dispatch, recordOf, type Schema } from "../../../src/notebook/schemas.js";
import type { FieldControl } from "../../../src/report/controls.js";
import { type Condition, type Conditions, isRange, rangeScale } from "../../../src/tally/condition.js";
import { columnName, columnWords } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import { conditionOn, conditions, withoutEmptyRanges } from "./conditions.js";

const EVENTS = ["marks", "examined"];

const schema: Schema<Inclusion> = recordOf(columnName, (name) =>
  dispatch<{ ofEvent?: Conditions; ofBoth?: Condition }>(() =>
    EVENTS.includes(name)
      ? conditions.transform((ofEvent) => ({ ofEvent }))
      : conditionOn(name).transform((ofBoth) => ({ ofBoth })),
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
  help: "Conditions on both events or, under marks or examined, on one.",
  schema: schema.prefault({}),
  form: { kind: "yaml", example: "{length: {min: 580}}" },
});

const LIMITS = [
  ["min", "from"],
  ["max", "through"],
  ["below", "up to but not"],
] as const;

export const LEAST_LENGTH: FieldControl = {
  kind: "field",
  path: "include.length.min",
  label: "Least length (mm)",
  help: "Shorter fish are left out of every section.",
  form: { kind: "number", step: 1 },
  fallback: "",
};

/**
 * The controls of `include`: one for each limit in force, one for the least length if the fish have lengths, and one
 * for the whole key.
 */
export function includeControls({ both, marks, examined }: Inclusion, hasLengths: boolean): FieldControl[] {
  const limits = [
    ...(hasLengths ? [LEAST_LENGTH] : []),
    ...limitControls("include", "fish", both).filter(({ path }) => !hasLengths || path !== LEAST_LENGTH.path),
    ...limitControls("include.marks", "marks", marks),
    ...limitControls("include.examined", "examined fish", examined),
  ];
  return [...limits, ...include.controls.map((control) => ({ ...control, advanced: limits.length > 0 }))];
}

function limitControls(parent: string, noun: string, columnConditions: Conditions): FieldControl[] {
  return Object.entries(columnConditions).flatMap(([column, condition]) => {
    if (!isRange(condition)) return [];
    return LIMITS.filter(([limit]) => condition[limit] !== undefined).map(
      ([limit, words]): FieldControl => ({
        kind: "field",
        path: `${parent}.${column}.${limit}`,
        label: capitalize(`${noun}: ${columnWords(column)} ${words}`),
        help: "Fish beyond this limit are left out of every section.",
        form: rangeScale(condition) === "date" ? { kind: "date" } : { kind: "number", step: 1 },
        fallback: "",
        required: true,
      }),
    );
  });
}
