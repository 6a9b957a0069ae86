import { concat } from "../../../src/common/lists.js";
import { meanLengthAtAge, meanShares } from "../../../src/methods/selectivity/compositions.js";
import type { Classification, Selection } from "../../../src/methods/selectivity/selection.js";
import type { AppliedSelectivity } from "./adjustments.js";
import { fishInYear, type GearCatch } from "./catches.js";
import { type GearsToCompare, gearCompositions } from "./gear-compositions.js";
import type { CorrectionEffect } from "./result.js";

export const NO_EFFECT: CorrectionEffect = { byAge: [], byLength: [], lengthAtAge: [] };

/**
 * Each list is empty if no table lets the selectivity be applied to such classes. `bin` is the width of a length
 * class.
 */
export function correctionEffect(
  gears: GearsToCompare,
  { selection, byLength }: AppliedSelectivity,
  age: NonNullable<Classification["age"]>,
  bin: number,
): CorrectionEffect {
  if (!selection) return NO_EFFECT;
  const sharesBy = (classing: Classification, applied: Selection) =>
    meanShares(gearCompositions(gears, classing, applied), applied);
  const agedAndMeasured = (catches: readonly GearCatch[]) =>
    concat(gears.years.map(({ year }) => fishInYear(catches, year, ["age", "length"])?.fish ?? []));
  const bySexAndAge = sharesBy({ sex: true, age }, selection);
  return {
    byAge: bySexAndAge.length > 0 ? bySexAndAge : sharesBy({ age }, selection),
    byLength: sharesBy({ length: bin }, byLength ?? selection),
    lengthAtAge: byLength
      ? meanLengthAtAge(agedAndMeasured(gears.gear), agedAndMeasured(gears.reference), byLength)
      : [],
  };
}
