import { binDraws, type Histogram } from "../../stats/histogram.js";
import { deriveSeed, seededRandom } from "../../stats/random.js";
import type { Resampled } from "../../stats/resampling.js";
import { collectDraws, summariseDraws } from "../../stats/resampling.js";
import { historySampler, pooledCounts } from "./capture-histories.js";
import { chapmanPosterior } from "./chapman-posterior.js";
import type { Side, StratifiedCounts } from "./counts.js";
import type { DarrochModel } from "./darroch/solution.js";
import type { EstimatorValues } from "./estimators.js";
import { applyEstimator } from "./estimators.js";

interface SummaryWithHistogram extends Resampled {
  readonly histogram: Histogram;
}

export interface Bootstrap {
  readonly chapman: SummaryWithHistogram;
  readonly posterior: Resampled;
  readonly darroch: SummaryWithHistogram & { readonly singular: number; readonly notAdmissible: number };
  /** Darroch's estimate less Chapman's, draw by draw. */
  readonly difference: SummaryWithHistogram;
  readonly byRelease: readonly Resampled[] | null;
  readonly byRecovery: readonly Resampled[] | null;
}

export interface BootstrapPlan {
  readonly table: StratifiedCounts;
  readonly model: DarrochModel;
  readonly draws: number;
  readonly seed: number;
  readonly confidence: number;
}

/** Both estimators' values for one table. A value that the table does not give is NaN. */
interface BothEstimates {
  readonly chapman: number;
  readonly darroch: number;
  readonly isSingular: boolean;
  readonly sizes: EstimatorValues["sizes"];
}

function applyBoth(table: StratifiedCounts, model: DarrochModel): BothEstimates {
  const [chapman, darroch] = [applyEstimator("chapman", table, model), applyEstimator("darroch", table, model)];
  const hasFault = typeof darroch === "string";
  return {
    chapman: typeof chapman === "string" ? Number.NaN : chapman.total.value,
    darroch: hasFault ? Number.NaN : darroch.total.value,
    isSingular: hasFault && darroch !== "impossible",
    sizes: hasFault ? null : darroch.sizes,
  };
}

/** Resamples the capture histories and estimates abundance from each draw, as Evenson (1992) does. */
export function* bootstrapHistories({
  table,
  model,
  draws,
  seed,
  confidence,
}: BootstrapPlan): Generator<number, Bootstrap> {
  const drawTable = historySampler(table, seededRandom(deriveSeed(seed, 0)));
  const observed = applyBoth(table, model);
  const drawn = yield* collectDraws(draws, () => applyBoth(drawTable(), model));

  const summarise = (value: number, values: readonly number[]): Resampled =>
    summariseDraws(Number.isNaN(value) ? null : value, values, confidence);
  const withHistogram = (read: (estimates: BothEstimates) => number): SummaryWithHistogram => {
    const [value, values] = [read(observed), drawn.map(read)];
    return {
      ...summarise(value, values),
      histogram: binDraws(Number.isNaN(value) ? [] : values.filter(Number.isFinite)),
    };
  };
  const byStratum = (side: Side): Resampled[] | null =>
    observed.sizes?.[side]?.map((size, stratum) =>
      summarise(
        size,
        drawn.map(({ sizes }) => sizes?.[side]?.[stratum] ?? Number.NaN),
      ),
    ) ?? null;

  const darroch = withHistogram((estimates) => estimates.darroch);
  const singular = drawn.filter(({ isSingular }) => isSingular).length;
  const drawPosterior = chapmanPosterior(pooledCounts(table), seededRandom(deriveSeed(seed, 1)));
  return {
    chapman: withHistogram((estimates) => estimates.chapman),
    posterior: summarise(observed.chapman, drawn.map(drawPosterior)),
    darroch: { ...darroch, singular, notAdmissible: darroch.failed - singular },
    difference: withHistogram((estimates) => estimates.darroch - estimates.chapman),
    byRelease: byStratum("release"),
    byRecovery: byStratum("recovery"),
  };
}
