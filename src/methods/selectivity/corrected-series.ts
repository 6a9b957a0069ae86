import { at, totalCount } from "../../common/lists.js";
import { effectiveSize } from "../../stats/weighted-mean.js";
import { asShares, meanAbsoluteDeviation, sortIntoClasses } from "./classes.js";
import type { Classification, FishCount, Traits } from "./selection.js";
import type { Measures } from "./series.js";
import { agesIn, createMeasurer, mapMeasures } from "./series.js";

/** One year's fish of known class, each with the weight that corrects it. */
interface YearToCorrect {
  readonly year: number | null;
  readonly fish: readonly FishCount[];
  readonly weights: readonly number[];
  /** The same year in another series, for comparison. `isReported` marks printed shares, which are not counts. */
  readonly beside: { readonly fish: readonly FishCount[]; readonly isReported: boolean } | undefined;
}

interface SeriesValues {
  readonly caught: number;
  readonly corrected: number;
  /** The value in the series that is set beside this one. */
  readonly beside: number | null;
}

export interface SeriesYear {
  readonly year: number | null;
  readonly n: number;
  /** Kish's effective sample size of the weighted fish. */
  readonly effective: number;
  readonly classes: readonly (Pick<Traits, "sex" | "age"> & { readonly n: number } & SeriesValues)[];
  readonly byAge: readonly ({ readonly age: string } & SeriesValues)[];
  readonly females: SeriesValues | null;
  readonly meanAge: SeriesValues | null;
  /** The mean absolute deviation of the corrected shares from those of the series beside. */
  readonly deviation: number | null;
}

/** Each year's composition as caught and as corrected (Hamazaki 2018), over classes that are the same for all years. */
export function correctSeries(classing: Classification, years: readonly YearToCorrect[]): SeriesYear[] {
  const allFish = [...years.flatMap(({ fish }) => fish), ...years.flatMap(({ beside }) => beside?.fish ?? [])];
  const classes = sortIntoClasses(classing, allFish);
  const measure = createMeasurer(classes.list);
  const ages = agesIn(classes.list);

  // Printed shares are shown as printed, though they may not add up to 1. Only their mean age is rescaled.
  const sharesBeside = ({ beside }: YearToCorrect): number[] | undefined =>
    beside && (beside.isReported ? classes.count(beside.fish) : asShares(classes.count(beside.fish)));
  const measureBeside = (shares: readonly number[]): Measures => ({
    ...measure(shares),
    meanAge: measure(asShares(shares)).meanAge,
  });

  return years.map((entry) => {
    const { year, fish, weights } = entry;
    const weightByTally = new Map(fish.map((tally, index) => [tally, at(weights, index)]));
    const counts = classes.count(fish);
    const shares = asShares(classes.count(fish, (tally) => tally.count * (weightByTally.get(tally) ?? 0)));
    const otherShares = sharesBeside(entry);
    const caught = measure(asShares(counts));
    const beside = otherShares && measureBeside(otherShares);
    const values = mapMeasures(measure(shares), (corrected, pick) => ({
      caught: pick(caught),
      corrected,
      beside: beside ? pick(beside) : null,
    }));
    return {
      year,
      n: totalCount(fish),
      effective: effectiveSize(fish.map(({ count }, index) => ({ count, weight: at(weights, index) }))),
      classes: classes.list.map(({ sex, age }, k) => ({ sex, age, n: at(counts, k), ...at(values.classes, k) })),
      byAge: ages.map((age, k) => ({ age, ...at(values.byAge, k) })),
      females: values.females,
      meanAge: values.meanAge,
      deviation: otherShares
        ? meanAbsoluteDeviation(shares, otherShares, (k) => at(counts, k) + at(otherShares, k) > 0)
        : null,
    };
  });
}
