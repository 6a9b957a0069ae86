import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { oneOrMore, text } from "../../../../src/notebook/schemas.js";

export const tagRetentionSettings = defineAssumption(
  "tagRetention",
  groupField(
    { label: "Tag retention", help: "From fish that were checked for the second mark." },
    {
      sites: optionalField({
        label: "Sites of the second event",
        help: "The rows of data.tagChecks that bear on the estimate. Without it, all.",
        schema: oneOrMore(text),
        form: { kind: "yaml", example: "[Upper wheel]" },
      }),
    },
  ),
);

export type TagRetentionSettings = NonNullable<typeof tagRetentionSettings.valueType>;
