import { sumOf, totalCount } from "../common/lists.js";
import { type DividingLength, findDividingLength } from "../methods/composition/dividing-length.js";
import { type Exclusion, testCondition } from "./condition.js";
import { type FishSet, isRecorded, requireMargin } from "./fish-set.js";
import { groupBy, hasColumns, type Value } from "./margin.js";

export const AGE_KEY = "include.age";

/** A set of fish, and its columns of age and length, or the one of them that it has. */
export interface Judged {
  readonly fishSet: FishSet;
  readonly columns: readonly string[];
}

/** Decides which fish are of the ages left out: by their age if they have one, and otherwise by their length. */
export interface AgeJudge {
  /** It is undefined unless some fish have both an age and a length. */
  readonly division: DividingLength | undefined;
  readonly aged: number;
  /** The number of aged fish that are of the ages left out. */
  readonly excluded: number;
  readonly agedAndMeasured: number;
  leavesOut(columns: readonly string[], values: readonly Value[]): boolean;
  tally(judged: Judged): AgeTally;
}

interface AgeTally {
  readonly kept: number;
  /** The unaged fish that go by their length, and those of them that are left out. */
  readonly byLength: number;
  readonly leftOutByLength: number;
  /** The unaged fish that cannot go by their length, and are kept. */
  readonly unjudged: number;
  /** How many of each kind are expected to be kept or left out wrongly. */
  readonly wrongByLength: number;
  readonly wrongUnjudged: number;
}

interface Traits {
  /** Whether the fish's age is one that is left out. It is null for the unaged. */
  readonly isExcluded: boolean | null;
  readonly length: number | null;
}

/** Chooses both age and length if one table has them together, and otherwise what there is. */
export function withJudgedColumns(fishSet: FishSet): Judged {
  const recorded = ["age", "length"].filter((column) => isRecorded(fishSet, column));
  return { fishSet, columns: fishSet.margins.some((margin) => hasColumns(margin, recorded)) ? recorded : ["age"] };
}

export function createAgeJudge(exclusion: Exclusion, all: readonly Judged[]): AgeJudge {
  const readTraits = (columns: readonly string[], values: readonly Value[]): Traits => {
    const [age = null, length] = ["age", "length"].map(
      (trait) => values[columns.findIndex((column) => column.endsWith(trait))],
    );
    return {
      isExcluded: age === null ? null : testCondition(exclusion, "age", age, AGE_KEY) === "fail",
      length: typeof length === "number" ? length : null,
    };
  };
  const listFish = ({ fishSet, columns }: Judged) =>
    groupBy(requireMargin(fishSet, columns, AGE_KEY), columns)
      .filter(({ count }) => count > 0)
      .map(({ values, count }) => ({ count, ...readTraits(columns, values) }));

  const aged = all.flatMap(listFish).filter(({ isExcluded }) => isExcluded !== null);
  const known = aged.flatMap(({ length, count, isExcluded }) =>
    length === null ? [] : [{ length, count, isInClass: isExcluded === true }],
  );
  const division = known.length > 0 ? findDividingLength(known) : undefined;
  const excluded = totalCount(aged.filter(({ isExcluded }) => isExcluded));
  const isLeftOut = ({ isExcluded, length }: Traits): boolean =>
    isExcluded ?? (length !== null && division?.isInClass(length) === true);

  function tally(judged: Judged): AgeTally {
    const fish = listFish(judged);
    const unaged = fish.filter(({ isExcluded }) => isExcluded === null);
    const measured = unaged.flatMap((one) =>
      one.length !== null && division ? [{ ...one, chance: division.chanceInClass(one.length) }] : [],
    );
    const unjudged = totalCount(unaged) - totalCount(measured);
    return {
      kept: totalCount(fish.filter((one) => !isLeftOut(one))),
      byLength: totalCount(measured),
      leftOutByLength: totalCount(measured.filter(isLeftOut)),
      unjudged,
      wrongByLength: sumOf(measured, (one) => one.count * (isLeftOut(one) ? 1 - one.chance : one.chance)),
      wrongUnjudged: (unjudged * excluded) / totalCount(aged),
    };
  }

  return {
    division,
    aged: totalCount(aged),
    excluded,
    agedAndMeasured: totalCount(known),
    leavesOut: (columns, values) => isLeftOut(readTraits(columns, values)),
    tally,
  };
}
