import { unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords, normaliseName } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { TRAITS } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { isRecorded, SAMPLE_NAMES, type StudyData } from "../../../src/tally/role.js";
import { everyTally, samplesOf } from "../../../src/tally/trait-counts.js";
import { intervalRule } from "../../common/assumptions.js";
import { data } from "../../data/tables/index.js";
import { sources } from "../../data/tables/sources.js";
import { tables } from "../../data/tables/tables.js";
import { type SelectivitySettings, selectivitySettings } from "./assumption.js";
import { ageClassing } from "./calibrate.js";
import { type Catch, type Catches, catches, catchesNamed, yearsOf } from "./catches.js";
import { selectivityControls } from "./controls.js";
import { effectOf, NO_EFFECT } from "./effect.js";
import { fits } from "./fits.js";
import { applyAdjustments, checkCurve, noteAdjustments } from "./in-force.js";
import { extrapolationCheck } from "./range.js";
import type { Selectivity } from "./result.js";
import { classResults, curveResult, ruleResult } from "./results.js";
import { describeRule, type Rule, verdictOf } from "./rule.js";
import { selectivitySection } from "./section.js";

export const NEEDS_TRAITS = "a sex, age or length column among the marks, the examined fish or the samples";

function hasTraits(fish: StudyData): boolean {
  return Object.values(samplesOf(fish)).some((role) => role && TRAITS.some((trait) => isRecorded(role, trait)));
}

export const selectivity = defineCell({
  name: "selectivity",
  title: "Selectivity",
  needs: NEEDS_TRAITS,
  inputs: {
    data,
    tables,
    sources,
    settings: selectivitySettings,
    catches: optional(catches),
    fits: optional(fits),
    reach: optional(extrapolationCheck),
    intervalRule,
  },
  applies: ({ tables, sources, settings }) =>
    !tables ||
    hasTraits(tables) ||
    sources?.lengthAtAge !== undefined ||
    Boolean(settings?.relative.length || settings?.pearson || settings?.reference),
  compute: ({ data, settings, catches, fits, reach, intervalRule }, notes): Selectivity => {
    const { relative: rules, gear, reference } = settings;
    checkRules(rules, data.internal, notes);
    const force = applyAdjustments(settings, fits, intervalRule.confidence);
    noteAdjustments(force, fits, settings.adjust ?? {}, intervalRule.confidence, notes);
    const corrected = catches ? correctedCatches(catches, settings, notes) : [];
    const years = yearsOf(corrected, catches?.included);
    const fish = () =>
      catches
        ? corrected.filter(({ year }) => years.includes(year)).flatMap(({ tables }) => tables.flat())
        : Object.values(samplesOf(data.internal)).flatMap(everyTally);
    const lengths = force.byLength ? unique(fish().flatMap(({ length }) => length ?? [])) : [];
    if (force.byLength && force.selection === force.byLength)
      checkCurve(force.byLength.curve, lengths, fits !== undefined);
    const sides = fits?.adopted ?? { gear: corrected, reference: [], years: years.map((year) => ({ year })) };
    return {
      method: fits?.adopted.model.method ?? null,
      years: fits?.adopted.years.map(({ year }) => year) ?? [],
      classes: [...classResults(force.parameters), ...rules.map(ruleResult)],
      pearson: force.byLength ? curveResult(force.byLength.curve, force.parameters) : null,
      effect: catches
        ? effectOf(sides, force, fits ? ageClassing(settings, fits.adopted) : {}, settings.bin)
        : NO_EFFECT,
      range: reach ?? null,
      internal: { ...force, rules, gear, reference, corrected, lengths },
    };
  },
  section: (result, { settings, intervalRule }) => selectivitySection(result, settings, intervalRule.confidence),
  controls: ({ settings: given, fits, intervalRule }) =>
    given ? selectivityControls(given, fits, intervalRule?.confidence) : [],
});

function correctedCatches(all: Catches, { gear, pearson, reference }: SelectivitySettings, notes: Notes): Catch[] {
  const own = (gear ? catchesNamed(all, gear, "selectivity.gear") : all.all).filter(
    ({ role }) => role !== "proportions",
  );
  const gears = unique(own.flatMap((one) => (one.gear === null ? [] : normaliseName(one.gear))));
  if (!gear && pearson && gears.length > 1)
    notes.warn(
      `One curve weights the fish of ${joinWords(gears)} alike. Name the gear that it describes under selectivity.gear.`,
    );
  if (gear && !pearson && !reference)
    notes.warn(
      "selectivity.gear has neither a reference to be fitted against nor a curve, so nothing is fitted. Give one.",
    );
  return own;
}

function checkRules(rules: readonly Rule[], fish: StudyData, notes: Notes): void {
  const roles = samplesOf(fish);
  for (const name of rules.length > 1 ? SAMPLE_NAMES : []) {
    const covering = rules.filter(({ event = name }) => event === name);
    if (everyTally(roles[name]).some((one) => covering.filter((rule) => verdictOf(rule, one) === "pass").length > 1))
      notes.info("Some fish fall in more than one class, and their selectivities are multiplied.");
  }
  for (const [index, rule] of rules.entries()) {
    const covered = (rule.event ? [rule.event] : SAMPLE_NAMES).flatMap((name) => everyTally(roles[name]));
    if (!covered.some((one) => verdictOf(rule, one) === "pass"))
      notes.warn(
        `selectivity.relative.${index} (${describeRule(rule)}) covers no fish in the tables. Check its spelling against them.`,
      );
  }
}
