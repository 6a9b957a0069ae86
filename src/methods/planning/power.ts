import { at, sum } from "../../common/lists.js";
import { historySampler } from "../two-events/capture-histories.js";
import { type ConsistencyTestName, consistencyTests } from "../two-events/consistency.js";
import { fishSeen, type StratifiedCounts } from "../two-events/counts.js";

/** A run in equal strata, over which the chances of capture fall steadily. */
interface UnevenStudy {
  readonly fish: number;
  readonly marked: number;
  readonly examined: number;
  readonly strata: number;
  /**
   * The chance of being marked in the last stratum over that in the first. `recovery` is the same for being examined.
   */
  readonly marking: number;
  readonly recovery: number;
  /** The share of the fish that are equally likely to go to any recovery stratum. The rest stay in their own. */
  readonly mixing: number;
}

function captureChances(caught: number, ratio: number, { fish, strata }: UnevenStudy): number[] {
  const relative = Array.from({ length: strata }, (_, k) => 1 + ((ratio - 1) * k) / (strata - 1));
  return relative.map((weight) => (weight * strata * caught) / (sum(relative) * fish));
}

/** The counts to be expected, or undefined if some stratum would have to give more fish than it has. */
export function expectedCounts(study: UnevenStudy): StratifiedCounts | undefined {
  const { fish, strata, mixing } = study;
  const [marking, recovery] = [
    captureChances(study.marked, study.marking, study),
    captureChances(study.examined, study.recovery, study),
  ];
  if (Math.max(...marking, ...recovery) > 1) return undefined;
  const released = marking.map((chance) => (chance * fish) / strata);
  const recaptures = released.map((marks, i) =>
    recovery.map((chance, j) => marks * chance * (mixing / strata + (i === j ? 1 - mixing : 0))),
  );
  const unmarked = recovery.map((chance, j) => (chance * fish) / strata - sum(recaptures.map((row) => at(row, j))));
  return { recaptures, released, unmarked };
}

export type Power = Readonly<Record<ConsistencyTestName | "all", number>>;

/** The share of simulated studies in which each test is rejected, and in which all three are. */
export function powerOfTests(
  expected: StratifiedCounts,
  fish: number,
  { alpha, studies, random }: { alpha: number; studies: number; random: () => number },
): Power {
  const draw = historySampler(expected, random, fish - fishSeen(expected));
  const rejections = { mixing: 0, markedFraction: 0, recoveryRate: 0, all: 0 };
  const names = ["mixing", "markedFraction", "recoveryRate"] as const;
  for (let study = 0; study < studies; study++) {
    const tests = consistencyTests(draw());
    const rejected = names.filter((name) => (tests[name]?.test.p ?? 1) < alpha);
    for (const name of rejected) rejections[name]++;
    if (rejected.length === names.length) rejections.all++;
  }
  const { mixing, markedFraction, recoveryRate, all } = rejections;
  return {
    mixing: mixing / studies,
    markedFraction: markedFraction / studies,
    recoveryRate: recoveryRate / studies,
    all: all / studies,
  };
}
