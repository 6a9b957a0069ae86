import type { StratumSizes } from "../../src/methods/run/stratum-sizes.js";
import { hasError, sumSizes } from "../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate, Moments } from "../../src/stats/estimate.js";
import { medianShift } from "../../src/stats/log-normal.js";
import { EXACTLY_ONE } from "../../src/stats/product.js";
import type { FishSetName, SampleName } from "../../src/tally/fish-set.js";
import type { Catch } from "../../src/tally/spans.js";
import type { Strata } from "../../src/tally/strata.js";
import type { ErrorSource } from "./error-sources.js";

/**
 * The size of the run, however it was found. Periods, composition, spawners, eggs and surveys read this and nothing
 * else of the study behind it. It is plain data, so that an edit which leaves it equal goes no further.
 */
export interface RunEstimate extends RunPart {
  /** The key of the source that made the estimate. */
  readonly source: string;
  /** Whether the notebook was given the size, as a count or another study's estimate, and did not estimate it. */
  readonly isGiven: boolean;
  /** Whether `include` chose among the samples by a trait that this size does not record, and so left the size whole. */
  readonly isUncut?: boolean;
  /** Fish that are entering have yet to be harvested, and fish that are spawning have been. */
  readonly stage: "entering" | "spawning";
  /** Whether the interval of a class's total takes the skew of the run's interval, and is not log-normal. */
  readonly isSkewInherited: boolean;
  /** A factor of 1, with the error that is in every number of fish and in no proportion, such as an allowance's. */
  readonly commonError: Moments;
  /** The groups that were estimated apart and summed. The list is empty if the run was estimated as a whole. */
  readonly groups: readonly RunGroup[];
  /** The independent errors of the estimate. Their order fixes their random streams, so add new ones last. */
  readonly errors: readonly ErrorModel[];
}

/** The whole run, or one group of it. */
export interface RunPart {
  readonly total: KnownEstimate;
  /** The total's variance for expanding a sample, which leaves out the common error. */
  readonly expansionVariance: number;
  /** A stratified fit divides one total in several ways, and has no joint table of them. */
  readonly divisions: readonly Division[];
  /** The divisions that may weight each sample. Of several, the sample takes the one that its fish belong to. */
  readonly weighting: Readonly<Partial<Record<SampleName, readonly string[]>>>;
}

interface RunGroup extends RunPart {
  readonly name: string;
  readonly label: string;
}

/** One way of dividing a total among strata. */
export interface Division {
  readonly name: string;
  readonly strata: Strata;
  /** The sizes sum to the total, and leave out the common error. They are null if any stratum is unsound. */
  readonly sizes: StratumSizes | null;
  /** The timing is null if the study has no dates. */
  readonly timing: Timing | null;
  /** Where an unstratified total is shared among the strata, these are the shares, with the error of the sharing. */
  readonly shares?: StratumSizes | undefined;
  /** Where the division has one stratum, these are the notebook's strata that it pools. */
  readonly pooledStrata?: Strata | undefined;
}

/** What it takes to lay a division out over the season, and to cut it at any day. */
export interface Timing {
  /** The fish by whose dates the strata run. */
  readonly datedBy: FishSetName;
  /** The catches of those fish, by date. A stratum that is cut is shared as they were. */
  readonly catches: readonly Catch[];
  /** What the tests found of the chance of capture from one stratum to another. It is null if they could not say. */
  readonly isCatchEven: boolean | null;
  /** Whether fish may have passed before the first catch or after the last, and are in the total even so. */
  readonly hasOpenEnds: boolean;
  /** A sentence that says which fish a stratum of dates holds. */
  readonly meaning: string;
  /** What would divide the run at a period's break, to complete "… would avoid that." */
  readonly remedy: string;
}

/** An error of the estimate, in the form from which a sampler can draw it again. */
export interface ErrorModel {
  readonly source: ErrorSource;
  /** The name of one of the source's samplers, or `logNormal`. */
  readonly sampler: string;
  readonly data: unknown;
  /** For a log-normal error, the multiple of a draw from which limits are taken: see `medianShift`. */
  readonly medianShift?: number;
}

/** The data of the `logNormal` sampler: the strata of one division of the whole run or, without one, its total. */
export interface LogNormalError extends StratumSizes {
  readonly division?: string;
}

/** A drawn total and its strata, as multiples of their estimates. A division that is left out moves with the total. */
export interface SizeFactors {
  readonly total: number;
  readonly divisions?: Readonly<Record<string, readonly number[] | null>>;
}

/** Each draw gives the factors of any group by its position, or of an undivided run at 0. NaN means no estimate. */
export type RunSampler = (data: never, random: () => number) => () => (position: number) => SizeFactors;

export const UNCHANGED: SizeFactors = { total: 1 };

/** Makes the estimate of a source that has only a total. Its draws are log-normal. */
export function undividedRun(about: Pick<RunEstimate, "source" | "isGiven" | "stage" | "total">): RunEstimate {
  const { value, se } = about.total;
  const variance = (se ?? 0) ** 2;
  return {
    ...about,
    isSkewInherited: false,
    commonError: EXACTLY_ONE,
    expansionVariance: variance,
    groups: [],
    divisions: [],
    weighting: {},
    errors: logNormalErrors({ sizes: [value], covariance: [[variance]] }),
  };
}

/** Lists the log-normal error of the sizes. Exact sizes have none. */
export function logNormalErrors(data: LogNormalError): ErrorModel[] {
  return hasError(data)
    ? [{ source: "runSize", sampler: "logNormal", data, medianShift: medianShift(sumSizes(data)) }]
    : [];
}
