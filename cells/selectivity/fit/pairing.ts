import { AnalysisError } from "../../../src/common/errors.js";
import { totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import type { PairedYear } from "../../../src/methods/selectivity/fit.js";
import { type FishCount, knowing, type Trait } from "../../../src/methods/selectivity/selection.js";
import { isRange } from "../../../src/tally/condition.js";
import { type Catch, type Catches, catchesNamed, takenIn, yearsOf } from "./catches.js";
import type { FitKeys } from "./fit-keys.js";
import { describeUnevenLoss } from "./incomplete.js";

/** The two gears, and the years in which both fished. */
export interface Pairing {
  readonly gear: readonly Catch[];
  readonly reference: readonly Catch[];
  readonly years: readonly PairedYear[];
  /** The tallies that are printed shares, whose samples are not known. */
  readonly reported: readonly FishCount[];
}

/** `parent` is the path of the keys, for messages. */
export function pairGears(
  catches: Catches,
  keys: FitKeys,
  traits: readonly Trait[],
  parent: string,
  notes: Notes,
): Pairing {
  const { gear: gearName, reference: referenceName, years: asked } = keys;
  if (gearName === undefined || referenceName === undefined)
    throw new AnalysisError(
      `${parent}.${gearName ? "reference" : "gear"} is missing. A fit needs the gear to correct, and a reference that samples the run evenly.`,
    );
  const gear = catchesNamed(catches, gearName, `${parent}.gear`);
  const reference = catchesNamed(catches, referenceName, `${parent}.reference`);
  if (gear.some((one) => reference.includes(one)))
    throw new AnalysisError(`${parent}.gear and ${parent}.reference name the same fish. Name two different gears.`);

  const candidates = yearsOf([...gear, ...reference], asked ?? catches.included).map((year) => ({
    year,
    own: takenIn(gear, year, traits),
    other: takenIn(reference, year, traits),
  }));
  const known = `fish of known ${joinWords(traits)}`;
  const where = (hasOwn: boolean, hasOther: boolean): string[] =>
    candidates
      .filter(({ own, other }) => Boolean(own) === hasOwn && Boolean(other) === hasOther)
      .map(({ year }) => (year === null ? "the tables without years" : String(year)));
  const lone = [
    { years: where(true, false), name: gearName },
    { years: where(false, true), name: referenceName },
  ].flatMap(({ years, name }) => (years.length > 0 ? [`in ${joinFirstFew(years)} only "${name}" has ${known}`] : []));
  const unfished =
    asked && !isRange(asked) ? asked.filter((typed) => !candidates.some(({ year }) => year === Number(typed))) : [];
  if (unfished.length > 0)
    throw new AnalysisError(
      `${parent}.years names ${joinFirstFew(unfished)}, when neither gear has any fish. Correct the list.`,
    );
  if (where(true, true).length === 0) {
    const why = lone.length > 0 ? lone.join(", and ") : `neither has ${known} in the years asked for`;
    throw new AnalysisError(
      `No year has both gears to fit to: ${why}. Name years that have both under ${parent}.years, and check that each table has a year or a date.`,
    );
  }
  if (lone.length > 0 && asked)
    throw new AnalysisError(
      `${parent}.years names a year with one gear: ${lone.join(", and ")}. List only years that have both, such as [${where(true, true).join(", ")}].`,
    );
  if (lone.length > 0)
    notes.warn(
      `A year with one gear cannot be fitted: ${lone.join(", and ")}. To confirm the rest, set ${parent}.years: [${where(true, true).join(", ")}].`,
    );
  if (where(false, false).length > 0)
    notes.info(
      `Neither gear has ${known} in ${joinFirstFew(where(false, false))}, so the fit by ${joinWords(traits)} is to ${joinFirstFew(where(true, true))}.`,
    );

  const paired = candidates.flatMap(({ year, own, other }) => (own && other ? [{ year, own, other }] : []));
  for (const [side, name] of [
    ["own", gearName],
    ["other", referenceName],
  ] as const)
    noteIncomplete(
      paired.flatMap((year) => year[side].fish),
      traits,
      name,
      notes,
    );
  return {
    gear,
    reference,
    years: paired.map(({ year, own, other }) => ({ year, caught: own.fish, reference: other.fish })),
    reported: paired
      .flatMap(({ own, other }) => [own, other])
      .flatMap(({ isReported, fish }) => (isReported ? fish : [])),
  };
}

function noteIncomplete(fish: readonly FishCount[], traits: readonly Trait[], name: string, notes: Notes): void {
  const lost = totalCount(fish) - totalCount(knowing(traits, fish));
  if (lost < 1e-9) return;
  const message = `The fit by ${joinWords(traits)} leaves out ${formatCount(lost)} of the ${formatCount(totalCount(fish))} fish of "${name}", whose ${joinWords(traits, "or")} is unknown.`;
  const uneven = describeUnevenLoss(fish, traits);
  if (uneven) notes.warn(`${message} They are not a fair share: ${uneven}, which biases the fit.`);
  else notes.info(message);
}
