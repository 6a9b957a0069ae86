import type { Grid } from "../../common/lists.js";
import { at, columnSums, pick, positionsWhere, rowSums, sum, sumOf, transpose } from "../../common/lists.js";
import { diagonalMatrix, safeInverse, toMatrix } from "../../stats/linear-algebra.js";
import { dot } from "../../stats/small-systems.js";
import type { StratumSizes } from "../run/stratum-sizes.js";
import { sharesOfTotal } from "../run/stratum-sizes.js";
import type { Side, StratifiedCounts } from "./counts.js";
import { examinedByStratum, neverRecaptured, ROUNDING } from "./counts.js";

/**
 * Gives the share of the run in each stratum of one event, where the other event caught every fish alike and so is a
 * simple random sample of the run. That sample's unmarked fish are traced to the strata through the recaptures, by
 * Darroch's (1961) equations. The result is null if the recaptures cannot tell the strata apart.
 *
 * @example sharesByOtherEvent({ recaptures: [[90, 0], [0, 10]], released: [900, 100], unmarked: [210, 690] }, "release")
 * // The shares are 0.3 and 0.7, as the examined fish were, though 90% of the marks were in the first stratum.
 */
export function sharesByOtherEvent(counts: StratifiedCounts, side: Side): StratumSizes | null {
  const traced =
    side === "release"
      ? traceToRows(counts.recaptures, counts.unmarked)
      : traceToRows(transpose(counts.recaptures), neverRecaptured(counts));
  const shares = traced && sharesOfTotal(traced);
  const isUsable = shares?.covariance.every((row, stratum) => at(row, stratum) < GREATEST_SHARE_SE ** 2);
  return isUsable ? shares : null;
}

/** Gives the share of the run in each stratum of an event that caught every fish alike. */
export function sharesByOwnCatch(counts: StratifiedCounts, side: Side): StratumSizes {
  const caught = side === "release" ? counts.released : examinedByStratum(counts);
  return sharesOfTotal({ sizes: caught, covariance: diagonalMatrix(caught) });
}

// A share with a greater SE than this could be almost anything, and would weight a sample worse than none.
const GREATEST_SHARE_SE = 0.25;
// A column without recaptures cannot be traced. It is passed over if it holds no more than this share of the fish.
const GREATEST_SHARE_UNTRACED = 0.05;
const REWEIGHTINGS = 8;

/**
 * Estimates how many of the columns' fish came from each row. Each recapture of a row stands for the same number of
 * fish that were seen once, and those numbers are fitted by weighted least squares. Every count is taken as Poisson.
 */
function traceToRows(allRecaptures: Grid, allSeenOnce: readonly number[]): StratumSizes | null {
  const columns = positionsWhere(columnSums(allRecaptures), (recaptured) => recaptured > 0);
  const [recaptures, seenOnce] = [allRecaptures.map((row) => pick(row, columns)), pick(allSeenOnce, columns)];
  if (sum(seenOnce) < (1 - GREATEST_SHARE_UNTRACED) * sum(allSeenOnce)) return null;

  const recaptured = rowSums(recaptures);
  let perRecapture = recaptures.map(() => sum(seenOnce) / sum(recaptured));
  let solver: Grid = [];
  for (let step = 0; step < REWEIGHTINGS; step++) {
    const variances = columns.map((_, j) =>
      sumOf(perRecapture, (fish, i) => (Math.max(0, fish) + 1) ** 2 * at(at(recaptures, i), j)),
    );
    const weighted = toMatrix(recaptures).divRowVector(variances);
    const inverse = safeInverse(weighted.mmul(toMatrix(recaptures).transpose()).to2DArray());
    if (!inverse) return null;
    solver = toMatrix(inverse).mmul(weighted).to2DArray();
    perRecapture = solver.map((row) => dot(row, seenOnce));
  }
  if (perRecapture.some((fish) => fish < -ROUNDING)) return null;

  // Each count moves every row's estimate, by the derivatives that are listed here.
  const bySeenOnce = columns.map((_, j) => recaptured.map((fish, i) => fish * at(at(solver, i), j)));
  const effects = [
    ...seenOnce.map((count, j) => ({ count, derivatives: at(bySeenOnce, j) })),
    ...recaptures.flatMap((row, i) =>
      positionsWhere(row, (count) => count > 0).map((j) => ({
        count: at(row, j),
        derivatives: at(bySeenOnce, j).map(
          (effect, k) => Number(k === i) * (1 + at(perRecapture, i)) - effect * at(perRecapture, i),
        ),
      })),
    ),
  ];
  return {
    sizes: recaptured.map((fish, i) => fish * (1 + at(perRecapture, i))),
    covariance: recaptured.map((_, i) =>
      recaptured.map((_, k) =>
        sumOf(effects, ({ count, derivatives }) => count * at(derivatives, i) * at(derivatives, k)),
      ),
    ),
  };
}
