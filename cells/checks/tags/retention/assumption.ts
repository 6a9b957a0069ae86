import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { oneOrMore, text } from "../../../../src/notebook/schemas.js";
import { offering } from "../../../../src/notebook/shapes.js";

export const tagRetentionSettings = defineAssumption(
  "tagRetention",
  groupField(
    { label: "Tag retention", help: "From fish that were checked for the second mark." },
    {
      sites: optionalField({
        label: "Sites of the second event",
        help: "The tag checks that bear on the estimate. Without it, all.",
        schema: oneOrMore(offering({ column: "site" }, text)),
        example: "[Upper wheel]",
      }),
    },
  ),
);

export type TagRetentionSettings = NonNullable<typeof tagRetentionSettings.valueType>;
