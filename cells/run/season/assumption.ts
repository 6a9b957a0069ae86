import { at } from "../../../src/common/lists.js";
import { countOf, firstRepeatedName } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField } from "../../../src/notebook/fields.js";
import { checked, day, listOf, text } from "../../../src/notebook/schemas.js";

const MOST_PERIODS = 30;

const keys = groupField(
  { label: "Periods", help: "Named parts of the season, such as an early and a late run." },
  {
    breaks: optionalField({
      label: "Period breaks",
      help: "Each is the first day of the next period.",
      schema: checked(listOf(day), (days) => {
        if (days.length >= MOST_PERIODS) return `these make more than ${MOST_PERIODS} periods. Take some out.`;
        return days.some((day, index) => index > 0 && day <= at(days, index - 1))
          ? "the breaks are out of order. List each once, in rising order."
          : undefined;
      }),
      example: "[2024-07-01]",
    }),
    names: optionalField({
      label: "Period names",
      help: "One more than the breaks. Without them, each period is named by its dates.",
      schema: checked(listOf(text), (names) =>
        firstRepeatedName(names) !== undefined ? "two are the same. Change one." : undefined,
      ),
      example: "[Early run, Late run]",
    }),
    sizes: choiceField(
      {
        label: "Fish in a stratum",
        help: "Darroch's total can be divided among the strata in three ways, which differ widely.",
      },
      {
        release: "By date of release",
        recovery: "By date of recovery",
        unmarkedPlusMarks: "Unmarked at recovery, plus marks",
      },
    ),
    sample: choiceField(
      { label: "Ages and sexes from", help: "The dated sample that describes each stratum." },
      {
        auto: "As the tests say",
        marks: "The marked fish",
        examined: "The examined fish",
        samples: "The separate samples",
        none: "None: the periods are not divided",
      },
    ),
  },
);

export const periodRule = defineAssumption("periods", {
  ...keys,
  schema: checked(keys.schema, ({ breaks = [], names }) =>
    names && names.length !== breaks.length + 1
      ? `${countOf(breaks.length, "break makes", "breaks make")} ${countOf(breaks.length + 1, "period")}, and there ${names.length === 1 ? "is" : "are"} ${countOf(names.length, "name")}. Give one for each.`
      : undefined,
  ),
});

export type PeriodRule = NonNullable<typeof periodRule.valueType>;

/** Names the division of the run by which the season is laid out. */
export const periodDivision = defineNode({
  name: "division for periods",
  inputs: { periodRule },
  compute: ({ periodRule }) => periodRule.sizes,
});
