import { BAND } from "../../../src/methods/selectivity/gillnet.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, optionalField, withDefault } from "../../../src/notebook/fields.js";
import { checked, decimal, mapping, wholeNumber } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";
import { AGE_GROUP_KEYS, shortList, zeroOrMore } from "../../data/simulation/class-keys.js";
import { mesh, SHAPE_SCHEMAS } from "../../selectivity/fit/fit-keys.js";

const [LARGEST_SAMPLE, MOST_REPEATS] = [5000, 2000];

const ageGroup = mapping(AGE_GROUP_KEYS);

const net = mapping({
  mesh,
  effort: zeroOrMore.prefault("1"),
});

const keys = groupField(
  { label: "Gillnet sampling", help: "A simulated run, and the nets that sample it." },
  {
    run: {
      label: "The run",
      help: "Each age with its share of the fish, and the mean and SD of its length in mm.",
      schema: checked(shortList(labelled("an age", ageGroup)), (groups) =>
        groups.some(({ share }) => share > 0) ? undefined : "every share is 0. Raise one.",
      ),
      example: "[{age: 1.3, share: 0.5, mean: 730, sd: 62}, {age: 1.4, share: 0.5, mean: 850, sd: 59}]",
    },
    nets: {
      label: "Nets",
      help: "Each stretched mesh, in mm or as 6.5in, with its effort. One with no effort can still be chosen for the best mix.",
      schema: checked(shortList(labelled("a net", net)), (nets) =>
        nets.some(({ effort }) => effort > 0) ? undefined : "every effort is 0. Raise one.",
      ),
      example: "[{mesh: 5.25in, effort: 6}, {mesh: 7.5in, effort: 6}]",
    },
    curve: {
      label: "Pearson curve",
      help: "The shape that all the nets share. Tangling may be left out.",
      schema: mapping({ ...SHAPE_SCHEMAS, omega: SHAPE_SCHEMAS.omega.optional() }),
      example: "{tau: 1.92, sigma: 0.204, theta: 0.622, lambda: -0.547, omega: 0.031}",
    },
    samples: {
      label: "Sample sizes",
      help: "Without it, 200 to 1,000 in steps of 200.",
      schema: shortList(wholeNumber(20, LARGEST_SAMPLE)).default([200, 400, 600, 800, 1000]),
      example: "[100, 500]",
    },
    repeats: withDefault("200", {
      label: "Repeats",
      help: "How many samples of each size are drawn.",
      schema: wholeNumber(10, MOST_REPEATS),
      form: { kind: "number", step: 100 },
    }),
    bin: withDefault("50", {
      label: "Length class (mm)",
      help: "The width of the classes that are compared.",
      schema: decimal(`a multiple of ${BAND} mm`, (width) => width > 0 && width % BAND === 0),
      form: { kind: "number", step: BAND },
    }),
  },
);

export const gillnetSettings = defineAssumption("gillnet", optionalField(keys));

export type GillnetSettings = NonNullable<typeof gillnetSettings.valueType>;
