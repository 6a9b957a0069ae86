import { at, columnSums, type Grid, rowSums, sumOf, sumsByBin, unique } from "../../common/lists.js";
import { combinedSelectivity, expectedCatch, type LengthComposition, unevenness } from "../selectivity/gillnet.js";
import { lengthClass } from "../selectivity/selection.js";

interface MixCatch {
  /** The chance that a fish of each band of length is caught, when it meets a net. */
  readonly selectivity: readonly number[];
  /** The share of the fish meeting a net that are caught. */
  readonly efficiency: number;
  /** The coefficient of variation of the chance of capture among the fish. */
  readonly unevenness: number;
  readonly caught: LengthComposition;
}

// Below this the nets catch next to nothing, and what they would catch is a matter of rounding.
const LEAST_EFFICIENCY = 1e-6;

/**
 * The expected catch of a mix of gillnets (MacDonald and Labelle 2012), or null if they catch next to nothing.
 * `selectivities` has a row for each net, and a column for each of the run's bands of length.
 */
export function fishWithMix(run: LengthComposition, selectivities: Grid, efforts: readonly number[]): MixCatch | null {
  const selectivity = combinedSelectivity(selectivities, efforts);
  const efficiency = sumOf(columnSums(run.shares), (share, band) => share * at(selectivity, band));
  if (!(efficiency >= LEAST_EFFICIENCY)) return null;
  return { selectivity, efficiency, unevenness: unevenness(run, selectivity), caught: expectedCatch(run, selectivity) };
}

/** The shares of a run, or of a catch, by class of length and by total age. */
export type ClassShares = Readonly<Record<"length" | "age", readonly number[]>>;

interface RunClasses {
  /** The lower limit of each class of length. */
  readonly lengths: readonly number[];
  readonly ages: readonly number[];
  /** Sums the run, or a catch from it, into the classes. */
  sumShares(fish: LengthComposition): ClassShares;
}

/** Joins a run's narrow bands into classes of length `width` mm wide, and its age groups by their total ages. */
export function classifyRun(run: LengthComposition, totalAges: readonly number[], width: number): RunClasses {
  const bandLimits = run.lengths.map((length) => lengthClass(length, width));
  const lengths = unique(bandLimits);
  const ages = unique(totalAges).sort((a, b) => a - b);
  const classByBand = bandLimits.map((limit) => lengths.indexOf(limit));
  const classByGroup = totalAges.map((age) => ages.indexOf(age));
  return {
    lengths,
    ages,
    sumShares: ({ shares }) => ({
      length: sumsByBin(columnSums(shares), classByBand, lengths.length),
      age: sumsByBin(rowSums(shares), classByGroup, ages.length),
    }),
  };
}
