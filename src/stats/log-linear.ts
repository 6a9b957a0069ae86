import { at, columnSums, type Grid, rowSums, sum, sumOf } from "../common/lists.js";
import { contingencyTest } from "./contingency.js";
import type { Test } from "./estimate.js";
import { likelihoodRatioTest } from "./likelihood-ratio.js";

export interface LayeredTests {
  /** The test that rows and columns are independent within each layer. */
  readonly independence: Test | null;
  /** The test that the association of rows and columns is the same in every layer. */
  readonly threeWay: Test | null;
  /** The test that this common association is nil. Its G² is the difference of the other two, and it has more power. */
  readonly association: Test | null;
  /** The positions of the layers with small expected counts. */
  readonly sparse: readonly number[];
  readonly converged: boolean;
}

const MOST_ROUNDS = 2000;

/**
 * Log-linear tests of a two-way table that is repeated in layers (Agresti 1990). A layer that cannot be tested alone is
 * left out.
 */
export function layeredTests(tables: readonly Grid[]): LayeredTests {
  const tests = tables.map(contingencyTest);
  const layers = tables.filter((_, k) => tests[k]);
  const df = sumOf(tests, (layer) => layer?.test.df ?? 0);
  if (df === 0) return { independence: null, threeWay: null, association: null, sparse: [], converged: true };

  const independent = layers.map((layer) =>
    scaleToMargins(
      layer.map((row) => row.map(() => 1)),
      layer,
    ),
  );
  const { fitted, converged } = fitCommonAssociation(layers, independent);
  const [independenceDeviance, commonDeviance] = [deviance(layers, independent), deviance(layers, fitted)];
  const associationDf = Math.min(df, contingencyTest(sumLayers(layers))?.test.df ?? 0);
  return {
    independence: likelihoodRatioTest(independenceDeviance, df),
    threeWay: likelihoodRatioTest(commonDeviance, df - associationDf),
    association: likelihoodRatioTest(independenceDeviance - commonDeviance, associationDf),
    sparse: tests.flatMap((layer, k) => (layer?.sparse ? [k] : [])),
    converged,
  };
}

/**
 * Fits all three two-way margins by iterative proportional fitting. The model is also a logit model, but `fitLogit`
 * would have to send a coefficient to infinity for each empty margin, where scaling simply leaves a zero. Such margins
 * are common in tables of recaptures.
 */
function fitCommonAssociation(
  layers: readonly Grid[],
  start: readonly Grid[],
): { fitted: readonly Grid[]; converged: boolean } {
  const observed = sumLayers(layers);
  let fitted = start;
  let converged = false;
  for (let round = 0; round < MOST_ROUNDS && !converged; round++) {
    const current = sumLayers(fitted);
    const gaps = observed.flatMap((row, i) => row.map((count, j) => Math.abs(count - at(at(current, i), j))));
    converged = round > 0 && gaps.every((gap) => gap < 1e-7);
    const factors = observed.map((row, i) => row.map((count, j) => scaleFactor(count, at(at(current, i), j))));
    fitted = fitted.map((table, k) => {
      const scaled = table.map((row, i) => row.map((count, j) => count * at(at(factors, i), j)));
      return scaleToMargins(scaled, at(layers, k));
    });
  }
  return { fitted, converged };
}

/** Scales a table to the row sums of `observed`, and then to its column sums. */
function scaleToMargins(table: Grid, observed: Grid): Grid {
  const [rows, columns] = [rowSums(observed), columnSums(observed)];
  const byRow = table.map((row, i) => row.map((count) => count * scaleFactor(at(rows, i), sum(row))));
  const current = columnSums(byRow);
  return byRow.map((row) => row.map((count, j) => count * scaleFactor(at(columns, j), at(current, j))));
}

function scaleFactor(wanted: number, current: number): number {
  return current > 0 ? wanted / current : 0;
}

function sumLayers(layers: readonly Grid[]): Grid {
  return at(layers, 0).map((row, i) => row.map((_, j) => sumOf(layers, (layer) => at(at(layer, i), j))));
}

function deviance(observed: readonly Grid[], fitted: readonly Grid[]): number {
  const expected = fitted.flat(2);
  return 2 * sumOf(observed.flat(2), (count, cell) => count && count * Math.log(count / at(expected, cell)));
}
