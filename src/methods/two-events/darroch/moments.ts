import type { Matrix } from "ml-matrix";
import { at, positionsWhere, sum, sumOf } from "../../../common/lists.js";
import { dependentRows, diagonalMatrix, propagate, safeInverse, toMatrix } from "../../../stats/linear-algebra.js";
import { combineRows, dot } from "../../../stats/small-systems.js";
import type { StratumSizes } from "../../run/stratum-sizes.js";
import { examinedByStratum, ROUNDING, type StratifiedCounts } from "../counts.js";
import { type DarrochFit, inadmissible } from "./solution.js";

interface SolvedTable extends StratifiedCounts {
  readonly inverse: Matrix;
  /** One over the capture probability, in each recovery stratum. */
  readonly expansions: readonly number[];
  /** Unmarked fish for each mark, in each release stratum. */
  readonly odds: readonly number[];
}

/** Solves a square table in closed form (Darroch 1961; Seber 1982, chapter 11). */
export function darrochMoments(counts: StratifiedCounts): DarrochFit {
  const { recaptures, released, unmarked } = counts;
  const inverted = safeInverse(recaptures);
  if (!inverted) return inadmissible("singular", { release: dependentRows(recaptures) });
  const expansions = inverted.map((row) => dot(row, released));
  const recovery = positionsWhere(expansions, (expansion) => expansion < 1 - ROUNDING);
  if (recovery.length > 0)
    return inadmissible("impossible", { recovery, expansions: recovery.map((j) => at(expansions, j)) });

  const odds = combineRows(unmarked, inverted);
  const markedWeights = combineRows(
    odds.map((b) => b * b),
    recaptures,
  );
  const weights = unmarked.map((fish, j) => fish + at(markedWeights, j));
  const total = {
    value: dot(examinedByStratum(counts), expansions),
    variance: sum(expandedVariances(weights, expansions)),
  };
  const strata = () => {
    const table = { recaptures, released, unmarked, inverse: toMatrix(inverted), expansions, odds };
    return {
      byRelease: byRelease(table),
      byRecovery: byRecovery(table),
      unmarkedByRecovery: unmarkedByRecovery(table),
    };
  };
  const sizes = () => ({
    byRelease: released.map((marks, i) => marks * (1 + at(odds, i))),
    byRecovery: examinedByStratum(counts).map((fish, j) => fish * at(expansions, j)),
    unmarkedByRecovery: unmarked.map((fish, j) => fish * at(expansions, j)),
  });
  return { admissible: true, solution: { total, likelihood: null, strata, sizes } };
}

function byRelease({ recaptures, released, unmarked, inverse, odds }: SolvedTable): StratumSizes {
  const oddsVariances = odds.map((unmarkedPerMark) => unmarkedPerMark * (1 + unmarkedPerMark));
  const columnVariances = unmarked.map((_, j) => sumOf(recaptures, (row, i) => at(row, j) * at(oddsVariances, i)));
  return {
    sizes: released.map((marks, i) => marks * (1 + at(odds, i))),
    covariance: propagate(toMatrix(diagonalMatrix(released)).mmul(inverse.transpose()), columnVariances)
      .sub(diagonalMatrix(released.map((marks, i) => marks * at(oddsVariances, i))))
      .to2DArray(),
  };
}

/** For each recovery stratum, the variance of `caught` fish once expanded by their capture probability. */
function expandedVariances(caught: readonly number[], expansions: readonly number[]): number[] {
  return expansions.map((expansion, j) => at(caught, j) * expansion * (expansion - 1));
}

function unmarkedByRecovery({ recaptures, unmarked, inverse, expansions }: SolvedTable): StratumSizes {
  const rowVariances = recaptures.map((row) => sum(expandedVariances(row, expansions)));
  return {
    sizes: unmarked.map((caught, j) => caught * at(expansions, j)),
    covariance: propagate(toMatrix(diagonalMatrix(unmarked)).mmul(inverse), rowVariances)
      .add(diagonalMatrix(expandedVariances(unmarked, expansions)))
      .to2DArray(),
  };
}

// A recapture moves its own stratum's count and, through its row, every expansion; docs/stratified-methods.md derives
// this.
function byRecovery(table: SolvedTable): StratumSizes {
  const { recaptures, unmarked, inverse, expansions } = table;
  const examined = examinedByStratum(table);
  const covariance = toMatrix(diagonalMatrix(expandedVariances(unmarked, expansions)));
  for (const [i, row] of recaptures.entries()) {
    const effects = examined.map((caught, j) => row.map((_, k) => (j === k ? 1 : 0) - caught * inverse.get(j, i)));
    covariance.add(propagate(toMatrix(effects), expandedVariances(row, expansions)));
  }
  return { sizes: examined.map((caught, j) => caught * at(expansions, j)), covariance: covariance.to2DArray() };
}
