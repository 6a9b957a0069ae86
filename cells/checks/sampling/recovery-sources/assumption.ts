import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { text } from "../../../../src/notebook/schemas.js";
import { offering } from "../../../../src/notebook/shapes.js";
import { columnName } from "../../../../src/tally/fish-set.js";

export const recoverySourcesSettings = defineAssumption(
  "recoverySources",
  groupField(
    { label: "Recovery sources", help: "The surveys or gears that made up the second event." },
    {
      by: optionalField({
        label: "Sources are told by",
        help: "A column of the examined fish and the recaptures. Without it, source, gear or bank.",
        schema: offering("columns", text).transform(columnName),
      }),
    },
  ),
);
