import { at, columnSums, type Grid, positionsWhere, rowSums, sumsByBin, zeros } from "../../common/lists.js";
import { ROUNDING, type Side, type StratifiedCounts } from "./counts.js";
import { shareUnknownRelease } from "./unknown-release.js";

/**
 * A study's fish by stratum, before the recaptures of uncertain release are placed. Any pooling can be made from these.
 */
export interface StratifiedRecaptures {
  readonly released: readonly number[];
  readonly examined: readonly number[];
  /** Recaptures whose release is a single known value. */
  readonly exact: readonly { readonly release: number; readonly recovery: number; readonly count: number }[];
  /** Recaptures whose release is known only within a range, or not at all. */
  readonly inexact: readonly {
    readonly count: number;
    /** For each release stratum, the marks that the fish could have been among. */
    readonly possible: readonly number[];
    /** The share of these fish that was recovered in each recovery stratum. */
    readonly recovered: readonly number[];
  }[];
  /** Fish that the corrections take out, and whether what is left is rounded to whole fish. */
  readonly deducted: {
    readonly released: readonly number[];
    readonly unmarked: readonly number[];
    readonly round: boolean;
  } | null;
}

/** A pooling gives, for each event, the index of the new stratum that each old stratum goes to. */
export type Pooling = Readonly<Record<Side, readonly number[]>>;

export function poolingKey({ release, recovery }: Pooling): string {
  return `${release} ${recovery}`;
}

/** Recaptures of one recovery stratum, with their chance of having been released in each release stratum. */
export interface UncertainRecaptures {
  readonly count: number;
  readonly recovery: number;
  readonly shares: readonly number[];
}

export interface Tabulation extends StratifiedCounts {
  /** The recaptures of uncertain release, which `recaptures` already holds in shares. */
  readonly uncertain: readonly UncertainRecaptures[];
}

/** Prepares a study once, so that its strata can be pooled in many ways. */
export function createPooler({
  released,
  examined,
  exact,
  inexact,
  deducted,
}: StratifiedRecaptures): (pooling: Pooling) => StratifiedRecaptures {
  // A range of dates covers few of a season's days, so its empty days are found once and not at every pooling.
  const ranges = inexact.map(({ count, possible, recovered }) => ({
    count,
    possible: createSparsePooler(possible),
    recovered: createSparsePooler(recovered),
  }));
  return (pooling) => {
    const [rows, columns] = [countStrata(pooling.release), countStrata(pooling.recovery)];
    const cells = zeros(rows * columns);
    for (const { release, recovery, count } of exact)
      (cells[(pooling.release[release] as number) * columns + (pooling.recovery[recovery] as number)] as number) +=
        count;
    const pooled: StratifiedRecaptures["exact"][number][] = [];
    for (let cell = 0; cell < cells.length && exact.length > 0; cell++)
      pooled.push({ release: Math.floor(cell / columns), recovery: cell % columns, count: cells[cell] as number });
    const byRow = (fish: readonly number[]): number[] => sumsByBin(fish, pooling.release, rows);
    const byColumn = (fish: readonly number[]): number[] => sumsByBin(fish, pooling.recovery, columns);
    return {
      released: byRow(released),
      examined: byColumn(examined),
      exact: pooled,
      inexact: ranges.map(({ count, possible, recovered }) => ({
        count,
        possible: possible(pooling.release, rows),
        recovered: recovered(pooling.recovery, columns),
      })),
      deducted: deducted && { ...deducted, released: byRow(deducted.released), unmarked: byColumn(deducted.unmarked) },
    };
  };
}

function createSparsePooler(fish: readonly number[]): (pools: readonly number[], size: number) => number[] {
  const occupied = positionsWhere(fish, (count) => count !== 0);
  return (pools, size) => {
    const sums = zeros(size);
    for (const stratum of occupied) (sums[pools[stratum] as number] as number) += fish[stratum] as number;
    return sums;
  };
}

function countStrata(pools: readonly number[]): number {
  let last = 0;
  for (const pool of pools) if (pool > last) last = pool;
  return last + 1;
}

/** Whether more than one stratum has a share. */
export function isSplit(shares: readonly number[]): boolean {
  return shares.findIndex((share) => share > 0) !== shares.findLastIndex((share) => share > 0);
}

/** The recapture matrix and its margins. The counts may be impossible: `isPossible` judges that. */
export function tabulate({ released, examined, exact, inexact, deducted }: StratifiedRecaptures): Tabulation {
  const recaptures = released.map(() => zeros(examined.length));
  const add = (i: number, j: number, fish: number): void => {
    (at(recaptures, i)[j] as number) += fish;
  };
  const copy = (): Grid => recaptures.map((row) => row.slice());
  for (const { release, recovery, count } of exact) add(release, recovery, count);
  const knownExactly = exact.length > 0 ? copy() : undefined;
  for (const { count, possible, recovered } of inexact.filter(({ possible }) => !isSplit(possible))) {
    const release = possible.findIndex((marks) => marks > 0);
    for (let j = 0; j < recovered.length; j++) add(release, j, count * (recovered[j] as number));
  }
  // Only exact releases decide how the others are shared, unless the whole table is in ranges, as a weekly tally is.
  const known = knownExactly ?? copy();
  const uncertain: UncertainRecaptures[] = [];
  for (const { count, possible, recovered } of inexact.filter(({ possible }) => isSplit(possible))) {
    for (let recovery = 0; recovery < recovered.length; recovery++) {
      const share = recovered[recovery] as number;
      if (share === 0) continue;
      const knownInColumn = known.map((row) => at(row, recovery));
      const shares = shareUnknownRelease(possible, knownInColumn);
      for (const [i, chance] of shares.entries()) add(i, recovery, count * share * chance);
      uncertain.push({ count: count * share, recovery, shares });
    }
  }
  const unmarked = columnSums(recaptures).map((marked, j) => at(examined, j) - marked);
  const deduct = (fish: readonly number[], deductions: readonly number[] | undefined): number[] =>
    fish.map((count, k) => {
      const left = count - (deductions?.[k] ?? 0);
      return Math.abs(left) < ROUNDING ? 0 : deducted?.round ? Math.round(left) : left;
    });
  return {
    recaptures,
    released: deduct(released, deducted?.released),
    unmarked: deduct(unmarked, deducted?.unmarked),
    uncertain,
  };
}

/** Whether every stratum has fish, and none has more recaptures than fish. */
export function isPossible({ recaptures, released, unmarked }: StratifiedCounts): boolean {
  return (
    rowSums(recaptures).every((fish, i) => at(released, i) > 0 && fish <= at(released, i) + ROUNDING) &&
    columnSums(recaptures).every((fish, j) => at(unmarked, j) >= 0 && fish + at(unmarked, j) > 0)
  );
}
