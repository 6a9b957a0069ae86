import { greatest } from "d3";
import { totalCount, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import {
  type ClassRange,
  classRanges,
  type GearYear,
  lengthRanges,
  type Ranges,
} from "../../../src/methods/selectivity/extrapolation.js";
import { type Classification, traitsIn, withKnownTraits } from "../../../src/methods/selectivity/selection.js";
import { classWords } from "../../common/names.js";
import { fitKeys } from "./assumption.js";
import { catches, catchYears, fishInYear } from "./catches.js";
import { fits } from "./fits.js";
import type { CatchRanges } from "./result.js";

/** Warns where the fit is used to correct years whose catch is unlike that of the years fitted. */
export const extrapolationCheck = defineNode({
  name: "reach of the fit",
  inputs: { fits, catches, keys: fitKeys },
  compute: ({ fits: { adopted }, catches, keys }, notes): CatchRanges => {
    const isFitted = (year: number | null): boolean => adopted.years.some((fitted) => fitted.year === year);
    const included = catchYears(adopted.gear, catches.included);
    const wanted = catchYears(adopted.gear).filter((year) => isFitted(year) || included.includes(year));
    const yearsWith = (classing: Classification): GearYear[] => {
      const traits = traitsIn(classing);
      const years = wanted.flatMap((year) => {
        const sample = fishInYear(adopted.gear, year, traits);
        return sample && !sample.isReported
          ? [{ year, isFitted: isFitted(year), fish: withKnownTraits(traits, sample.fish) }]
          : [];
      });
      // There is nothing to compare unless some years were fitted and some were not.
      return years.some((year) => year.isFitted) && years.some((year) => !year.isFitted) ? years : [];
    };
    const classing = [{ sex: true, age: {} }, { age: {} }].find((candidate) => yearsWith(candidate).length > 0);
    return {
      classes: classing ? checkClasses(classing, yearsWith(classing), adopted.model.method === "length", notes) : [],
      length: checkLengths(yearsWith({ length: keys.bin }), keys.bin, notes),
    };
  },
});

function checkClasses(
  classing: Classification,
  years: readonly GearYear[],
  isByLength: boolean,
  notes: Notes,
): ClassRange[] {
  const { ranges, outliers } = classRanges(classing, years);
  const worst = greatest(outliers, ({ z }) => z);
  if (worst) {
    const outside = years.filter(({ year }) => outliers.some((outlier) => outlier.year === year)).map(nameYear);
    const fittedRange = unique(worst.range.fitted.map((share) => formatPercent(share))).join(" to ");
    notes.warn(
      "extrapolated-catch",
      `The catch of ${joinFirstFew(outside)} lies outside the range of the years fitted, so its correction is an extrapolation. ` +
        `The furthest is ${worst.year ?? "that table"}, when ${classWords(worst.range)} were ${formatPercent(worst.share)} of it, against ${fittedRange} in those years.` +
        (isByLength ? "" : " A fit by length may carry further, if its lengths stay in range."),
    );
  }
  return ranges;
}

function checkLengths(years: readonly GearYear[], bin: number, notes: Notes): Ranges | null {
  if (years.length === 0) return null;
  const { ranges, outliers } = lengthRanges(years, bin);
  const [low, high] = ranges.fitted;
  if (outliers.length > 0) {
    notes.warn(
      "extrapolated-lengths",
      `The lengths of ${formatCount(totalCount(outliers))} fish to be corrected, in ${joinFirstFew(unique(outliers.map(nameYear)))}, ` +
        `lie outside the range of the years fitted, ${formatNumber(low)} to ${formatNumber(high)} mm. Their weights are an extrapolation: check those lengths.`,
    );
  }
  return ranges;
}

function nameYear({ year }: { readonly year: number | null }): string {
  return String(year ?? "the table without years");
}
