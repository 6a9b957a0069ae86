import { groups } from "d3";
import { type Grid, unique } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import { crossTabulate, type RowShares, sharesOfRows } from "../../stats/cross-table.js";
import { type LayeredTests, layeredTests } from "../../stats/log-linear.js";

/** Recaptures of one stratum that were released at one bank and recovered at the same bank or another. */
export interface Crossing {
  readonly stratum: string;
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

export interface BankTables {
  readonly banks: { readonly release: readonly string[]; readonly recovery: readonly string[] };
  /** Each stratum's table has a row for each bank of release, and a column for each bank of recovery. */
  readonly strata: readonly { readonly name: string; readonly recaptures: Grid; readonly shares: RowShares }[];
}

/**
 * Tests whether a fish's bank at recovery is independent of its bank at release, as it is if the fish mix completely.
 * The log-linear tests (Agresti 1990) hold the stratum fixed, so that a change through the season does not pass for a
 * link.
 */
export function testBankMixing(crossings: readonly Crossing[]): BankTables & LayeredTests {
  const release = unique(crossings.map(({ from }) => from)).sort(compareNaturally);
  const recovery = unique(crossings.map(({ to }) => to)).sort(compareNaturally);
  const strata = groups(crossings, ({ stratum }) => stratum).map(([name, inStratum]) => {
    const pairs = inStratum.map(({ from, to, count }) => ({ first: from, second: to, count }));
    const recaptures = crossTabulate(pairs, release, recovery);
    return { name, recaptures, shares: sharesOfRows(recaptures) };
  });
  return { banks: { release, recovery }, strata, ...layeredTests(strata.map(({ recaptures }) => recaptures)) };
}
