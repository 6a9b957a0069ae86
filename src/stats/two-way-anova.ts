import { groups, mean } from "d3";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { at, sum, sumOf, unique } from "../common/lists.js";
import { fUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";
import { diagonalMatrix } from "./linear-algebra.js";

interface Observation {
  /**
   * The block and the treatment are the levels of the two factors. The treatment should be the factor with fewer
   * levels.
   */
  readonly block: string | number;
  readonly treatment: string;
  readonly value: number;
}

/** A sum of squares, and the number of parameters that it rests on. */
interface ModelFit {
  readonly squares: number;
  readonly rank: number;
}

interface TwoWayAnova {
  readonly interaction: Test | null;
  readonly block: Test | null;
  readonly treatment: Test | null;
}

/**
 * Two-factor analysis of variance on unbalanced data, by comparing regressions (Kleinbaum and Kupper 1978). Each main
 * effect is adjusted for the other, and every F is over the mean square within cells. Empty cells cost their degrees of
 * freedom.
 */
export function twoWayAnova(data: readonly Observation[]): TwoWayAnova {
  const fitMeansBy = (key: (observation: Observation) => string | number): ModelFit => {
    const cells = groups(data, key).map(([, cell]) => cell.map(({ value }) => value));
    const squares = sumOf(cells, (values) => {
      const centre = mean(values) ?? 0;
      return sumOf(values, (value) => (value - centre) ** 2);
    });
    return { squares, rank: cells.length };
  };
  const [cells, blocks, treatments] = [
    fitMeansBy(({ block, treatment }) => `${block} ${treatment}`),
    fitMeansBy(({ block }) => block),
    fitMeansBy(({ treatment }) => treatment),
  ];
  const residualDf = data.length - cells.rank;
  const isVaried = residualDf > 0 && cells.squares > 1e-20 * sumOf(data, ({ value }) => value ** 2);
  if (!isVaried) return { interaction: null, block: null, treatment: null };
  const gain = treatmentsWithinBlocks(data);
  const additive = { squares: blocks.squares - gain.squares, rank: blocks.rank + gain.rank };
  const compare = (simple: ModelFit, full: ModelFit): Test | null => {
    const df = full.rank - simple.rank;
    const statistic = Math.max(0, simple.squares - full.squares) / df / (cells.squares / residualDf);
    return df > 0 ? { name: "F", statistic, df, residualDf, p: fUpperTail(statistic, df, residualDf) } : null;
  };
  return {
    interaction: compare(additive, cells),
    block: compare(treatments, additive),
    treatment: compare(blocks, additive),
  };
}

/** The sum of squares of treatments adjusted for blocks, from the reduced normal equations, and its rank. */
function treatmentsWithinBlocks(data: readonly Observation[]): ModelFit {
  const names = unique(data.map(({ treatment }) => treatment));
  const information = Matrix.zeros(names.length, names.length);
  const totals = Matrix.zeros(names.length, 1);
  for (const [, block] of groups(data, (observation) => observation.block)) {
    const centre = mean(block, ({ value }) => value) ?? 0;
    const cells = names.map((name) => block.filter(({ treatment }) => treatment === name));
    const sizes = Matrix.columnVector(cells.map(({ length }) => length));
    information.add(diagonalMatrix(sizes.to1DArray())).sub(sizes.mmul(sizes.transpose()).div(block.length));
    totals.add(Matrix.columnVector(cells.map((cell) => sumOf(cell, ({ value }) => value - centre))));
  }
  const { diagonal, leftSingularVectors } = new SingularValueDecomposition(information);
  const rotated = leftSingularVectors.transpose().mmul(totals).to1DArray();
  const kept = diagonal.flatMap((size, k) => (size > 1e-9 * data.length ? [at(rotated, k) ** 2 / size] : []));
  return { squares: sum(kept), rank: kept.length };
}
