import { sumOf, totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { capitalize, joinWords } from "../../../src/common/words.js";
import {
  type FishCount,
  type Selection,
  selectivityOf,
  type Trait,
} from "../../../src/methods/selectivity/selection.js";
import type { StudyData } from "../../../src/tally/role.js";
import { SAMPLE_NAMES, type SampleName } from "../../../src/tally/role.js";
import { samplesOf, tallyTraits } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import { holdsGear } from "../../selectivity/fit/described.js";
import type { Selectivity } from "../../selectivity/fit/result.js";
import { type Rule, traitsOf } from "../../selectivity/fit/rule.js";
import { createFishWeight, type FishWeight, rulesFor } from "../../selectivity/fit/weights.js";

/** The weights for a composition by the traits, from the named samples. Undefined if it cannot be corrected at all. */
export type WeigherFor = (
  traits: readonly Trait[],
  from: readonly SampleName[],
  notes: Notes,
) => FishWeight | undefined;

export interface SelectivityWeights {
  readonly weigherFor: WeigherFor;
  /** The marks are weighted for a selectivity of their own. So the unmarked fish of the second event are no even sample. */
  readonly isMarkingSelective: boolean;
}

export const FIT_TAKEN_AS_EXACT =
  "These standard errors and intervals take the fitted selectivity as exact, and so are too small. The bounds on the corrected series allow for its error, as does uncertainty: true.";

export function isCorrected({ gear }: Selectivity["internal"], fish: StudyData, name: SampleName): boolean {
  return gear === undefined || holdsGear(samplesOf(fish)[name], gear);
}

export function createSelectivityWeights(inForce: Selectivity["internal"], fish: StudyData): SelectivityWeights {
  const { rules: relative, selection, byLength, gear, reference = "" } = inForce;
  const roles = samplesOf(fish);
  const tables = new Map<SampleName, FishCount[][]>();
  const tablesOf = (name: SampleName): FishCount[][] => {
    const own = tables.get(name) ?? roles[name]?.margins.map((margin) => tallyTraits(margin)) ?? [];
    tables.set(name, own);
    return own;
  };
  const isKnownTogether = (traits: readonly Trait[]): boolean =>
    SAMPLE_NAMES.flatMap(tablesOf).some((table) => table.some((one) => traits.every((trait) => one[trait] !== null)));
  const corrected = SAMPLE_NAMES.filter((name) => isCorrected(inForce, fish, name));

  const weighingBy = (chosen: Selection | undefined): { rules: Rule[]; weigh: FishWeight } => {
    const ruleFor = (event: SampleName): Rule[] =>
      chosen ? [{ event, selection: chosen, value: gear === undefined ? 1 : meanWeight(chosen, tablesOf(event)) }] : [];
    const rules = [...relative, ...corrected.flatMap(ruleFor)];
    return { rules, weigh: createFishWeight(rules, tablesOf) };
  };
  const adopted = weighingBy(selection);
  const byCurve = byLength && byLength !== selection ? weighingBy(byLength) : undefined;

  const weigherFor: WeigherFor = (traits, from, notes) => {
    const subject = `The composition by ${joinWords(traits)}`;
    for (const name of selection ? from.filter((one) => !corrected.includes(one)) : []) {
      const lead = `${capitalize(SAMPLE_WORDS[name])} are not corrected for selectivity`;
      if (holdsGear(roles[name], reference)) notes.info(`${lead}, since they are the reference's.`);
      else if (corrected.some((other) => other !== "samples"))
        notes.info(`${lead}, since "${gear}" did not catch them.`);
      else
        notes.warn(
          `${lead}, since no table says that "${gear}" caught them. If it did, add set: {gear: ${gear}} to their source.`,
        );
    }
    // A weight can be borrowed from like fish only through a table that has both what is asked and what it turns on.
    const unlinked = from
      .flatMap((name) => rulesFor(name, adopted.rules))
      .filter((rule) => !isKnownTogether([...traits, ...traitsOf(rule)]));
    const [first] = unlinked;
    if (!first) return adopted.weigh;
    const isFitted = unlinked.some((rule) => rule.selection);
    if (isFitted && byCurve && traits.includes("length")) {
      notes.info(`${subject} is corrected by the Pearson curve, since no table gives those lengths with their ages.`);
      return byCurve.weigh;
    }
    if (!isKnownTogether(traitsOf(first))) return adopted.weigh;
    const lack = `no table gives it together with ${joinWords(traitsOf(first))}, on which the selectivity turns`;
    notes.warn(
      isFitted ? `${subject} is left out: ${lack}.` : `${subject} is corrected only in part, if at all: ${lack}.`,
    );
    return isFitted ? undefined : adopted.weigh;
  };
  const isOwn = (rule: Rule): boolean => (rule.selection ? gear !== undefined : rule.event === "marks");
  return { weigherFor, isMarkingSelective: rulesFor("marks", adopted.rules).some(isOwn) };
}

/** Dividing by this keeps a corrected sample from outweighing an uncorrected one with which it is pooled. */
function meanWeight(selection: Selection, tables: readonly (readonly FishCount[])[]): number {
  const weighable = (table: readonly FishCount[]) => table.filter((one) => (selectivityOf(selection, one) ?? 0) > 0);
  const fish = tables.map(weighable).find(({ length }) => length > 0) ?? [];
  return sumOf(fish, (one) => one.count / (selectivityOf(selection, one) ?? 1)) / totalCount(fish) || 1;
}
