import { at } from "../../common/lists.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { seededRandom } from "../../stats/random.js";
import { collectDraws, countResampler, percentileEstimate } from "../../stats/resampling.js";
import { correctedShares, sortIntoClasses } from "./classes.js";
import type { FittedCatches } from "./refit.js";
import { createRefitter } from "./refit.js";
import {
  type Classification,
  type FishCount,
  selectionParameters,
  selectivityOf,
  traitsSelected,
} from "./selection.js";
import { createMeasurer, type Measures, mapMeasures } from "./series.js";

export interface WeightedYear {
  readonly fish: readonly FishCount[];
  readonly weights: readonly number[];
}

/** A tally that stands both in the fit and in the series is one object, and so is redrawn once for both. */
export interface SeriesResampling {
  readonly classing: Classification;
  readonly years: readonly WeightedYear[];
  /** The fit is undefined where the selectivity is assumed. */
  readonly fit: (FittedCatches & { readonly baseline: string | undefined }) | undefined;
  readonly draws: number;
  readonly seed: number;
  readonly confidence: number;
}

export interface SeriesIntervals {
  readonly years: readonly Measures<KnownEstimate>[];
  readonly parameters: Readonly<Record<string, KnownEstimate>>;
  /** The number of refits that did not converge, and are kept where their search ended. */
  readonly unsettled: number;
  /** The number of draws that gave no composition, and are left out. */
  readonly failed: number;
}

/**
 * Gives percentile intervals for a corrected series. Each draw resamples both gears within each year, refits, and
 * scales each fish's weight by the change in its selectivity, so the intervals follow weights that were moved by hand.
 */
export function* resampleSeries({
  classing,
  years,
  fit,
  draws,
  seed,
  confidence,
}: SeriesResampling): Generator<number, SeriesIntervals> {
  const redraw = countResampler(seededRandom(seed));
  const classes = sortIntoClasses(
    classing,
    years.flatMap(({ fish }) => fish),
  );
  const measure = createMeasurer(classes.list);
  const refitTo = fit && createRefitter(fit);
  const inFit = fit?.years.flatMap(({ caught, reference }) => [...caught, ...reference]) ?? [];
  const reported = new Set(fit?.reported);

  // Fish of one kind share a selectivity, so it is found once a draw for each kind.
  const kinds = new Map<string, { fish: FishCount; change: number | undefined }>();
  const findKind = (fish: FishCount) => {
    const key = fit
      ? traitsSelected(fit.selection)
          .map((trait) => fish[trait])
          .join()
      : "";
    return kinds.get(key) ?? kinds.set(key, { fish, change: 1 }).get(key);
  };
  const series = years.map(({ fish, weights }) =>
    fish
      .map((tally, index) => ({ tally, weight: at(weights, index), position: classes.positionOf(tally) }))
      .filter(({ weight }) => weight > 0)
      .map((entry) => ({ ...entry, kind: findKind(entry.tally) })),
  );
  const compose = (readCount: (tally: FishCount) => number): Measures[] =>
    series.map((fish) =>
      measure(
        correctedShares(
          fish.map(({ tally, weight, position, kind }) => ({
            position,
            count: weight * readCount(tally),
            selectivity: kind?.change,
          })),
          classes.list.length,
        ),
      ),
    );

  const observed = compose(({ count }) => count);
  const attempts = yield* collectDraws(draws, () => {
    const counts = new Map(inFit.map((tally) => [tally, reported.has(tally) ? tally.count : redraw(tally.count)]));
    const readCount = (tally: FishCount): number => counts.get(tally) ?? redraw(tally.count);
    const refit = refitTo?.(readCount);
    if (fit && refit) {
      for (const kind of kinds.values()) {
        const [now, before] = [refit, fit].map(({ selection }) => selectivityOf(selection, kind.fish));
        kind.change = now === undefined || before === undefined ? undefined : now / before;
      }
    }
    return {
      years: compose(readCount),
      parameters: refit ? selectionParameters(refit.selection, fit?.baseline) : {},
      isUnsettled: refit?.detail.unsettled !== undefined,
    };
  });
  const drawn = attempts.filter((attempt) => attempt.years.every((year) => year.classes.every(Number.isFinite)));
  const summarise = (value: number, read: (draw: (typeof drawn)[number]) => number): KnownEstimate =>
    percentileEstimate(value, drawn.map(read), confidence);
  const fittedParameters = Object.entries(fit ? selectionParameters(fit.selection, fit.baseline) : {});
  return {
    years: observed.map((year, index) =>
      mapMeasures(year, (value, pick) => summarise(value, (draw) => pick(at(draw.years, index)))),
    ),
    parameters: Object.fromEntries(
      fittedParameters.map(([name, value]) => [
        name,
        summarise(value, ({ parameters }) => parameters[name] ?? Number.NaN),
      ]),
    ),
    unsettled: drawn.filter(({ isUnsettled }) => isUnsettled).length,
    failed: draws - drawn.length,
  };
}
