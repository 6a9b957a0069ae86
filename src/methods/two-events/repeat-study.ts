import { randomNormal } from "d3";
import { at } from "../../common/lists.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { multinomialSampler } from "../../stats/multinomial.js";
import { logNormalAt } from "../../stats/random.js";
import { historySampler, pooledCounts } from "./capture-histories.js";
import type { StratifiedCounts } from "./counts.js";
import { fishSeen } from "./counts.js";
import type { DarrochModel } from "./darroch/solution.js";
import type { ByDivision, Estimator } from "./estimators.js";
import { applyEstimator } from "./estimators.js";

export interface RepeatedStudy {
  readonly estimator: Estimator;
  readonly table: StratifiedCounts;
  readonly model: DarrochModel;
  /** The estimate that mixes over recaptures of unknown release, whose variance may be more than the table's. */
  readonly mixture: KnownEstimate | null;
}

/** A new study's total and strata, as multiples of the first study's. The total is NaN if it gives no estimate. */
interface StudyFactors {
  readonly total: number;
  readonly divisions?: ByDivision<readonly number[]>;
}

/** Does the study again on a run of the estimated size, and estimates that run with the same estimator. */
export function studySampler(
  { estimator, table, model, mixture }: RepeatedStudy,
  random: () => number,
): () => StudyFactors {
  const observed = applyEstimator(estimator, table, model);
  if (typeof observed === "string") throw new RangeError("the adopted estimate cannot be made again");
  const { value, variance } = observed.total;
  const isMixed = mixture && estimator === "darroch" && variance > 0;
  const mixingCv = isMixed ? Math.sqrt(Math.max(0, (mixture.se ?? 0) ** 2 - variance)) / mixture.value : 0;
  const normal = randomNormal.source(random)();
  const drawTable =
    estimator === "bailey" ? sightingSampler(table, random) : historySampler(table, random, value - fishSeen(table));

  return () => {
    const drawn = applyEstimator(estimator, drawTable(), model);
    const mixing = logNormalAt(normal(), 1, mixingCv);
    if (typeof drawn === "string") return { total: Number.NaN };
    const factor = (before: number, now = Number.NaN): number => (before === 0 ? 1 : (mixing * now) / before);
    const factorsBy = (name: keyof ByDivision<unknown>): number[] | null =>
      observed.sizes?.[name]?.map((size, stratum) => factor(size, drawn.sizes?.[name]?.[stratum])) ?? null;
    return {
      total: factor(value, drawn.total.value),
      divisions: {
        release: factorsBy("release"),
        recovery: factorsBy("recovery"),
        unmarkedPlusMarks: factorsBy("unmarkedPlusMarks"),
      },
    };
  };
}

/** Bailey's second event looks at fish with replacement, so only the share of them that are marked can vary. */
function sightingSampler(table: StratifiedCounts, random: () => number): () => StratifiedCounts {
  const { marked, examined, recaptured } = pooledCounts(table);
  const drawSightings = multinomialSampler([recaptured, examined - recaptured], random);
  return () => {
    const sightings = drawSightings();
    return { recaptures: [[at(sightings, 0)]], released: [marked], unmarked: [at(sightings, 1)] };
  };
}
