import { AnalysisError } from "../../../src/common/errors.js";
import { totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import type { PairedYear } from "../../../src/methods/selectivity/fit.js";
import { type FishCount, type Trait, withKnownTraits } from "../../../src/methods/selectivity/selection.js";
import { isList } from "../../../src/tally/condition.js";
import { type Catches, catchesNamed, catchYears, fishInYear, type GearCatch } from "./catches.js";
import type { FitKeys } from "./fit-keys.js";
import { describeUnevenLoss } from "./missing-traits.js";

/** The two gears, and the years in which both fished. */
export interface Pairing {
  readonly gear: readonly GearCatch[];
  readonly reference: readonly GearCatch[];
  readonly years: readonly PairedYear[];
  /** The tallies that are printed shares, whose sample sizes are not known. */
  readonly reported: readonly FishCount[];
}

/**
 * Finds the years in which both gears caught fish with the traits. `parent` is the notebook path of the keys, for
 * messages.
 */
export function pairGears(
  catches: Catches,
  keys: FitKeys,
  traits: readonly Trait[],
  parent: string,
  notes: Notes,
): Pairing {
  const { gear: gearName, reference: referenceName, years: namedYears } = keys;
  if (gearName === undefined || referenceName === undefined)
    throw new AnalysisError(
      `${parent}.${gearName ? "reference" : "gear"} is missing. A fit needs the gear to correct, and a reference that samples the run evenly.`,
    );
  const gear = catchesNamed(catches, gearName, `${parent}.gear`);
  const reference = catchesNamed(catches, referenceName, `${parent}.reference`);
  if (gear.some((entry) => reference.includes(entry)))
    throw new AnalysisError(`${parent}.gear and ${parent}.reference name the same fish. Name two different gears.`);

  const candidates = catchYears([...gear, ...reference], namedYears ?? catches.included).map((year) => ({
    year,
    fromGear: fishInYear(gear, year, traits),
    fromReference: fishInYear(reference, year, traits),
  }));
  const known = `fish of known ${joinWords(traits)}`;
  const yearsWith = (hasGear: boolean, hasReference: boolean): string[] =>
    candidates
      .filter(({ fromGear, fromReference }) => Boolean(fromGear) === hasGear && Boolean(fromReference) === hasReference)
      .map(({ year }) => (year === null ? "the tables without years" : String(year)));
  const withBoth = yearsWith(true, true);
  const withNeither = yearsWith(false, false);
  const unpaired = [
    { years: yearsWith(true, false), name: gearName },
    { years: yearsWith(false, true), name: referenceName },
  ].flatMap(({ years, name }) => (years.length > 0 ? [`in ${joinFirstFew(years)} only "${name}" has ${known}`] : []));
  const unfished =
    namedYears && isList(namedYears)
      ? namedYears.filter((typed) => !candidates.some(({ year }) => year === Number(typed)))
      : [];
  if (unfished.length > 0)
    throw new AnalysisError(
      `${parent}.years names ${joinFirstFew(unfished)}, when neither gear has any fish. Correct the list.`,
    );
  if (withBoth.length === 0) {
    const why = unpaired.length > 0 ? unpaired.join(", and ") : `neither has ${known} in the years asked for`;
    throw new AnalysisError(
      `No year has both gears to fit to: ${why}. Name years that have both under ${parent}.years, and check that each table has a year or a date.`,
    );
  }
  if (unpaired.length > 0 && namedYears)
    throw new AnalysisError(
      `${parent}.years names a year with one gear: ${unpaired.join(", and ")}. List only years that have both, such as [${withBoth.join(", ")}].`,
    );
  if (unpaired.length > 0)
    notes.warn(
      "unpaired-years",
      `A year with one gear cannot be fitted: ${unpaired.join(", and ")}. To confirm the rest, set ${parent}.years: [${withBoth.join(", ")}].`,
    );
  if (withNeither.length > 0)
    notes.info(
      `Neither gear has ${known} in ${joinFirstFew(withNeither)}, so the fit by ${joinWords(traits)} is to ${joinFirstFew(withBoth)}.`,
    );

  const paired = candidates.flatMap(({ year, fromGear, fromReference }) =>
    fromGear && fromReference ? [{ year, fromGear, fromReference }] : [],
  );
  const gearFish = paired.flatMap(({ fromGear }) => fromGear.fish);
  const referenceFish = paired.flatMap(({ fromReference }) => fromReference.fish);
  noteIncomplete(gearFish, traits, gearName, notes);
  noteIncomplete(referenceFish, traits, referenceName, notes);
  return {
    gear,
    reference,
    years: paired.map(({ year, fromGear, fromReference }) => ({
      year,
      caught: fromGear.fish,
      reference: fromReference.fish,
    })),
    reported: paired
      .flatMap(({ fromGear, fromReference }) => [fromGear, fromReference])
      .flatMap(({ isReported, fish }) => (isReported ? fish : [])),
  };
}

function noteIncomplete(fish: readonly FishCount[], traits: readonly Trait[], name: string, notes: Notes): void {
  const lost = totalCount(fish) - totalCount(withKnownTraits(traits, fish));
  if (lost < 1e-9) return;
  const message = `The fit by ${joinWords(traits)} leaves out ${formatCount(lost)} of the ${formatCount(totalCount(fish))} fish of "${name}", whose ${joinWords(traits, "or")} is unknown.`;
  const uneven = describeUnevenLoss(fish, traits);
  if (uneven) notes.warn("uneven-pairing", `${message} They are not a fair share: ${uneven}, which biases the fit.`);
  else notes.info(message);
}
