import { formatNumber } from "../../src/common/numbers.js";
import { capitalize } from "../../src/common/words.js";
import { defineCell } from "../../src/notebook/cell.js";
import { prose, table } from "../../src/report/blocks.js";
import type { FieldControl } from "../../src/report/controls.js";
import { fixed } from "../../src/report/format.js";
import { withoutError } from "../../src/stats/estimate.js";
import { type Fish, isRecorded } from "../../src/tally/role.js";
import { data } from "../data/index.js";
import { sources } from "../data/sources.js";
import { tables } from "../data/tables.js";
import { describeClass, describeRule, type Rule, SAMPLE_NAMES, SAMPLE_WORDS, settings, TRAITS } from "./assumption.js";
import { curveRule, curveSection } from "./curve.js";
import { everyTally, samplesOf, verdictOf } from "./weights.js";

export const NEEDS_TRAITS = "a sex, age or length column among the marks, the examined fish or the samples";

function hasTraits(fish: Fish): boolean {
  return Object.values(samplesOf(fish)).some((role) => role && TRAITS.some((trait) => isRecorded(role, trait)));
}

export const selectivity = defineCell({
  name: "selectivity",
  title: "Selectivity",
  needs: NEEDS_TRAITS,
  inputs: { data, tables, sources, settings },
  applies: ({ tables, sources, settings }) =>
    !tables ||
    hasTraits(tables) ||
    sources?.lengthAtAge !== undefined ||
    Boolean(settings?.relative.length || settings?.pearson),
  compute: ({ data, settings: { relative: rules, pearson: curve } }, notes) => {
    const roles = samplesOf(data.working);
    for (const name of rules.length > 1 ? SAMPLE_NAMES : []) {
      const covering = rules.filter(({ event = name }) => event === name);
      if (
        everyTally(roles[name]).some((fish) => covering.filter((rule) => verdictOf(rule, fish) === "pass").length > 1)
      ) {
        notes.info("Some fish fall in more than one class, and their selectivities are multiplied.");
      }
    }
    for (const [index, rule] of rules.entries()) {
      const fish = (rule.event ? [rule.event] : SAMPLE_NAMES).flatMap((name) => everyTally(roles[name]));
      if (!fish.some((one) => verdictOf(rule, one) === "pass")) {
        notes.warn(
          `selectivity.relative.${index} (${describeRule(rule)}) covers no fish in the tables. Check its spelling against them.`,
        );
      }
    }
    const classes = rules.map(({ sex, age, length, event, value }) => ({
      sex: sex ?? null,
      age: age?.join(", ") ?? null,
      length: length ?? null,
      event: event ?? null,
      selectivity: withoutError(value),
    }));
    const lengths = curve
      ? SAMPLE_NAMES.flatMap((name) => everyTally(roles[name])).flatMap(({ length }) => length ?? [])
      : [];
    return {
      classes,
      pearson: curve
        ? { sigma: withoutError(curve.sigma), theta: withoutError(curve.theta), lambda: withoutError(curve.lambda) }
        : null,
      working: { rules: curve ? [...rules, curveRule(curve, lengths)] : rules, lengths },
    };
  },
  section: ({ working: { lengths } }, { settings: { relative: rules, pearson: curve } }) => {
    const byLength = curve ? curveSection(curve, lengths) : [];
    const effect =
      !curve && rules.every(({ value }) => value === 1)
        ? prose`No selectivity of the gear is assumed here, so no fish is reweighted for it.`
        : prose`Some fish are taken to be sampled more readily than others. Each is weighted by one over its selectivity
          in the composition, and so in the eggs; abundance does not change. The selectivities are assumed, and their own
          uncertainty is in no standard error.`;
    if (rules.length === 0) return [effect, ...byLength];
    return [
      effect,
      ...byLength,
      table({
        caption: "Assumed selectivity, relative to all other fish.",
        columns: [{ label: "Class" }, { label: "Among", words: true }, { label: "Selectivity" }, { label: "Weight" }],
        rows: rules.map((rule) => [
          describeClass(rule),
          capitalize(rule.event ? SAMPLE_WORDS[rule.event] : "all samples"),
          { value: rule.value, text: formatNumber(rule.value) },
          fixed(1 / rule.value, 3),
        ]),
      }),
    ];
  },
  controls: ({ settings: given }) => {
    const sliders = given?.relative.map(sliderFor) ?? [];
    return [
      ...sliders,
      ...settings.controls.map((whole) => ({
        ...whole,
        advanced: whole.path.endsWith("pearson") ? !given?.pearson : sliders.length > 0,
      })),
    ];
  },
});

function sliderFor(rule: Rule, index: number): FieldControl {
  return {
    kind: "field",
    path: `selectivity.relative.${index}.value`,
    label: describeRule(rule),
    help: "At 2, they are sampled twice as readily as other fish.",
    form: { kind: "ratio", min: 0.25, max: 4 },
    fallback: "",
  };
}
