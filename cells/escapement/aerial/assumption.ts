import { at } from "../../../src/common/lists.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../src/notebook/fields.js";
import { checked, listOf, positive, text, year } from "../../../src/notebook/schemas.js";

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
      group: optionalField({
        label: "Group counted",
        help: "Where surveys count only some fish, such as the large. Without it, all.",
        schema: text,
        form: { kind: "text" },
      }),
      goal: optionalField({
        label: "Escapement goal",
        help: "The least and greatest survey count wanted.",
        schema: checked(listOf(positive), (limits) =>
          limits.length === 2 && at(limits, 0) <= at(limits, 1) ? undefined : "give two counts, the lower first.",
        ),
        form: { kind: "yaml", example: "[450, 900]" },
      }),
      exclude: {
        label: "Leave out of the mean",
        help: "A year without an SE is always left out.",
        schema: listOf(year, "a list of years in square brackets").default([]),
        form: { kind: "yaml", example: "[2019, 2021]" },
      },
    },
  ),
);
