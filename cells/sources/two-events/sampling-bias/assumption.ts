import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { checked, listOf, nonEmpty, positive } from "../../../../src/notebook/schemas.js";

export const samplingBiasSettings = defineAssumption(
  "samplingBias",
  groupField(
    { label: "Sampling bias", help: "The tests of selectivity for length and sex." },
    {
      lengthClasses: optionalField({
        label: "Length classes (mm)",
        help: "For the chi-square tests: the least length of each class after the first. Without it, thirds of the marks.",
        schema: checked(nonEmpty(listOf(positive)), (breaks) =>
          breaks.every((length, index) => length > (breaks[index - 1] ?? 0))
            ? undefined
            : "the lengths are out of order. List each once, in rising order.",
        ),
        example: "[776, 976]",
      }),
    },
  ),
);
