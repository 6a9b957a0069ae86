import { at, type Grid } from "../../../common/lists.js";
import type { Side } from "../counts.js";
import { LEAST_TESTED } from "./likelihood.js";

/** A table of recaptures with both of its margins, as observed or as fitted. */
interface TableWithMargins {
  readonly recaptures: Grid;
  readonly unmarked: readonly number[];
  readonly neverRecaptured: readonly number[];
}

interface CellResidual {
  readonly row: number;
  readonly column: number;
  readonly residual: number;
}

/**
 * The Pearson residuals of a likelihood fit of Darroch's (1961) model, which show the cells that fit poorly.
 *
 * `side` is the event whose capture probabilities were fitted. For release, the unmarked fish make one more row. For
 * recovery, the marks never recaptured make one more column. A cell that is fitted as empty has no residual.
 */
export function pearsonResiduals(observed: TableWithMargins, fitted: TableWithMargins, side: Side): CellResidual[] {
  const cell = (row: number, column: number, count: number, expected: number): CellResidual[] =>
    expected > LEAST_TESTED ? [{ row, column, residual: (count - expected) / Math.sqrt(expected) }] : [];
  const [rows, columns] = [observed.recaptures.length, observed.unmarked.length];
  const recaptures = observed.recaptures.flatMap((row, i) =>
    row.flatMap((count, j) => cell(i, j, count, at(at(fitted.recaptures, i), j))),
  );
  const margin =
    side === "release"
      ? observed.unmarked.flatMap((count, j) => cell(rows, j, count, at(fitted.unmarked, j)))
      : observed.neverRecaptured.flatMap((count, i) => cell(i, columns, count, at(fitted.neverRecaptured, i)));
  return [...recaptures, ...margin];
}
