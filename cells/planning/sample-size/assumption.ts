import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, nestedField, optionalField, sliderField } from "../../../src/notebook/fields.js";
import { between, checked, wholeNumber } from "../../../src/notebook/schemas.js";

const MOST_FISH = 100_000_000;

const sampleSizeField = (label: string, help: string) =>
  optionalField({ label, help, schema: wholeNumber(1, MOST_FISH), form: { kind: "number", step: 50 } });

const unevennessField = (label: string) =>
  sliderField(
    "0.5",
    { label, help: "The chance of capture in the last stratum, over that in the first." },
    between(0.01, 100, "a ratio"),
    { min: 0.2, max: 1 },
  );

const keys = groupField(
  { label: "Planning", help: "The effort that a study will need. It takes no data." },
  {
    fish: {
      label: "Expected run",
      help: "Guess high, to be safe.",
      schema: wholeNumber(20, MOST_FISH),
      form: { kind: "slider", min: 500, max: 128_000, isLog: true, isWhole: true } as const,
    },
    within: sliderField(
      "0.25",
      { label: "Precision wanted", help: "The estimate is to be within this share of the truth." },
      between(0.01, 0.9, "a share"),
      { min: 0.1, max: 0.5 },
    ),
    marked: sampleSizeField("Fish to mark", "Without it, enough for the precision."),
    examined: sampleSizeField("Fish to examine", "Without it, enough for the precision."),
    ages: nestedField(
      groupField(
        { label: "Age sample", help: "For Thompson's sample size." },
        {
          within: sliderField(
            "0.05",
            { label: "Margin for ages", help: "Every age's share is to be within this of the truth." },
            between(0.005, 0.5, "a share"),
            { min: 0.02, max: 0.1 },
          ),
          unreadable: sliderField(
            "0",
            { label: "Unreadable scales", help: "The share of the sampled fish that cannot be aged." },
            between(0, 0.95, "a share"),
            { min: 0, max: 0.4 },
          ),
        },
      ),
    ),
    tests: nestedField(
      groupField(
        { label: "Tests of consistency", help: "The unevenness that they are to detect." },
        {
          strata: sliderField("3", { label: "Strata", help: "Of equal size, in each event." }, wholeNumber(2, 12), {
            min: 2,
            max: 12,
            isWhole: true,
          }),
          marking: unevennessField("Unevenness of marking"),
          recovery: unevennessField("Unevenness of recovery"),
          mixing: sliderField(
            "0.25",
            { label: "Mixing", help: "The share of the fish that go to any recovery stratum alike." },
            between(0, 1, "a share"),
            { min: 0, max: 1 },
          ),
        },
      ),
    ),
  },
);

export const planningSettings = defineAssumption(
  "planning",
  optionalField({
    ...keys,
    schema: checked(keys.schema, ({ fish, marked = 0, examined = 0 }) =>
      Math.max(marked, examined) >= fish
        ? "marked and examined must each be fewer than fish. Lower them, or raise fish."
        : undefined,
    ),
  }),
);

export type PlanningSettings = NonNullable<typeof planningSettings.valueType>;
