import { choiceField, groupField, withDefault } from "../../../src/notebook/fields.js";
import { wholeNumber } from "../../../src/notebook/schemas.js";
import { defineSwitch } from "../../../src/notebook/switch.js";

export const repeatsSettings = defineSwitch(
  "repeats",
  groupField(
    { label: "Repeat the study", help: "Simulates the study many times. Give true, or the keys below." },
    {
      studies: withDefault("200", {
        label: "Studies",
        help: "With 200, a coverage is good to about 3 points.",
        schema: wholeNumber(20, 20_000),
        form: { kind: "number", step: 100 },
      }),
      composition: choiceField(
        { label: "Ages, sexes and eggs too", help: "They take most of the time." },
        { true: "Yes", false: "No" },
      ),
    },
  ),
  "Shows each estimator's bias, precision and coverage.",
);
