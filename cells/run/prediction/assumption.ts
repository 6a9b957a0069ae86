import { STATISTIC_NAMES } from "../../../src/methods/run/effort-statistics.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField, withDefault } from "../../../src/notebook/fields.js";
import { checked, day, decimal, listOf, mapping, oneOf } from "../../../src/notebook/schemas.js";
import { asRange, labelled } from "../../../src/notebook/shapes.js";
import { CURVES } from "../../../src/stats/curves.js";

const MOST_DRAWS = 100_000;

const publishedCurve = mapping({
  model: oneOf(CURVES),
  statistic: oneOf(STATISTIC_NAMES, String),
  a: labelled("Coefficient a", decimal()),
  b: labelled("Coefficient b", decimal()),
  se: labelled(
    "SE of the total",
    decimal("the SE of the predicted total, zero or more", (se) => se >= 0),
  ),
  range: checked(
    labelled("Range fitted", asRange(listOf(decimal()), ["Least", "Greatest"])),
    ([low = Infinity, high = 0, extra]) =>
      low <= high && extra === undefined
        ? undefined
        : "give the least and the greatest value that the curve was fitted to.",
  ).optional(),
});

const keys = groupField(
  { label: "Prediction", help: "The fish that passed after the days of the estimate, from catch and effort." },
  {
    from: {
      label: "First day",
      help: "After the last mark that the estimate includes.",
      schema: day,
      form: { kind: "date" },
    },
    to: { label: "Last day", help: "The end of the season.", schema: day, form: { kind: "date" } },
    at: optionalField({
      label: "Value of the statistic",
      help: "On those days. Without it, from the table of sets.",
      schema: decimal(),
      form: { kind: "number", step: 0.01 },
    }),
    curve: optionalField({
      label: "Published curve",
      help: "It takes the place of the fitted curve.",
      schema: publishedCurve,
      example: "{model: exponential, statistic: CAT/CD, a: 49.197, b: 0.126, se: 23785}",
    }),
    error: choiceField(
      {
        label: "Error of a fitted curve",
        help: "Conrad's draws a and b as they stand, which is unstable, and leaves out the scatter about the curve.",
      },
      { full: "Of the curve, and the scatter about it", conrad: "As in Conrad (1988)" },
    ),
    draws: withDefault("10000", {
      label: "Draws",
      help: "Of a fitted curve's two parameters, for the SE.",
      schema: decimal(
        `a whole number from 100 to ${MOST_DRAWS}`,
        (draws) => Number.isInteger(draws) && draws >= 100 && draws <= MOST_DRAWS,
      ),
      form: { kind: "number", step: 1000 },
    }),
  },
);

export const predictionSettings = defineAssumption(
  "prediction",
  optionalField({
    ...keys,
    schema: checked(keys.schema, ({ from, to }) => (from > to ? "from is after to. Make it the earlier." : undefined)),
  }),
);

export type PredictionSettings = NonNullable<typeof predictionSettings.valueType>;
