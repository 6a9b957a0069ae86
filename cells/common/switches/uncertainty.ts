import { groupField, withDefault } from "../../../src/notebook/fields.js";
import { wholeNumber } from "../../../src/notebook/schemas.js";
import { defineSwitch } from "../../../src/notebook/switch.js";

export const uncertaintySettings = defineSwitch(
  "uncertainty",
  groupField(
    {
      label: "Carry every error through",
      help: "Draws through the whole report, from the marks to the eggs. Give true, or the keys below.",
    },
    {
      draws: withDefault("2000", {
        label: "Draws",
        help: "With 2,000, an SE is good to about 2%.",
        schema: wholeNumber(20, 100_000),
        form: { kind: "number", step: 1000 },
      }),
    },
  ),
  "Shows how much each source of error adds to each result.",
);
