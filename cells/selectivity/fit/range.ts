import { extent, greatest, least } from "d3";
import { at, sum, totalCount, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { classesOf } from "../../../src/methods/selectivity/classes.js";
import {
  type Classing,
  type FishCount,
  knowing,
  type Traits,
  traitsIn,
} from "../../../src/methods/selectivity/selection.js";
import { classWords } from "../../common/names.js";
import { fitKeys } from "./assumption.js";
import { catches, takenIn, yearsOf } from "./catches.js";
import { fits } from "./fits.js";

type Limits = readonly [least: number, greatest: number];

export interface Ranges {
  readonly fitted: Limits;
  readonly corrected: Limits;
}

/** The gear's catch in the years fitted against that in the other years, which the fit is trusted to correct. */
export interface Reach {
  /** Shares of a year's catch. `outside` lists the years beyond the fitted range by more than chance. */
  readonly classes: readonly (Traits & Ranges & { readonly outside: readonly (number | null)[] })[];
  readonly length: Ranges | null;
}

interface Year {
  readonly year: number | null;
  readonly isFitted: boolean;
  readonly fish: readonly FishCount[];
}

// In standard errors. A long series has many classes and years, so a lesser gap would nearly always be found.
const BEYOND_CHANCE = 3;

export const extrapolationCheck = defineNode({
  name: "reach of the fit",
  inputs: { fits, catches, keys: fitKeys },
  compute: ({ fits: { adopted }, catches, keys }, notes): Reach => {
    const isFitted = (year: number | null): boolean => adopted.years.some((own) => own.year === year);
    const wanted = yearsOf(adopted.gear).filter(
      (year) => isFitted(year) || yearsOf(adopted.gear, catches.included).includes(year),
    );
    const yearsWith = (classing: Classing): Year[] => {
      const years = wanted.flatMap((year) => {
        const taken = takenIn(adopted.gear, year, traitsIn(classing));
        return taken && !taken.isReported
          ? [{ year, isFitted: isFitted(year), fish: knowing(traitsIn(classing), taken.fish) }]
          : [];
      });
      return new Set(years.map((year) => year.isFitted)).size === 2 ? years : [];
    };
    const classing = [{ sex: true, age: {} }, { age: {} }].find((one) => yearsWith(one).length > 0);
    return {
      classes: classing ? classRanges(classing, yearsWith(classing), adopted.model.method === "length", notes) : [],
      length: lengthRanges(yearsWith({ length: keys.bin }), keys.bin, notes),
    };
  },
});

function rangesOf<Item extends { isFitted: boolean }>(
  items: readonly Item[],
  valueFor: (item: Item) => number,
): Ranges {
  const limits = (isFitted: boolean): Limits => {
    const [low = 0, high = 0] = extent(
      items.filter((item) => item.isFitted === isFitted),
      valueFor,
    );
    return [low, high];
  };
  return { fitted: limits(true), corrected: limits(false) };
}

function classRanges(classing: Classing, years: readonly Year[], isByLength: boolean, notes: Notes): Reach["classes"] {
  const classes = classesOf(
    classing,
    years.flatMap(({ fish }) => fish),
  );
  const counted = years.map((year) => ({ ...year, counts: classes.count(year.fish) }));
  const rows = classes.list.map((fish, k) => {
    const shares = counted.map(({ year, isFitted, counts }) => ({
      year,
      isFitted,
      size: sum(counts),
      share: at(counts, k) / sum(counts),
    }));
    const fitted = shares.filter(({ isFitted }) => isFitted);
    const edges = [least(fitted, ({ share }) => share), greatest(fitted, ({ share }) => share)];
    const beyond = shares
      .map((own) => {
        const gaps = edges.map((edge = own, side) => {
          const pooled = (own.share * own.size + edge.share * edge.size) / (own.size + edge.size);
          const chance = Math.sqrt(pooled * (1 - pooled) * (1 / own.size + 1 / edge.size));
          return ((2 * side - 1) * (own.share - edge.share)) / chance || 0;
        });
        return { ...own, gap: Math.max(...gaps) };
      })
      .filter(({ gap }) => gap > BEYOND_CHANCE);
    return {
      row: { ...fish, ...rangesOf(shares, ({ share }) => share), outside: beyond.map(({ year }) => year) },
      beyond,
    };
  });
  const found = rows.flatMap(({ row, beyond }) => beyond.map((own) => ({ ...own, row })));
  const worst = greatest(found, ({ gap }) => gap);
  if (worst) {
    const outside = years
      .filter(({ year }) => found.some((own) => own.year === year))
      .map(({ year }) => String(year ?? "the table without years"));
    notes.warn(
      `The catch of ${joinFirstFew(outside)} lies outside the range of the years fitted, so its correction is an extrapolation. ` +
        `The furthest is ${worst.year ?? "that table"}, when ${classWords(worst.row)} were ${formatPercent(worst.share)} of it, against ${unique(worst.row.fitted.map((share) => formatPercent(share))).join(" to ")} in those years.` +
        (isByLength ? "" : " A fit by length may carry further, if its lengths stay in range."),
    );
  }
  return rows.map(({ row }) => row);
}

function lengthRanges(years: readonly Year[], bin: number, notes: Notes): Ranges | null {
  if (years.length === 0) return null;
  const fish = years.flatMap(({ year, isFitted, fish }) =>
    fish.map(({ length, count }) => ({ year, isFitted, count, length: length ?? 0 })),
  );
  const ranges = rangesOf(fish, ({ length }) => length);
  const [low, high] = ranges.fitted;
  const outside = fish.filter(({ length }) => length < low - bin || length > high + bin);
  if (outside.length > 0) {
    notes.warn(
      `The lengths of ${formatCount(totalCount(outside))} fish to be corrected, in ${joinFirstFew(unique(outside.map(({ year }) => String(year ?? "the table without years"))))}, ` +
        `lie outside the range of the years fitted, ${formatNumber(low)} to ${formatNumber(high)} mm. Their weights are an extrapolation: check those lengths.`,
    );
  }
  return ranges;
}
