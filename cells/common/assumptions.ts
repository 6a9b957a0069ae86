import { defineNode } from "../../src/graph/node.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { choiceField, withDefault } from "../../src/notebook/fields.js";
import { decimal } from "../../src/notebook/schemas.js";
import type { IntervalRule } from "../../src/stats/intervals.js";

export const alpha = defineAssumption(
  "alpha",
  withDefault("0.05", {
    label: "Significance level",
    help: "A test is rejected when its P-value is below this.",
    schema: decimal("a probability between 0 and 1, such as 0.05", (value) => value > 0 && value < 1),
    form: { kind: "number", step: 0.01 },
  }),
);

const confidence = defineAssumption(
  "confidence",
  withDefault("0.95", {
    label: "Confidence",
    help: "The level of every interval.",
    schema: decimal("a probability from 0.5 to 0.9999, such as 0.95", (value) => value >= 0.5 && value <= 0.9999),
    form: { kind: "number", step: 0.01 },
  }),
);

const interval = defineAssumption(
  "interval",
  choiceField(
    { label: "Intervals", help: "Normal intervals are too short when recaptures are few." },
    { auto: "Suited to each estimate", normal: "Normal, ± z × SE" },
  ),
);

export const seed = defineAssumption(
  "seed",
  withDefault("1", {
    label: "Seed",
    help: "Fixes every random draw. Another seed gives other draws, and other simulated fish.",
    schema: decimal("a whole number", Number.isSafeInteger),
    form: { kind: "number", step: 1 },
  }),
);

export const intervalRule = defineNode({
  name: "interval rule",
  inputs: { confidence, interval },
  compute: (rule): IntervalRule => rule,
});

export const INTERVAL_CONTROLS = [...confidence.controls, ...interval.controls].map((control) => ({
  ...control,
  advanced: true,
}));
