import { at, type Grid, positionsWhere, sum, sumOf } from "../../../common/lists.js";
import type { Evaluation } from "../../../stats/optimise/objective.js";

/** What an empty cell of the recapture matrix may hold: nothing, or whatever fits best, as in R's SPAS. */
export type EmptyCells = "zero" | "free";

interface Column {
  /** The rows that have recaptures here, and how many. */
  readonly rows: readonly number[];
  readonly counts: readonly number[];
  readonly unmarked: number;
  readonly examined: number;
}

interface Root {
  readonly lambda: number;
  /** The row whose empty cell takes up the unmarked fish that the others cannot account for. */
  readonly filler: number | undefined;
}

export interface Profile extends Evaluation {
  /** The derivatives are made afresh at each call, so the caller may alter them. */
  derivatives(): { readonly gradient: number[]; readonly hessian: number[][] };
  /**
   * What each recapture is multiplied by to give its fitted count, and the empty cell, if any, that each column fills.
   */
  fitted(): { readonly scale: Grid; readonly fills: readonly ({ row: number; count: number } | undefined)[] };
}

/**
 * The Poisson log-likelihood of Darroch's model, less that of a perfect fit, as a function of the odds against marking
 * in each row. For fixed odds the columns separate, each with one root λ; docs/stratified-methods.md has the formulas.
 */
export function profileLikelihood(
  recaptures: Grid,
  unmarked: readonly number[],
  emptyCells: EmptyCells,
): (odds: readonly number[]) => Profile {
  const columns = unmarked.map((fish, j): Column => {
    const rows = positionsWhere(recaptures, (row) => at(row, j) > 0);
    const counts = rows.map((i) => at(at(recaptures, i), j));
    return { rows, counts, unmarked: fish, examined: fish + sum(counts) };
  });
  // A negative zero makes the engine store the list as doubles from the start, which is quicker than converting it
  // later.
  const blank = recaptures.map(() => -0);
  return (odds) => {
    const greatest = emptyCells === "free" ? odds.indexOf(Math.max(...odds)) : undefined;
    const roots = columns.map((column) => findRoot(column, odds, greatest));
    return {
      value: sumOf(columns, (column, j) => columnValue(column, odds, at(roots, j).lambda)),
      derivatives() {
        const gradient = blank.slice();
        const hessian = odds.map(() => blank.slice());
        for (let j = 0; j < columns.length; j++) {
          const column = at(columns, j);
          const { lambda, filler } = at(roots, j);
          if (filler === undefined) addColumn(gradient, hessian, column, odds, lambda);
          else addFilledColumn(gradient, hessian, column, odds, filler);
        }
        return { gradient, hessian };
      },
      fitted: () => ({
        scale: odds.map((b) => roots.map(({ lambda }) => 1 / (1 + b * lambda))),
        fills: roots.map(({ filler }, j) =>
          filler === undefined ? undefined : { row: filler, count: fillCount(at(columns, j), odds, filler) },
        ),
      }),
    };
  };
}

function findRoot(column: Column, odds: readonly number[], mayFill: number | undefined): Root {
  if (column.unmarked === 0) return { lambda: 1, filler: undefined };
  let greatest = 0;
  for (const i of column.rows) greatest = Math.max(greatest, odds[i] as number);
  if (mayFill !== undefined && at(odds, mayFill) > greatest && fillCount(column, odds, mayFill) > 0)
    return { lambda: -1 / at(odds, mayFill), filler: mayFill };
  return { lambda: greatest > 0 ? solveRoot(column, odds, -1 / greatest) : -Infinity, filler: undefined };
}

// The root is where Σ m(1+b)/(1+bλ) equals the fish examined. One over that sum is nearly linear in λ, so Newton's
// method is quick on it.
function solveRoot({ rows, counts, examined }: Column, odds: readonly number[], pole: number): number {
  let lambda = 0;
  for (let steps = 0; steps < 100; steps++) {
    let total = 0;
    let slope = 0;
    for (let n = 0; n < rows.length; n++) {
      const b = odds[rows[n] as number] as number;
      const term = ((counts[n] as number) * (1 + b)) / (1 + b * lambda);
      total += term;
      slope += (term * b) / (1 + b * lambda);
    }
    const next = lambda + ((total / examined - 1) * total) / slope;
    if (Math.abs(total / examined - 1) < 1e-9 && next > pole) return next;
    lambda = next > pole ? next : pole + (lambda - pole) / 4;
  }
  return lambda;
}

function columnValue({ rows, counts, unmarked }: Column, odds: readonly number[], lambda: number): number {
  if (lambda === -Infinity) return -Infinity;
  let value = unmarked > 0 ? -unmarked * Math.log1p(-lambda) : 0;
  for (let n = 0; n < rows.length; n++)
    value -= (counts[n] as number) * Math.log1p((odds[rows[n] as number] as number) * lambda);
  return value;
}

/** The fitted count of the empty cell that takes up the unmarked fish left over in its column. */
function fillCount({ rows, counts, unmarked }: Column, odds: readonly number[], filler: number): number {
  const fillerOdds = at(odds, filler);
  return rows.reduce(
    (rest, i, n) => rest - (at(counts, n) * at(odds, i)) / (fillerOdds - at(odds, i)),
    unmarked / (1 + fillerOdds),
  );
}

function add(list: number[], index: number, amount: number): void {
  (list[index] as number) += amount;
}

/** Adds a column's terms to the derivatives, allowing for the way that its λ varies with the odds. */
function addColumn(
  gradient: number[],
  hessian: number[][],
  { rows, counts, unmarked }: Column,
  odds: readonly number[],
  lambda: number,
): void {
  // With no unmarked fish λ is held at 1, and so does not vary with the odds.
  let lambdaCurvature = unmarked > 0 ? unmarked / (1 - lambda) ** 2 : Infinity;
  const crossTerms: number[] = [];
  for (let n = 0; n < rows.length; n++) {
    const i = rows[n] as number;
    const b = odds[i] as number;
    const divisor = 1 + b * lambda;
    const crossTerm = (counts[n] as number) / (divisor * divisor);
    add(gradient, i, -lambda * crossTerm * divisor);
    add(hessian[i] as number[], i, crossTerm * lambda * lambda);
    lambdaCurvature += crossTerm * b * b;
    crossTerms.push(crossTerm);
  }
  for (let n = 0; n < rows.length; n++) {
    const row = hessian[rows[n] as number] as number[];
    const share = (crossTerms[n] as number) / lambdaCurvature;
    for (let other = 0; other < rows.length; other++)
      add(row, rows[other] as number, -share * (crossTerms[other] as number));
  }
}

function addFilledColumn(
  gradient: number[],
  hessian: number[][],
  column: Column,
  odds: readonly number[],
  filler: number,
): void {
  const fillerOdds = at(odds, filler);
  add(gradient, filler, fillCount(column, odds, filler) / fillerOdds);
  add(at(hessian, filler), filler, column.unmarked / (1 + fillerOdds) ** 2 - column.examined / fillerOdds ** 2);
  for (const [n, i] of column.rows.entries()) {
    const gap = fillerOdds - at(odds, i);
    const curvature = at(column.counts, n) / gap ** 2;
    add(gradient, i, at(column.counts, n) / gap);
    add(at(hessian, i), i, curvature);
    add(at(hessian, filler), filler, curvature);
    add(at(hessian, i), filler, -curvature);
    add(at(hessian, filler), i, -curvature);
  }
}
