import { defineAssumption } from "../../src/notebook/assumption.js";
import { optionalField } from "../../src/notebook/fields.js";
import { checked, listOf, positive } from "../../src/notebook/schemas.js";
import { asRange } from "../../src/notebook/shapes.js";

/** The least number of spawners wanted and, unless the goal is a lower bound, the greatest. */
export type Goal = readonly [low: number, high?: number];

const limits = checked(listOf(positive, "one or two numbers in square brackets, such as [3000, 6000]"), (typed) => {
  const [low, high = Infinity] = typed;
  if (low === undefined || typed.length > 2)
    return "give the least number of spawners wanted, and perhaps the greatest.";
  return low < high ? undefined : "the lower end of the goal must be below the upper end.";
});

export const goal = defineAssumption(
  "goal",
  optionalField({
    label: "Escapement goal",
    help: "The least and greatest number of spawners wanted. Leave the greatest out if the goal is a lower bound.",
    schema: asRange(limits, ["Least spawners", "Greatest"], false).transform(
      ([low = 0, high]): Goal => (high === undefined ? [low] : [low, high]),
    ),
    example: "[3000, 6000]",
  }),
);
