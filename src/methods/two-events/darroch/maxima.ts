import { at, type Grid, sum, sumOf } from "../../../common/lists.js";
import { isWithin, maximise } from "../../../stats/optimise/maximise.js";
import type { Objective, Optimum } from "../../../stats/optimise/objective.js";
import { seededRandom } from "../../../stats/random.js";
import type { Profile } from "./profile.js";

export interface Maximum {
  /** Unmarked fish for each mark, in each row. */
  readonly odds: readonly number[];
  readonly deviance: number;
  readonly isPeak: boolean;
}

const MOST_ROWS_VARIED = 12;
const RANDOM_STARTS = { first: 4, more: 16 };

/**
 * The distinct ends of climbs from several starts, the best first. Only the best may be other than a peak.
 * Rival maxima differ in which rows take up the unmarked fish that fit badly, so the starts raise or lower a row at a time.
 */
export function findMaxima(
  profileAt: (odds: readonly number[]) => Profile,
  recaptures: Grid,
  unmarked: readonly number[],
): Maximum[] {
  const surfaceAt = onLogScale(profileAt);
  let found: Optimum[] = [];
  const climbFrom = (starts: Grid): void => {
    for (const odds of starts) {
      const end = maximise(surfaceAt, odds.map(Math.log1p), { lower: 0, known: found });
      if (!found.includes(end)) found = distinct([...found, end]);
    }
  };
  const pooled = recaptures.map(() => sum(unmarked) / sum(recaptures.flat()) + 0.01);
  const ceilings = greatestOdds(recaptures, unmarked);
  // The same table must always give the same answer, so these draws do not take the notebook's seed.
  const random = seededRandom(1);
  const scattered = (starts: number): Grid =>
    Array.from({ length: starts }, () => pooled.map((odds) => odds * Math.exp(6 * random() - 3.5)));
  const raised = (from: readonly number[]): Grid =>
    ceilings.map(({ row, odds }) => from.with(row, Math.max(odds, 2 * Math.max(...from))));
  const lowered = (from: readonly number[]): Grid => ceilings.map(({ row }) => from.with(row, 0.1));

  climbFrom([pooled]);
  if (recaptures.length > 1) {
    climbFrom([...raised(pooled.map((odds) => odds / 2)), ...scattered(RANDOM_STARTS.first)]);
    const best = found[0]?.point.map(Math.expm1) ?? pooled;
    climbFrom(lowered(best));
    if (found.length > 1) climbFrom([...raised(best), ...scattered(RANDOM_STARTS.more)]);
  }
  return found.map(({ point, value, converged: isPeak }) => ({
    odds: point.map((x) => (x < 1e-8 ? 0 : Math.expm1(x))),
    deviance: Math.max(0, -2 * value),
    isPeak,
  }));
}

/** The odds that each row would have with every unmarked fish of its columns, for the rows where that is most. */
function greatestOdds(recaptures: Grid, unmarked: readonly number[]): { row: number; odds: number }[] {
  return recaptures
    .map((counts, row) => ({ row, odds: sumOf(counts, (fish, j) => (fish > 0 ? at(unmarked, j) : 0)) / sum(counts) }))
    .sort((a, b) => b.odds - a.odds)
    .slice(0, MOST_ROWS_VARIED);
}

function distinct(ends: readonly Optimum[]): Optimum[] {
  const ranked = ends.filter(({ value }) => Number.isFinite(value)).sort((a, b) => rankOf(b) - rankOf(a));
  const kept: Optimum[] = [];
  for (const end of ranked.filter(({ converged: isPeak }, index) => isPeak || index === 0)) {
    if (kept.every(({ point }) => !isWithin(1e-3, point, end.point))) kept.push(end);
  }
  return kept;
}

// Of two climbs that reach one height, the one that proved it a peak is kept.
function rankOf({ value, converged: isPeak }: Optimum): number {
  return value + (isPeak ? 1e-7 : 0);
}

/** In x = ln(1 + odds), which keeps the bound at zero and makes steps of one size suit every row. */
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
