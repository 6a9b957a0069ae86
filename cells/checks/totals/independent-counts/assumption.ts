import { sumOf } from "../../../../src/common/lists.js";
import { overlap } from "../../../../src/methods/run/season.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { optionalField } from "../../../../src/notebook/fields.js";
import { checked, decimal, listOf, mapping, nonEmpty, readText, text } from "../../../../src/notebook/schemas.js";
import { asRange, labelled } from "../../../../src/notebook/shapes.js";
import { parseSpan } from "../../../../src/tally/spans.js";

const dates = readText("a range of dates written as 2024-06-04..2024-06-14", (typed) => parseSpan(typed, "date"), {
  kind: "days",
});

const fish = decimal("a number of fish, zero or more", (count) => count >= 0);

const part = checked(
  mapping({
    name: text,
    method: text.optional(),
    dates: dates.optional(),
    value: labelled("Fish", fish),
    se: labelled("SE", fish).optional(),
    ci: labelled("95% limits", asRange(listOf(fish), ["Lower", "Upper"])).optional(),
  }),
  ({ value, se, ci }) => {
    if (!ci) return undefined;
    if (se !== undefined) return "se and ci each give its error. Keep one.";
    const [low = Infinity, high = 0] = ci;
    return ci.length === 2 && low <= value && value <= high
      ? undefined
      : "ci must be the two 95% limits, with value between them.";
  },
);

export const independentCountSettings = defineAssumption(
  "independentCounts",
  optionalField({
    label: "Independent counts",
    help: "Escapements and harvests that add up to the same run. Each may have an SE or 95% limits, and the dates that it covers.",
    notation: "Write dates as `2024-06-04..2024-06-14`, and the limits as `ci`.",
    schema: checked(nonEmpty(listOf(labelled("a count", part))), (parts) => {
      const dated = parts.flatMap(({ dates }) => dates ?? []);
      if (dated.length > 0 && dated.length < parts.length)
        return "some have dates and some have none. Give dates to all or to none.";
      if (dated.some((a) => dated.some((b) => a !== b && overlap(a, b) > 0)))
        return "two cover the same day. Add them together.";
      return sumOf(parts, ({ value }) => value) > 0 ? undefined : "the counts add up to no fish. Check their values.";
    }),
    example: "[{name: Weir, value: 2600}, {name: Harvest, value: 800, se: 90}]",
  }),
);
