import { at, columnSums, type Grid, rowSums, sum } from "../../common/lists.js";
import { countOf } from "../../common/words.js";

export interface Counts {
  /** Fish marked and released in the first event. */
  readonly marked: number;
  /** All fish examined in the second event, marked or not. */
  readonly examined: number;
  /** The fish examined that bore a mark. */
  readonly recaptured: number;
}

export interface StratifiedCounts {
  /** The matrix has a row for each release stratum and a column for each recovery stratum. */
  readonly recaptures: Grid;
  /** Marks released in each release stratum. */
  readonly released: readonly number[];
  /** Unmarked fish examined in each recovery stratum. */
  readonly unmarked: readonly number[];
}

export const SIDES = ["release", "recovery"] as const;

/** An event of the study: release is the first, and recovery the second. */
export type Side = (typeof SIDES)[number];

export interface StratumNames {
  readonly release: readonly string[];
  readonly recovery: readonly string[];
}

/** The tolerance for comparing counts, since shares of a fish add up to a whole number only to within rounding. */
export const ROUNDING = 1e-9;

function checkCount(name: string, count: number): void {
  if (!Number.isFinite(count) || count < 0) {
    throw new RangeError(`${name} must be a number of fish, zero or more, but is ${String(count)}.`);
  }
}

/** The reason that no study could have given these counts, or undefined if they are possible. */
export function whyImpossible({ marked, examined, recaptured }: Counts): string | undefined {
  const recaptures = `There are more recaptures (${recaptured}) than`;
  if (recaptured > marked + ROUNDING) return `${recaptures} marked fish (${marked}).`;
  if (recaptured > examined + ROUNDING) return `${recaptures} fish examined (${examined}).`;
  if (marked === 0) return "No fish were marked.";
  if (examined === 0) return "No fish were examined.";
  return undefined;
}

export function checkCounts(counts: Counts): void {
  for (const name of ["marked", "examined", "recaptured"] as const) checkCount(name, counts[name]);
  const reason = whyImpossible(counts);
  if (reason) throw new RangeError(reason);
}

export function checkStratifiedCounts({ recaptures, released, unmarked }: StratifiedCounts): void {
  if (![recaptures, released, unmarked].every(Array.isArray) || released.length === 0 || unmarked.length === 0) {
    throw new RangeError("recaptures, released and unmarked must each be a list with at least one stratum.");
  }
  if (recaptures.length !== released.length || recaptures.some((row) => row?.length !== unmarked.length)) {
    throw new RangeError(
      `recaptures must have ${countOf(released.length, "row")}, one for each count in released, ` +
        `and ${countOf(unmarked.length, "column")}, one for each count in unmarked.`,
    );
  }
  for (const [i, count] of released.entries()) checkCount(`released[${i}]`, count);
  for (const [j, count] of unmarked.entries()) checkCount(`unmarked[${j}]`, count);
  for (const [i, row] of recaptures.entries()) {
    for (const [j, count] of row.entries()) checkCount(`recaptures[${i}][${j}]`, count);
    if (sum(row) > at(released, i) + ROUNDING) {
      throw new RangeError(`Release stratum ${i + 1} has more recaptures (${sum(row)}) than marks (${released[i]}).`);
    }
  }
}

export function examinedByStratum({ recaptures, unmarked }: StratifiedCounts): number[] {
  return columnSums(recaptures).map((recaptured, j) => recaptured + at(unmarked, j));
}

export function neverRecaptured({ recaptures, released }: StratifiedCounts): number[] {
  return rowSums(recaptures).map((recaptured, i) => Math.max(0, at(released, i) - recaptured));
}

/** Distinct fish handled in either event: no estimate can be smaller. */
export function fishSeen({ released, unmarked }: StratifiedCounts): number {
  return sum(released) + sum(unmarked);
}
