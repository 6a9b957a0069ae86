import { mean } from "d3";
import { at } from "../../common/lists.js";
import type { Estimate } from "../../stats/estimate.js";
import { type Histogram, histogramOf } from "../../stats/histogram.js";
import { deriveSeed, seededRandom } from "../../stats/random.js";
import { percentileEstimate } from "../../stats/resampling.js";
import { historySampler, pooledCounts } from "./capture-histories.js";
import { chapmanMoments } from "./chapman.js";
import { chapmanPosterior } from "./chapman-posterior.js";
import type { StratifiedCounts } from "./counts.js";
import { fitDarroch } from "./darroch/fit.js";
import type { DarrochModel, Solution } from "./darroch/solution.js";

/** An estimate's draws in brief. All but `failed` are null where the study itself gives no estimate. */
export interface Resampled extends Estimate {
  readonly mean: number | null;
  readonly bias: number | null;
  /** The draws that gave no estimate, and are left out. */
  readonly failed: number;
}

export interface SummaryWithHistogram extends Resampled {
  readonly histogram: Histogram;
}

export interface Bootstrap {
  readonly chapman: SummaryWithHistogram;
  readonly posterior: Resampled;
  readonly darroch: SummaryWithHistogram & { readonly singular: number; readonly notAdmissible: number };
  /** Darroch's less Chapman's, draw by draw. */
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

interface Fit {
  readonly chapman: number | null;
  readonly darroch: number | null;
  readonly isSingular: boolean;
  readonly sizes: ReturnType<Solution["sizes"]> | undefined;
}

function fitBoth(table: StratifiedCounts, model: DarrochModel): Fit {
  const counts = pooledCounts(table);
  const judgement = fitDarroch(table, model);
  const solution = judgement.admissible ? judgement.solution : undefined;
  return {
    chapman: counts.recaptured > 0 ? chapmanMoments(counts).value : null,
    darroch: solution?.total.value ?? null,
    isSingular: !judgement.admissible && judgement.fault.kind !== "impossible",
    sizes: solution?.sizes(),
  };
}

/** Resamples the capture histories and estimates abundance from each draw, as Evenson (1992) does. */
export function* bootstrap({ table, model, draws, seed, confidence }: BootstrapPlan): Generator<number, Bootstrap> {
  const drawTable = historySampler(table, seededRandom(deriveSeed(seed, 0)));
  const own = fitBoth(table, model);
  const fits: Fit[] = [];
  for (let draw = 0; draw < draws; draw++) {
    fits.push(fitBoth(drawTable(), model));
    yield draw / draws;
  }
  const summarise = (value: number | null, drawn: readonly number[]): Resampled => {
    const failed = draws - drawn.length;
    const centre = mean(drawn);
    if (value === null || centre === undefined)
      return { value, mean: null, se: null, bias: null, ci: [null, null], failed };
    return { ...percentileEstimate(value, drawn, confidence), mean: centre, bias: centre - value, failed };
  };
  const shown = (pick: (fit: Fit) => number | null): SummaryWithHistogram => {
    const drawn = fits.map(pick).filter((value) => value !== null);
    return { ...summarise(pick(own), drawn), histogram: histogramOf(pick(own) === null ? [] : drawn) };
  };
  const strata = (side: "byRelease" | "byRecovery"): Resampled[] | null => {
    const drawn = fits.map(({ sizes }) => sizes?.[side] ?? null).filter((sizes) => sizes !== null);
    const summariseStratum = (size: number, k: number): Resampled =>
      summarise(
        size,
        drawn.map((sizes) => at(sizes, k)),
      );
    return own.sizes?.[side]?.map(summariseStratum) ?? null;
  };
  const darroch = shown((fit) => fit.darroch);
  const singular = fits.filter(({ isSingular }) => isSingular).length;
  const drawPosterior = chapmanPosterior(pooledCounts(table), seededRandom(deriveSeed(seed, 1)));
  return {
    chapman: shown((fit) => fit.chapman),
    posterior: summarise(own.chapman, fits.map(drawPosterior)),
    darroch: { ...darroch, singular, notAdmissible: darroch.failed - singular },
    difference: shown((fit) => (fit.chapman === null || fit.darroch === null ? null : fit.darroch - fit.chapman)),
    byRelease: strata("byRelease"),
    byRecovery: strata("byRecovery"),
  };
}
