import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../src/notebook/fields.js";
import { decimal, mapping, positive } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";

export const fecundityLine = defineAssumption(
  "eggs",
  optionalField(
    groupField(
      {
        label: "Eggs",
        help: "The line that gives a female's eggs from her length. Leave it out to fit one to a sample of fecundity.",
      },
      {
        intercept: {
          label: "Intercept (eggs)",
          help: "Of fecundity on length.",
          schema: decimal(),
          form: { kind: "number", step: 100 },
        },
        slope: {
          label: "Slope (eggs per mm)",
          help: "Of fecundity on length.",
          schema: decimal(),
          form: { kind: "number", step: 0.1 },
        },
        regression: optionalField({
          label: "The line's own fit",
          help: "These figures of the regression add the line's error to the SE.",
          schema: mapping({
            n: labelled(
              "Females",
              decimal("a whole number of fish, 3 or more", (n) => Number.isInteger(n) && n >= 3),
            ),
            meanLength: labelled("Mean length (mm)", positive),
            sumOfSquares: labelled("Sum of squares of length", positive),
            mse: labelled("Mean squared error", positive),
          }),
          example: "{n: 50, meanLength: 850, sumOfSquares: 250000, mse: 2000000}",
        }),
      },
    ),
  ),
);
