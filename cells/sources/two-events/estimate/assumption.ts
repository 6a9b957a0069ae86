import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField } from "../../../../src/notebook/fields.js";
import { text } from "../../../../src/notebook/schemas.js";

export const abundanceSettings = defineAssumption(
  "abundance",
  groupField(
    { label: "Abundance", help: "Which estimate the report adopts." },
    {
      estimator: choiceField(
        { label: "Estimator", help: "Naming one overrides the tests." },
        {
          auto: "As the tests say",
          chapman: "Chapman, unstratified",
          bailey: "Bailey, with replacement",
          darroch: "Darroch, stratified",
        },
      ),
      reason: optionalField({
        label: "Reason",
        help: "Shown beside the rule when the estimator overrides it.",
        schema: text,
        form: { kind: "paragraph" },
      }),
    },
  ),
);
