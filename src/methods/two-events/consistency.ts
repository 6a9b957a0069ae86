import { at, columnSums, rowSums } from "../../common/lists.js";
import { type ContingencyTest, contingencyTest } from "../../stats/contingency.js";
import { neverRecaptured, type StratifiedCounts } from "./counts.js";

export type ConsistencyTestName = "mixing" | "markedFraction" | "recoveryRate";

/**
 * Seber's (1982) three tests. An unstratified estimate is consistent if marked fish mix completely,
 * or every fish is as likely to be marked, or every fish is as likely to be examined.
 */
export function consistencyTests(counts: StratifiedCounts): Record<ConsistencyTestName, ContingencyTest | null> {
  const unseen = neverRecaptured(counts);
  return {
    mixing: contingencyTest(counts.recaptures.map((row, i) => [...row, at(unseen, i)])),
    markedFraction: contingencyTest([columnSums(counts.recaptures), counts.unmarked]),
    recoveryRate: contingencyTest([rowSums(counts.recaptures), unseen]),
  };
}
