import { at, type Grid, sum, sumOf } from "../../../common/lists.js";
import { isWithin, maximise } from "../../../stats/optimise/maximise.js";
import type { Objective, Optimum } from "../../../stats/optimise/objective.js";
import { seededRandom } from "../../../stats/random.js";
import type { Profile } from "./profile.js";

interface LocalMaximum {
  /** Unmarked fish for each mark, in each row. */
  readonly odds: readonly number[];
  readonly deviance: number;
  readonly converged: boolean;
}

const MOST_ROWS_VARIED = 12;
const RANDOM_STARTS = { first: 4, more: 16 };

/**
 * The distinct local maxima that searches from several starts reach, the best first. Only the best may be unconverged.
 * Rival maxima differ in which rows take up the unmarked fish that fit badly, so the starts raise or lower a row at a
 * time.
 */
export function findMaxima(
  profileAt: (odds: readonly number[]) => Profile,
  recaptures: Grid,
  unmarked: readonly number[],
): LocalMaximum[] {
  const objective = onLogScale(profileAt);
  let optima: Optimum[] = [];
  const searchFrom = (starts: Grid): void => {
    for (const odds of starts) {
      const optimum = maximise(objective, odds.map(Math.log1p), { lower: 0, known: optima });
      if (!optima.includes(optimum)) optima = distinctOptima([...optima, optimum]);
    }
  };
  const pooled = recaptures.map(() => sum(unmarked) / sum(recaptures.flat()) + 0.01);
  const ceilings = greatestOdds(recaptures, unmarked);
  // The same table must always give the same answer, so these draws do not take the notebook's seed.
  const random = seededRandom(1);
  const randomStarts = (starts: number): Grid =>
    Array.from({ length: starts }, () => pooled.map((odds) => odds * Math.exp(6 * random() - 3.5)));
  const raisedStarts = (from: readonly number[]): Grid =>
    ceilings.map(({ row, odds }) => from.with(row, Math.max(odds, 2 * Math.max(...from))));
  const loweredStarts = (from: readonly number[]): Grid => ceilings.map(({ row }) => from.with(row, 0.1));

  searchFrom([pooled]);
  if (recaptures.length > 1) {
    searchFrom([...raisedStarts(pooled.map((odds) => odds / 2)), ...randomStarts(RANDOM_STARTS.first)]);
    const best = optima[0]?.point.map(Math.expm1) ?? pooled;
    searchFrom(loweredStarts(best));
    if (optima.length > 1) searchFrom([...raisedStarts(best), ...randomStarts(RANDOM_STARTS.more)]);
  }
  return optima.map(({ point, value, converged }) => ({
    odds: point.map((x) => (x < 1e-8 ? 0 : Math.expm1(x))),
    deviance: Math.max(0, -2 * value),
    converged,
  }));
}

/**
 * The odds that a row would have if it took every unmarked fish of its columns, for the rows where those are greatest.
 */
function greatestOdds(recaptures: Grid, unmarked: readonly number[]): { row: number; odds: number }[] {
  return recaptures
    .map((counts, row) => ({ row, odds: sumOf(counts, (fish, j) => (fish > 0 ? at(unmarked, j) : 0)) / sum(counts) }))
    .sort((a, b) => b.odds - a.odds)
    .slice(0, MOST_ROWS_VARIED);
}

function distinctOptima(optima: readonly Optimum[]): Optimum[] {
  const ranked = optima.filter(({ value }) => Number.isFinite(value)).sort((a, b) => merit(b) - merit(a));
  const kept: Optimum[] = [];
  for (const optimum of ranked.filter(({ converged }, index) => converged || index === 0)) {
    if (kept.every(({ point }) => !isWithin(1e-3, point, optimum.point))) kept.push(optimum);
  }
  return kept;
}

// Of two searches that reach the same height, the one that converged is kept.
function merit({ value, converged }: Optimum): number {
  return value + (converged ? 1e-7 : 0);
}

/**
 * The profile likelihood as a function of x = ln(1 + odds), which keeps the bound at zero and makes steps of one size
 * suit every row.
 */
export function onLogScale(profileAt: (odds: readonly number[]) => Profile): Objective {
  return (point) => {
    const odds = point.map((x) => Math.expm1(x));
    const profile = profileAt(odds);
    return {
      value: profile.value,
      derivatives() {
        const { gradient, hessian } = profile.derivatives();
        for (let k = 0; k < odds.length; k++) {
          const rate = 1 + (odds[k] as number);
          const row = hessian[k] as number[];
          for (let other = 0; other < odds.length; other++)
            (row[other] as number) *= rate * (1 + (odds[other] as number));
          (gradient[k] as number) *= rate;
          (row[k] as number) += gradient[k] as number;
        }
        return { gradient, hessian };
      },
    };
  };
}
