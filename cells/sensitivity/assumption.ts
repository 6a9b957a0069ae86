import { isPlainObject } from "../../src/common/equal.js";
import { formatCount } from "../../src/common/numbers.js";
import { MOST_ENUMERATED } from "../../src/methods/darroch/stratifications.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../src/notebook/fields.js";
import { decimal, dispatch, readText, text } from "../../src/notebook/schemas.js";
import type { FieldControl } from "../../src/report/controls.js";

export const DEFAULT_DRAWS = { moments: 20_000, likelihood: 2_000 };
const MOST_DRAWS = MOST_ENUMERATED / 2;

const keys = groupField(
  {
    label: "Try every stratification",
    help: "Fits them all, with the present number of strata. Give true, or the keys below.",
  },
  {
    draws: optionalField({
      label: "Sample size",
      help: `Where there are over ${formatCount(MOST_ENUMERATED)} stratifications, how many to draw. Without it, ${formatCount(DEFAULT_DRAWS.moments)}, or ${formatCount(DEFAULT_DRAWS.likelihood)} for the likelihood.`,
      schema: decimal(
        `a whole number from 1 to ${formatCount(MOST_DRAWS)}`,
        (draws) => Number.isInteger(draws) && draws >= 1 && draws <= MOST_DRAWS,
      ),
      form: { kind: "number", step: 1000 },
    }),
    group: optionalField({
      label: "Group",
      help: "The group whose strata are tried. Without it, all the fish together.",
      schema: text,
      form: { kind: "text" },
    }),
  },
);

const switched = readText("true, false, or keys such as {draws: 10000}", (typed) =>
  /^true$/i.test(typed) ? keys.schema.parse({}) : /^false$/i.test(typed) ? null : undefined,
);

export const settings = defineAssumption("sensitivity", {
  ...keys,
  fallback: "false",
  schema: dispatch((input) => (isPlainObject(input) ? keys.schema : switched)).prefault("false"),
});

/** Stands beside the stratified estimate, since the section itself is absent while it is off. */
export const SENSITIVITY_SWITCH: FieldControl = {
  kind: "field",
  path: "sensitivity",
  label: keys.label,
  help: "Shows how far the estimate turns on where the boundaries lie.",
  fallback: "false",
  form: {
    kind: "choice",
    options: [
      { value: "false", label: "No" },
      { value: "true", label: "Yes" },
    ],
    forKeys: "true",
  },
};
