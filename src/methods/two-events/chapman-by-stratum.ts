import { at } from "../../common/lists.js";
import { diagonalMatrix } from "../../stats/linear-algebra.js";
import type { StratumSizes } from "../run/stratum-sizes.js";
import { chapmanMoments } from "./chapman.js";
import { examinedByStratum, type StratifiedCounts } from "./counts.js";

/** Whether the table is square and every recapture was made in the stratum of its release. */
export function isDiagonal({ recaptures, released, unmarked }: StratifiedCounts): boolean {
  return released.length === unmarked.length && recaptures.every((row, i) => row.every((n, j) => i === j || n === 0));
}

/** Chapman's estimate for each stratum of a diagonal table, whose strata are independent studies. */
export function chapmanByStratum(counts: StratifiedCounts): StratumSizes {
  const strata = examinedByStratum(counts).map((examined, i) =>
    chapmanMoments({ marked: at(counts.released, i), examined, recaptured: at(at(counts.recaptures, i), i) }),
  );
  return {
    sizes: strata.map(({ value }) => value),
    covariance: diagonalMatrix(strata.map(({ variance }) => variance)),
  };
}
