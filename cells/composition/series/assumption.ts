import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, optionalField, withDefault } from "../../../src/notebook/fields.js";
import { decimal, text } from "../../../src/notebook/schemas.js";
import { offering } from "../../../src/notebook/shapes.js";
import { conditionOn } from "../../data/tables/conditions.js";

const [FEWEST_DRAWS, MOST_DRAWS] = [100, 10_000];

export const seriesSettings = defineAssumption(
  "series",
  groupField(
    { label: "Corrected series", help: "The corrected gear's composition, year by year." },
    {
      years: optionalField({
        label: "Years",
        help: "Without it, every year of the gear.",
        schema: conditionOn("year"),
        example: "{max: 2006}",
      }),
      beside: optionalField({
        label: "Set beside",
        help: "A gear of the samples or of the reported proportions, shown as it stands.",
        schema: offering("gears", text),
      }),
      draws: withDefault("1000", {
        label: "Resamples",
        help: "For the confidence bounds. At 0 there are none.",
        schema: decimal(
          `0, or a whole number from ${FEWEST_DRAWS} to ${MOST_DRAWS}`,
          (draws) => draws === 0 || (Number.isInteger(draws) && draws >= FEWEST_DRAWS && draws <= MOST_DRAWS),
        ),
        form: { kind: "number", step: 100 },
      }),
    },
  ),
);
