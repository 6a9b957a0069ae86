import { at } from "../../../src/common/lists.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField } from "../../../src/notebook/fields.js";
import { checked, listOf, positive, text, year } from "../../../src/notebook/schemas.js";
import { asRange, offering } from "../../../src/notebook/shapes.js";

export const aerialSettings = defineAssumption(
  "aerial",
  groupField(
    { label: "Aerial surveys", help: "How index counts are expanded." },
    {
      year: optionalField({
        label: "Year of this study",
        help: "Without it, the year of the fish's dates.",
        schema: year,
        form: { kind: "number", step: 1 },
      }),
      of: choiceField(
        {
          label: "Surveys count",
          help: "The spawners are the season's run less the harvest. Either total includes any predicted days.",
        },
        { spawners: "The spawners", run: "The run, before the harvest" },
      ),
      group: optionalField({
        label: "Group counted",
        help: "Where surveys count only some fish, such as the large. Without it, all.",
        schema: offering("groups", text),
      }),
      goal: optionalField({
        label: "Goal for the count",
        help: "The least and greatest survey count wanted. The escapement goal, in spawners, is set apart from it.",
        schema: checked(asRange(listOf(positive), ["Least count", "Greatest"]), (limits) =>
          limits.length === 2 && at(limits, 0) <= at(limits, 1) ? undefined : "give two counts, the lower first.",
        ),
        example: "[450, 900]",
      }),
      exclude: {
        label: "Leave out of the mean",
        help: "A year without an SE is always left out.",
        schema: listOf(offering("surveyYears", year), "a list of years in square brackets").default([]),
        example: "[2019, 2021]",
      },
    },
  ),
);
