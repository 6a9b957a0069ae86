import { defineNode } from "../../src/graph/node.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField, withDefault } from "../../src/notebook/fields.js";
import { decimal, year } from "../../src/notebook/schemas.js";

export const lengthWidth = decimal("a width in mm, 1 or more", (width) => width >= 1);

export const compositionSettings = defineAssumption(
  "composition",
  groupField(
    { label: "Composition", help: "Which fish describe the run." },
    {
      from: choiceField(
        { label: "Fish to use", help: "The tests of sampling bias pass over an event that was selective." },
        { auto: "As the tests say", marks: "The marked fish", examined: "The examined fish", both: "Both events" },
      ),
      recaptures: choiceField(
        { label: "Count a recapture", help: "When both events are pooled. Twice overstates the sample size." },
        { once: "Once", twice: "Twice" },
      ),
      weighting: choiceField(
        {
          label: "Weight the sample",
          help: "The tests weight it wherever the share sampled differs by stratum, date or site.",
        },
        { auto: "As the tests say", strata: "Always, by stratum", none: "Not by stratum" },
      ),
      ageKey: choiceField(
        { label: "Age-length key", help: "A key weights the aged fish to the lengths and sexes of the whole sample." },
        { auto: "As the tests say", length: "Always", none: "Never" },
      ),
      finitePopulation: choiceField(
        {
          label: "Finite population correction",
          help: "It narrows the SEs of a sample that is a large part of the run.",
        },
        { auto: "For a counted run", true: "Always", false: "Never" },
      ),
      ages: choiceField(
        { label: "Show ages as", help: "In the text, tables and figures. Results stay European." },
        { european: "European, 1.3", "gilbert-rich": "Gilbert-Rich, 5₂" },
      ),
      year: optionalField({
        label: "Year",
        help: "Where the samples are of several years, the one to describe. Fits and series keep them all.",
        schema: year,
        form: { kind: "number", step: 1 },
      }),
      bin: withDefault("50", {
        label: "Length class (mm)",
        help: "The width of each class, in the tables and in an age-length key.",
        schema: lengthWidth,
        form: { kind: "number", step: 5 },
      }),
    },
  ),
);

export type CompositionSettings = NonNullable<typeof compositionSettings.valueType>;

export const describedYear = defineNode({
  name: "described year",
  inputs: { settings: compositionSettings },
  compute: ({ settings }): number | null => settings.year ?? null,
});

export const finitePopulation = defineNode({
  name: "choice of the finite population correction",
  inputs: { settings: compositionSettings },
  compute: ({ settings }) => settings.finitePopulation,
});
