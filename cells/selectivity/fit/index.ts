import { concat, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords, normaliseName } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { TRAITS } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { isRecorded, SAMPLE_NAMES, type StudyData } from "../../../src/tally/fish-set.js";
import { allTraitCounts, samplesByName } from "../../../src/tally/trait-counts.js";
import { intervalRule } from "../../common/assumptions.js";
import { data } from "../../data/tables/index.js";
import { sources } from "../../data/tables/sources.js";
import { tables } from "../../data/tables/tables.js";
import { applyAdjustments, noteAdjustments } from "./adjustments.js";
import { type SelectivitySettings, selectivitySettings } from "./assumption.js";
import { ageClassing } from "./calibrate.js";
import { type Catches, catches, catchesNamed, catchYears, type GearCatch } from "./catches.js";
import { checkCurve } from "./check-curve.js";
import { selectivityControls } from "./controls.js";
import { correctionEffect, NO_EFFECT } from "./correction-effect.js";
import { extrapolationCheck } from "./extrapolation-check.js";
import { fits } from "./fits.js";
import { classResults, curveResult, ruleResult } from "./parameter-results.js";
import type { Selectivity } from "./result.js";
import { describeRule, type SelectivityRule, testRule } from "./rule.js";
import { selectivitySection } from "./section.js";

export const NEEDS_TRAITS = "a sex, age or length column among the marks, the examined fish or the samples";

function hasTraits(fish: StudyData): boolean {
  return Object.values(samplesByName(fish)).some(
    (fishSet) => fishSet && TRAITS.some((trait) => isRecorded(fishSet, trait)),
  );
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
    extrapolation: optional(extrapolationCheck),
    intervalRule,
  },
  applies: ({ tables, sources, settings }) =>
    !tables ||
    hasTraits(tables) ||
    sources?.lengthAtAge !== undefined ||
    Boolean(settings?.relative.length || settings?.pearson || settings?.reference),
  compute: ({ data, settings, catches, fits, extrapolation, intervalRule }, notes): Selectivity => {
    const { relative: rules, gear, reference } = settings;
    checkRules(rules, data.internal, notes);
    const applied = applyAdjustments(settings, fits, intervalRule.confidence);
    noteAdjustments(applied, fits, settings.adjust ?? {}, intervalRule.confidence, notes);
    const corrected = catches ? correctedCatches(catches, settings, notes) : [];
    const years = catchYears(corrected, catches?.included);
    const correctedFish = () =>
      catches
        ? concat(corrected.filter(({ year }) => years.includes(year)).flatMap(({ tables }) => tables))
        : Object.values(samplesByName(data.internal)).flatMap(allTraitCounts);
    const lengths = applied.byLength
      ? unique(correctedFish().map(({ length }) => length)).filter((length) => length !== null)
      : [];
    if (applied.byLength && applied.selection === applied.byLength)
      checkCurve(applied.byLength.curve, lengths, fits !== undefined);
    const gears = fits?.adopted ?? { gear: corrected, reference: [], years: years.map((year) => ({ year })) };
    return {
      method: fits?.adopted.model.method ?? null,
      years: fits?.adopted.years.map(({ year }) => year) ?? [],
      classes: [...classResults(applied.parameters), ...rules.map(ruleResult)],
      pearson: applied.byLength ? curveResult(applied.byLength.curve, applied.parameters) : null,
      effect: catches
        ? correctionEffect(gears, applied, fits ? ageClassing(settings, fits.adopted) : {}, settings.bin)
        : NO_EFFECT,
      range: extrapolation ?? null,
      internal: { ...applied, rules, gear, reference, corrected, lengths },
    };
  },
  section: (result, { settings, intervalRule }) => selectivitySection(result, settings, intervalRule.confidence),
  controls: ({ settings, fits, intervalRule }) =>
    settings ? selectivityControls(settings, fits, intervalRule?.confidence) : [],
});

/**
 * The catches that the selectivity corrects: those of the named gear, or else all. Printed shares are never
 * corrected.
 */
function correctedCatches(
  catches: Catches,
  { gear, pearson, reference }: SelectivitySettings,
  notes: Notes,
): GearCatch[] {
  const corrected = (gear ? catchesNamed(catches, gear, "selectivity.gear") : catches.all).filter(
    ({ role }) => role !== "proportions",
  );
  const gears = unique(corrected.flatMap((entry) => (entry.gear === null ? [] : normaliseName(entry.gear))));
  if (!gear && pearson && gears.length > 1)
    notes.warn(
      "one-curve-for-gears",
      `One curve weights the fish of ${joinWords(gears)} alike. Name the gear that it describes under selectivity.gear.`,
    );
  if (gear && !pearson && !reference)
    notes.warn(
      "nothing-fitted",
      "selectivity.gear has neither a reference to be fitted against nor a curve, so nothing is fitted. Give one.",
    );
  return corrected;
}

function checkRules(rules: readonly SelectivityRule[], fish: StudyData, notes: Notes): void {
  const roles = samplesByName(fish);
  for (const name of rules.length > 1 ? SAMPLE_NAMES : []) {
    const covering = rules.filter(({ event = name }) => event === name);
    if (
      allTraitCounts(roles[name]).some(
        (tally) => covering.filter((rule) => testRule(rule, tally) === "pass").length > 1,
      )
    )
      notes.info("Some fish fall in more than one class, and their selectivities are multiplied.");
  }
  for (const [index, rule] of rules.entries()) {
    const covered = (rule.event ? [rule.event] : SAMPLE_NAMES).flatMap((name) => allTraitCounts(roles[name]));
    if (!covered.some((tally) => testRule(rule, tally) === "pass"))
      notes.warn(
        "idle-selectivity-rule",
        `selectivity.relative.${index} (${describeRule(rule)}) covers no fish in the tables. Check its spelling against them.`,
      );
  }
}
