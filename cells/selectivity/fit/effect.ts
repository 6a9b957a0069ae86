import { groups } from "d3";
import { compareNaturally } from "../../../src/common/words.js";
import { totalAge } from "../../../src/methods/composition/ages.js";
import { meanLengthOf } from "../../../src/methods/selectivity/classes.js";
import {
  type Classing,
  type FishCount,
  knowing,
  type Selection,
  selectivityOf,
  type Traits,
} from "../../../src/methods/selectivity/selection.js";
import { type Catch, takenIn } from "./catches.js";
import { averageShares, type Shares, type Sides } from "./contrast.js";
import type { AppliedSelectivity } from "./in-force.js";

/** The gear's fish as caught and as corrected, beside the reference's. */
export interface Effect {
  readonly byAge: readonly (Traits & Shares)[];
  readonly byLength: readonly (Traits & Shares)[];
  /** Mean lengths in place of shares. */
  readonly lengthAtAge: readonly (Pick<Traits, "age"> & Shares)[];
}

export const NO_EFFECT: Effect = { byAge: [], byLength: [], lengthAtAge: [] };

export function effectOf(
  sides: Sides,
  { selection, byLength }: AppliedSelectivity,
  age: NonNullable<Classing["age"]>,
  bin: number,
): Effect {
  if (!selection) return NO_EFFECT;
  const bySexAge = averageShares(sides, { sex: true, age }, selection);
  return {
    byAge: bySexAge.length > 0 ? bySexAge : averageShares(sides, { age }, selection),
    byLength: averageShares(sides, { length: bin }, byLength ?? selection),
    lengthAtAge: byLength ? lengthAtAge(sides, byLength) : [],
  };
}

function lengthAtAge({ gear, reference, years }: Sides, selection: Selection): Effect["lengthAtAge"] {
  const byAge = (catches: readonly Catch[]): [string, FishCount[]][] =>
    groups(
      years.flatMap(({ year }) => knowing(["age", "length"], takenIn(catches, year, ["age", "length"])?.fish ?? [])),
      ({ age }) => String(totalAge(age ?? "")),
    );
  const others = new Map(byAge(reference).map(([age, fish]) => [age, meanLengthOf(fish)]));
  return byAge(gear)
    .sort(([a], [b]) => compareNaturally(a, b))
    .map(([age, fish]) => ({
      age,
      caught: meanLengthOf(fish),
      corrected: meanLengthOf(fish.map((one) => ({ ...one, count: one.count / (selectivityOf(selection, one) ?? 1) }))),
      reference: others.get(age) ?? null,
    }));
}
