import { sumOf } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatFixed, formatPercent } from "../../../src/common/numbers.js";
import { totalAge } from "../../../src/methods/composition/ages.js";
import {
  knowing,
  selectivityOf,
  type Trait,
  type Traits,
  traitsSelected,
} from "../../../src/methods/selectivity/selection.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import type { Calibration } from "./calibrate.js";
import { takenIn } from "./catches.js";

const MEASURES: Record<Trait, { readonly name: string; of(fish: Traits): number; write(value: number): string }> = {
  sex: { name: "share of females", of: ({ sex }) => Number(sex === "F"), write: (share) => formatPercent(share) },
  age: { name: "mean age", of: ({ age }) => totalAge(age ?? ""), write: (age) => formatFixed(age, 2) },
  length: {
    name: "mean length",
    of: ({ length }) => length ?? Number.NaN,
    write: (length) => `${formatFixed(length, 0)} mm`,
  },
};

const BEYOND_CHANCE = 3;

/** Warns where the corrected fish still differ from the reference's, in a trait that the fit does not use. */
export function warnOfRemainingBias({ gear, reference, years, selection }: Calibration, notes: Notes): void {
  const used = traitsSelected(selection);
  for (const trait of (["sex", "age", "length"] as const).filter((one) => !used.includes(one))) {
    const { name, of, write } = MEASURES[trait];
    const pairs = years.flatMap(({ year }) => {
      const [own, other] = [takenIn(gear, year, [...used, trait]), takenIn(reference, year, [trait])];
      if (!own || !other || own.isReported || other.isReported) return [];
      const weighted = knowing([...used, trait], own.fish).map((one) => ({
        ...one,
        weight: 1 / (selectivityOf(selection, one) ?? 1) || 0,
      }));
      const even = knowing([trait], other.fish).map((one) => ({ ...one, weight: 1 }));
      return [{ corrected: weightedMean(weighted, of), seen: weightedMean(even, of) }];
    });
    const meanOf = (side: "corrected" | "seen"): number => sumOf(pairs, (pair) => pair[side].value) / pairs.length;
    const chance = Math.sqrt(
      sumOf(pairs, ({ corrected, seen }) => (corrected.variance ?? Infinity) + (seen.variance ?? Infinity)),
    );
    if (!(Math.abs(meanOf("corrected") - meanOf("seen")) > (BEYOND_CHANCE * chance) / pairs.length + 1e-9)) continue;
    notes.warn(
      `The fit does not correct the ${name}: in the years fitted it gives ${write(meanOf("corrected"))}, against the reference's ${write(meanOf("seen"))}. ` +
        `Results that turn on ${trait}${trait === "age" ? "" : ", the eggs among them,"} keep part of the gear's bias. Try another selectivity.method.`,
    );
  }
}
