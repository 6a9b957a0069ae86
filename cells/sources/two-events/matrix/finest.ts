import { range } from "d3";
import { at, unique } from "../../../../src/common/lists.js";
import { parseDecimal, tidyNumber } from "../../../../src/common/numbers.js";
import type { Pooling, StratifiedRecaptures } from "../../../../src/methods/two-events/stratified-recaptures.js";
import { stratumAt } from "../../../../src/tally/assign.js";
import type { Events, Side } from "../../../../src/tally/fish-set.js";
import { type BothStrata, type Deductions, listByStratum } from "../../../../src/tally/recapture-matrix.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import type { OrderedStrata, Strata } from "../../../../src/tally/strata.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { areDividedAlike } from "./edits.js";

/** The study at the finest strata that its tables allow, of which every other stratification is a pooling. */
interface FinestStrata {
  readonly division: BothStrata;
  readonly listing: StratifiedRecaptures;
  /** The pooling that gives the notebook's strata. */
  readonly current: Pooling;
}

const MOST_POINTS = 400;

/**
 * Whether the strata have an order. Dates and numbers, a matrix's strata among them, are pooled only with their
 * neighbours. Sites may be pooled with any.
 */
export function isOrdered(strata: Strata): boolean {
  return strata.kind !== "categories" || strata.levels.flat().every((level) => parseDecimal(level) !== undefined);
}

export function finestStrata(
  events: Events,
  choice: StrataChoice,
  division: BothStrata,
  deductions: Deductions | undefined,
): FinestStrata {
  const { release, recovery } = division;
  const lag = choice.lag ?? 0;
  const sharedBreaks =
    areDividedAlike(choice, division) && release.kind === "ordered" && recovery.kind === "ordered"
      ? possibleBreaks(release, (point) => !splitsRange(recovery, point + lag))
      : undefined;
  const refine = (side: Side): { strata: Strata; groups: number[] } => {
    const strata = division[side];
    if (strata.kind === "single") return { strata, groups: [0] };
    if (strata.kind === "categories") {
      const levels = strata.levels.flat();
      const groups = strata.levels.flatMap((pooled, group) => pooled.map(() => group));
      return { strata: { ...strata, levels: levels.map((level) => [level]), labels: levels }, groups };
    }
    const breaks =
      sharedBreaks?.map((point) => tidyNumber(side === "release" ? point : point + lag)) ?? possibleBreaks(strata);
    const groups = [0, ...breaks.map(stratumAt(strata))];
    return { strata: { ...strata, breaks, labels: groups.map(() => "") }, groups };
  };
  const [rows, columns] = [refine("release"), refine("recovery")];
  const finest = { release: rows.strata, recovery: columns.strata };
  return {
    division: finest,
    listing: listByStratum(events, finest, deductions),
    current: { release: rows.groups, recovery: columns.groups },
  };
}

function splitsRange({ catches }: OrderedStrata, point: number): boolean {
  return catches.some(({ first, last }) => first < point && point <= last);
}

/**
 * The points at which a break may stand: on each day, or at each value, after the event's first, but never within
 * a tallied range.
 */
function possibleBreaks(strata: OrderedStrata, isAllowed: (point: number) => boolean = () => true): number[] {
  const { first, last } = coveringSpan(strata.catches) ?? { first: 0, last: 0 };
  const sortedUnique = (points: number[]): number[] => unique(points).sort((a, b) => a - b);
  const points = (
    strata.scale === "date"
      ? range(first + 1, last + 1)
      : sortedUnique(strata.catches.map((fish) => fish.first)).slice(1)
  ).filter((point) => !splitsRange(strata, point) && isAllowed(point));
  const stride = Math.ceil(points.length / MOST_POINTS);
  return sortedUnique([...range(0, points.length, stride).map((index) => at(points, index)), ...strata.breaks]);
}
