import { groups, least } from "d3";
import { sumOf, totalCount } from "../../common/lists.js";
import { chanceAt, chanceIn, fitRisingChance } from "../../stats/isotonic.js";

/** Fish whose length is known, and of which it is known whether they belong to a class, such as an age. */
export interface KnownFish {
  readonly length: number;
  readonly count: number;
  readonly isInClass: boolean;
}

export interface DividingLength {
  /** The least length of the longer side, or null if most fish of every length are on the same side. */
  readonly length: number | null;
  /** The side on which the class lies. */
  readonly side: "shorter" | "longer";
  /** The number of the known fish that the length puts on the wrong side. */
  readonly misplaced: number;
  isInClass(length: number): boolean;
  /** The chance that a fish of this length belongs to the class. */
  chanceInClass(length: number): number;
}

/** Finds the one length that best tells a class from the other fish, of which there must be some. */
export function findDividingLength(fish: readonly KnownFish[]): DividingLength {
  const [shorter, longer] = [divideWith(fish, "shorter"), divideWith(fish, "longer")];
  return least([shorter, longer], ({ misplaced }) => misplaced) ?? shorter;
}

function divideWith(fish: readonly KnownFish[], side: DividingLength["side"]): DividingLength {
  const belongsAbove = ({ isInClass }: KnownFish): boolean => isInClass === (side === "longer");
  const steps = fitRisingChance(
    groups(fish, ({ length }) => length).map(([x, alike]) => ({
      x,
      trials: totalCount(alike),
      successes: totalCount(alike.filter(belongsAbove)),
    })),
  );
  const [below, above] = [steps.findLast((step) => chanceIn(step) < 0.5), steps.find((step) => chanceIn(step) >= 0.5)];
  const length = below && above ? roundWithin(below.last, above.first) : null;
  const isAbove = (own: number): boolean => (length === null ? above !== undefined : own >= length);
  return {
    length,
    side,
    misplaced: sumOf(fish, (one) => (isAbove(one.length) === belongsAbove(one) ? 0 : one.count)),
    isInClass: (own) => isAbove(own) === (side === "longer"),
    chanceInClass: (own) => (side === "longer" ? chanceAt(steps, own) : 1 - chanceAt(steps, own)),
  };
}

/** A round length near the middle of a gap, above its start and not beyond its end. */
function roundWithin(start: number, end: number): number {
  const rounded = [5, 1].map((step) => step * Math.round((start + end) / 2 / step));
  return rounded.find((length) => length > start && length <= end) ?? end;
}
