import { firstRepeatedName } from "../../src/common/words.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { optionalField } from "../../src/notebook/fields.js";
import { checked, decimal, mapping, oneOrMore, text } from "../../src/notebook/schemas.js";
import { labelled, offering } from "../../src/notebook/shapes.js";

const fish = decimal("a number of fish, zero or more", (count) => count >= 0);

const part = mapping({
  value: labelled("Fish harvested", fish),
  se: labelled("SE", fish).optional(),
  period: offering("periods", text).optional(),
});

export const harvestSettings = defineAssumption(
  "harvest",
  optionalField({
    label: "Harvest",
    help: "Fish taken from the estimated run before they spawned, in the whole season or in each period.",
    schema: checked(oneOrMore(labelled("a period", part)), (parts) => {
      if (parts.length > 1 && parts.some(({ period }) => period === undefined))
        return "there are several, so each needs its period.";
      return firstRepeatedName(parts.map(({ period = "" }) => period)) !== undefined
        ? "a period is listed twice. Add its harvests together."
        : undefined;
    }),
    example: "[{period: Early run, value: 13281, se: 870}, {period: Late run, value: 12237}]",
  }),
);
