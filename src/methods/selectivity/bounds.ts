import { at } from "../../common/lists.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { seededRandom } from "../../stats/random.js";
import { countResampler, percentileEstimate } from "../../stats/resampling.js";
import { classesOf, correctedShares } from "./classes.js";
import { createFitter, type PairedYear, type SelectivityModel } from "./fit.js";
import {
  type Classing,
  type FishCount,
  parametersOf,
  type Selection,
  selectivityOf,
  traitsSelected,
} from "./selection.js";
import { type Measures, mapMeasures, measuresOf } from "./series.js";

export interface WeightedYear {
  readonly fish: readonly FishCount[];
  readonly weights: readonly number[];
}

/** A tally that stands both in the fit and in the series is one object, and so is redrawn once for both. */
export interface Resampling {
  readonly classing: Classing;
  readonly years: readonly WeightedYear[];
  /** Undefined where the selectivity is assumed. */
  readonly fit:
    | {
        readonly model: SelectivityModel;
        readonly years: readonly PairedYear[];
        readonly selection: Selection;
        readonly baseline: string | undefined;
        /** Printed shares, which cannot be redrawn. */
        readonly reported: readonly FishCount[];
      }
    | undefined;
  readonly draws: number;
  readonly seed: number;
  readonly confidence: number;
}

export interface Bounds {
  readonly years: readonly Measures<KnownEstimate>[];
  readonly parameters: Readonly<Record<string, KnownEstimate>>;
  /** Refits that did not converge, and are kept where their search ended. */
  readonly unsettled: number;
  /** Draws that gave no composition, and are left out. */
  readonly failed: number;
}

/**
 * Percentile intervals for a corrected series. Each draw resamples both gears within each year, refits, and scales each
 * fish's weight by the change in its selectivity. So the intervals follow weights that were moved from the fit.
 */
export function* resampleSeries({
  classing,
  years,
  fit,
  draws,
  seed,
  confidence,
}: Resampling): Generator<number, Bounds> {
  const redraw = countResampler(seededRandom(seed));
  const classes = classesOf(
    classing,
    years.flatMap(({ fish }) => fish),
  );
  const measure = measuresOf(classes.list);
  const fitter = fit && createFitter(fit.model, fit.years);
  const inFit = fit?.years.flatMap(({ caught, reference }) => [...caught, ...reference]) ?? [];
  const reported = new Set(fit?.reported);

  // Fish of one kind share a selectivity, so it is found once a draw for each kind.
  const kinds = new Map<string, { fish: FishCount; change: number | undefined }>();
  const kindOf = (fish: FishCount) => {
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
      .map((one) => ({ ...one, kind: kindOf(one.tally) })),
  );
  const compose = (countOf: (tally: FishCount) => number): Measures[] =>
    series.map((fish) =>
      measure(
        correctedShares(
          fish.map(({ tally, weight, position, kind }) => ({
            position,
            count: weight * countOf(tally),
            selectivity: kind?.change,
          })),
          classes.list.length,
        ),
      ),
    );

  const observed = compose(({ count }) => count);
  const drawn: { years: Measures[]; parameters: Record<string, number> }[] = [];
  let unsettled = 0;
  for (let draw = 0; draw < draws; draw++) {
    const counts = new Map(inFit.map((tally) => [tally, reported.has(tally) ? tally.count : redraw(tally.count)]));
    const countOf = (tally: FishCount): number => counts.get(tally) ?? redraw(tally.count);
    const refit = fitter?.fit(fitter.pairs(countOf), fit?.selection);
    if (fit && refit) {
      for (const kind of kinds.values()) {
        const [now, before] = [refit, fit].map(({ selection }) => selectivityOf(selection, kind.fish));
        kind.change = now === undefined || before === undefined ? undefined : now / before;
      }
    }
    const own = compose(countOf);
    if (own.every((year) => year.classes.every(Number.isFinite))) {
      drawn.push({ years: own, parameters: refit ? parametersOf(refit.selection, fit?.baseline) : {} });
      if (refit?.detail.unsettled !== undefined) unsettled++;
    }
    if (draw % 25 === 0) yield draw / draws;
  }
  return {
    years: observed.map((year, y) =>
      mapMeasures(year, (value, pick) =>
        percentileEstimate(
          value,
          drawn.map((one) => pick(at(one.years, y))),
          confidence,
        ),
      ),
    ),
    parameters: Object.fromEntries(
      Object.entries(fit ? parametersOf(fit.selection, fit.baseline) : {}).map(([name, value]) => [
        name,
        percentileEstimate(
          value,
          drawn.map(({ parameters }) => parameters[name] ?? Number.NaN),
          confidence,
        ),
      ]),
    ),
    unsettled,
    failed: draws - drawn.length,
  };
}
