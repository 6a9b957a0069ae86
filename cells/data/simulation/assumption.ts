import { defineAssumption } from "../../../src/notebook/assumption.js";
import {
  choiceField,
  type Field,
  groupField,
  nestedField,
  optionalField,
  sliderField,
  withDefault,
} from "../../../src/notebook/fields.js";
import { between, checked, day, mapping, oneOf, wholeNumber } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";
import { AGE_GROUP_KEYS, shortList } from "./class-keys.js";

const MOST_FISH = 500_000;

const shareField = (fallback: string, label: string, help: string, max = 0.4): Field<number> =>
  sliderField(fallback, { label, help }, between(0, 1, "a share"), { min: 0, max });

const ratioField = (label: string, help: string): Field<number> =>
  sliderField("1", { label, help }, between(0, 100, "a ratio"), { min: 0, max: 2 });

const dateField = (fallback: string, label: string, help: string): Field<number> =>
  withDefault(fallback, { label, help, schema: day, form: { kind: "date" } });

function gearField(name: string, verb: string, changes: string) {
  const keys = groupField(
    { label: name, help: `How the fish come to be ${verb}.` },
    {
      chance: shareField("0.1", `Chance of being ${verb}`, "For a large male, before the effort changes."),
      changes: dateField(changes, `${name}: effort changes on`, "The first day of the later effort."),
      later: ratioField(`${name}: later effort`, "As a multiple of the earlier."),
      small: ratioField(`${name}: small fish`, "How readily they are caught, against large ones."),
      females: ratioField(`${name}: females`, "How readily they are caught, against males."),
      aged: shareField("0.8", `${name}: share aged`, "The fish whose scales are taken and can be read.", 1),
    },
  );
  const schema = checked(keys.schema, ({ chance, later, small, females }) =>
    [later, small, females].reduce((greatest, multiple) => greatest * Math.max(1, multiple), chance) > 1
      ? "some fish would have a chance above 1. Lower chance, later, small or females."
      : undefined,
  );
  return nestedField({ ...keys, schema });
}

const DEFAULT_CLASSES = [
  { sex: "M", age: "1.2", share: "0.3", mean: "580", sd: "45" },
  { sex: "M", age: "1.3", share: "0.2", mean: "750", sd: "55" },
  { sex: "M", age: "1.4", share: "0.1", mean: "870", sd: "60" },
  { sex: "F", age: "1.3", share: "0.12", mean: "780", sd: "45" },
  { sex: "F", age: "1.4", share: "0.28", mean: "860", sd: "50" },
];

const keys = groupField(
  {
    label: "Simulation",
    help: "The truth of a simulated study, whose fish stand in place of data.",
    notation: "`{}` takes every default.",
  },
  {
    fish: sliderField("5000", { label: "Fish in the run", help: "" }, wholeNumber(20, MOST_FISH), {
      min: 250,
      max: 32_000,
      isLog: true,
      isWhole: true,
    }),
    peak: dateField("2024-07-01", "Peak of the run", "At the marking site."),
    spread: sliderField(
      "10",
      { label: "Spread of the run (days)", help: "The SD of the day of passing." },
      between(0, 40),
      { min: 0, max: 20 },
    ),
    travel: sliderField("10", { label: "Travel (days)", help: "The mean time to the recovery site." }, between(1, 60), {
      min: 1,
      max: 21,
    }),
    mixing: sliderField(
      "4",
      { label: "Mixing (days)", help: "The SD of that time. At 0 the fish keep their order." },
      between(0, 30),
      { min: 0, max: 20 },
    ),
    marking: gearField("Marking", "marked", "2024-07-01"),
    recovery: gearField("Recovery", "examined", "2024-07-11"),
    smallBelow: sliderField("660", { label: "Small fish are under (mm)", help: "" }, between(150, 2000), {
      min: 500,
      max: 900,
    }),
    tagLoss: shareField("0", "Tags shed", "The share of the marks that lose the tag."),
    secondMark: choiceField(
      { label: "Second mark", help: "A fin clip shows that a fish has shed its tag." },
      { true: "Yes", false: "No" },
    ),
    handlingDeaths: shareField("0", "Handling deaths", "The share of the marks that die before the second event."),
    late: shareField(
      "0",
      "Fish after marking ends",
      "The share of the run that cannot be marked, but can be examined.",
    ),
    outside: shareField("0", "Fish outside the season", "The share of the run that passes once both crews have gone."),
    classes: {
      label: "Classes of fish",
      help: "Each sex and age, with its share and the mean and SD of its length. Without it, five of Chinook salmon, 40% female.",
      schema: checked(
        shortList(labelled("a class", mapping({ sex: oneOf(["F", "M"]), ...AGE_GROUP_KEYS }))),
        (classes) => (classes.some((fishClass) => fishClass.share > 0) ? undefined : "every share is 0. Raise one."),
      ).prefault(DEFAULT_CLASSES),
      example: "[{sex: F, age: 1.4, share: 0.4, mean: 860, sd: 50}, {sex: M, age: 1.3, share: 0.6, mean: 750, sd: 55}]",
    } satisfies Field,
    survey: nestedField(
      groupField(
        { label: "Aerial surveys", help: "Counts in the year of the study, the next and some earlier ones." },
        {
          years: sliderField(
            "0",
            { label: "Earlier years", help: "Each has a count and an estimate. With 0 there are no surveys." },
            wholeNumber(0, 60),
            { min: 0, max: 20, isWhole: true },
          ),
          seen: sliderField(
            "0.25",
            { label: "Share seen from the air", help: "On average." },
            between(0.01, 1, "a share"),
            { min: 0.1, max: 0.9 },
          ),
          variation: shareField("0.2", "Variation among years", "The CV of the share seen.", 0.8),
        },
      ),
    ),
  },
);

export const simulationSettings = defineAssumption(
  "simulation",
  optionalField({
    ...keys,
    schema: checked(keys.schema, ({ late, outside }) =>
      late + outside >= 1 ? "late and outside leave no fish to mark. Lower one." : undefined,
    ),
  }),
);

export type SimulationSettings = NonNullable<typeof simulationSettings.valueType>;
