import { Matrix } from "ml-matrix";
import { at, sum, sumOf } from "../common/lists.js";
import { propagate, safeInverse } from "../stats/linear-algebra.js";
import { examinedByStratum, type StratifiedCounts } from "./counts.js";
import type { StratumSizes } from "./stratum-sizes.js";

export interface DarrochSolution {
  /** One over the capture probability, in each recovery stratum. */
  readonly expansions: readonly number[];
  /** All fish present in each release stratum. */
  readonly byRelease: StratumSizes;
  /** Unmarked fish present in each recovery stratum. */
  readonly unmarkedByRecovery: StratumSizes;
  /** All fish present in each recovery stratum. */
  readonly byRecovery: StratumSizes;
}

interface Inverted extends StratifiedCounts {
  readonly inverse: Matrix;
  readonly expansions: readonly number[];
}

/**
 * Solves a square table in closed form (Darroch 1961; Seber 1982, chapter 11), or gives null if it is singular.
 * The solution may be impossible: `darrochEstimate` judges that.
 */
export function darrochMoments(counts: StratifiedCounts): DarrochSolution | null {
  const inverse = safeInverse(new Matrix(counts.recaptures.map((row) => [...row])));
  if (!inverse) return null;
  const expansions = inverse.mmul(Matrix.columnVector([...counts.released])).to1DArray();
  const table = { ...counts, inverse, expansions };
  return {
    expansions,
    byRelease: byRelease(table),
    unmarkedByRecovery: unmarkedByRecovery(table),
    byRecovery: byRecovery(table),
  };
}

function byRelease({ recaptures, released, unmarked, inverse }: Inverted): StratumSizes {
  const odds = Matrix.rowVector([...unmarked])
    .mmul(inverse)
    .to1DArray();
  const oddsVariances = odds.map((unmarkedPerMark) => unmarkedPerMark * (1 + unmarkedPerMark));
  const columnVariances = unmarked.map((_, j) => sumOf(recaptures, (row, i) => at(row, j) * at(oddsVariances, i)));
  return {
    sizes: released.map((marks, i) => marks * (1 + at(odds, i))),
    covariance: propagate(Matrix.diag([...released]).mmul(inverse.transpose()), columnVariances)
      .sub(Matrix.diag(released.map((marks, i) => marks * at(oddsVariances, i))))
      .to2DArray(),
  };
}

/** For each recovery stratum, the variance of `caught` fish once expanded by their capture probability. */
function expandedVariances(caught: readonly number[], expansions: readonly number[]): number[] {
  return expansions.map((expansion, j) => at(caught, j) * expansion * (expansion - 1));
}

function unmarkedByRecovery({ recaptures, unmarked, inverse, expansions }: Inverted): StratumSizes {
  const rowVariances = recaptures.map((row) => sum(expandedVariances(row, expansions)));
  return {
    sizes: unmarked.map((caught, j) => caught * at(expansions, j)),
    covariance: propagate(Matrix.diag([...unmarked]).mmul(inverse), rowVariances)
      .add(Matrix.diag(expandedVariances(unmarked, expansions)))
      .to2DArray(),
  };
}

// A recapture moves its own stratum's count and, through its row, every expansion; docs/methods.md derives this.
function byRecovery(table: Inverted): StratumSizes {
  const { recaptures, unmarked, inverse, expansions } = table;
  const examined = examinedByStratum(table);
  const covariance = Matrix.diag(expandedVariances(unmarked, expansions));
  for (const [i, row] of recaptures.entries()) {
    const effects = examined.map((caught, j) => row.map((_, k) => (j === k ? 1 : 0) - caught * inverse.get(j, i)));
    covariance.add(propagate(new Matrix(effects), expandedVariances(row, expansions)));
  }
  return { sizes: examined.map((caught, j) => caught * at(expansions, j)), covariance: covariance.to2DArray() };
}
