import { sumOf } from "../../common/lists.js";
import { correlation } from "../../stats/curves.js";
import { type NetSet, statistic } from "../run/effort-statistics.js";

/** A stratum of dates, with its estimated number of fish and the sets that were made in it. */
interface FishedStratum {
  readonly name: string;
  readonly days: number;
  readonly size: number;
  readonly sets: readonly NetSet[];
}

export interface CatchRateComparison {
  readonly strata: readonly {
    readonly name: string;
    /** The catch in 24 hours of fishing. */
    readonly rate: number;
    /** The estimated fish a day. */
    readonly perDay: number;
    /** The stratum's share of the run by its catch rate, among the strata listed. */
    readonly indexShare: number;
    /** The stratum's share of the run by its estimate, among the strata listed. */
    readonly runShare: number;
  }[];
  /** The correlation of the catch rate with the fish a day. */
  readonly r: number | null;
}

const MINUTES_A_DAY = 1440;

/**
 * Compares the run's timing by catch per unit effort with its timing by the estimates. A stratum without effort is left
 * out.
 */
export function compareCatchRate(allStrata: readonly FishedStratum[]): CatchRateComparison {
  const fished = allStrata.flatMap((stratum) => {
    const perMinute = statistic("CPUE").of(stratum.sets);
    return perMinute === null ? [] : [{ ...stratum, rate: MINUTES_A_DAY * perMinute }];
  });
  const totalIndex = sumOf(fished, ({ rate, days }) => rate * days);
  const totalRun = sumOf(fished, ({ size }) => size);
  const strata = fished.map(({ name, rate, days, size }) => ({
    name,
    rate,
    perDay: size / days,
    indexShare: totalIndex && (rate * days) / totalIndex,
    runShare: size / totalRun,
  }));
  return { strata, r: correlation(strata.map(({ rate, perDay }) => ({ x: rate, y: perDay }))) };
}
