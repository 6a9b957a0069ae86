import { sumOf } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import type { KnownEstimate, Moments } from "../../../src/stats/estimate.js";
import { toMoments, withoutError } from "../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { partEstimate, remainderEstimate, totalEstimate } from "../../../src/stats/intervals.js";
import { product } from "../../../src/stats/product.js";
import type { RunEstimate } from "../../common/run-estimate.js";
import type { PeriodPlan } from "../../composition/by-period/plan.js";
import type { PeriodComposition } from "../../composition/by-period/result.js";
import type { ClassTable } from "../../composition/engine/class-table.js";
import type { Share } from "../../composition/engine/shares.js";
import type { Composition } from "../../composition/whole-run/result.js";
import type { Periods } from "../../run/periods/result.js";
import type { Harvest } from "../harvest/result.js";
import type { SpawnerPlan } from "../spawners/plan.js";
import type { Spawners } from "../spawners/result.js";

/** What is known of the run, its periods and its harvest. */
export interface Escapement {
  readonly composition: Composition;
  readonly run: RunEstimate;
  readonly periods: Periods | undefined;
  readonly byPeriod: PeriodComposition | undefined;
  readonly periodSamples: PeriodPlan | undefined;
  readonly harvest: Harvest | undefined;
  readonly fisheries: SpawnerPlan | undefined;
  readonly spawners: Spawners | undefined;
  readonly intervalRule: IntervalRule;
}

export function femalesIn<Row>(table: Pick<ClassTable<Row>, "bySex"> | undefined): Row | undefined {
  return table?.bySex.find(({ sex }) => sex === "F");
}

/** Counts the females of the whole season. Days that are predicted and not described are taken to be like the rest. */
export function countSeasonFemales({ composition, periods, byPeriod, intervalRule }: Escapement): KnownEstimate {
  const { abundance, proportion } = femalesIn(composition) as Share;
  if (!periods?.internal.uncut.predicted) return abundance as KnownEstimate;
  return femalesIn(byPeriod?.season)?.abundance ?? shareOut(periods.total, toMoments(proportion), intervalRule);
}

/** Counts the females left by the harvest. A harvest of unknown sex is taken to be like the run that it came from. */
export function countSpawningFemales(escapement: Escapement, notes: Notes): KnownEstimate {
  const { composition, periods, byPeriod, fisheries, spawners, intervalRule: rule } = escapement;
  if (periods?.internal.uncut.predicted && !femalesIn(byPeriod?.season))
    notes.info("The fish predicted after tagging are taken to be like the rest of the run in their sexes and lengths.");
  if (spawners && spawners.season.bySex.length > 0) return femalesIn(spawners.season)?.abundance ?? withoutError(0);
  const entered = countSeasonFemales(escapement);
  if (!spawners || !fisheries?.season.harvest.total.value) return entered;
  if (fisheries.season.harvest.bySex.length > 0) {
    const harvested = femalesIn(fisheries.season.harvest)?.abundance ?? undefined;
    return remainderEstimate(Math.max(0, entered.value - (harvested?.value ?? 0)), entered, harvested, rule);
  }

  notes.info(
    "The sexes of the harvest are not known, so it is taken to be like the run. A sample of the harvest would tell.",
  );
  const ofRun = (femalesIn(byPeriod?.season) ?? (femalesIn(composition) as Share)).proportion;
  const fished = spawners.each.length > 0 ? spawners.each : [spawners.season];
  const value = sumOf(fished, ({ total, byAge }, period) => {
    const classes = (spawners.each.length > 0 ? byPeriod?.each[period] : byPeriod?.season) ?? composition;
    const share = femalesIn(classes)?.proportion.value ?? ofRun.value;
    if (byAge.length === 0) return total.value * share;
    return sumOf(byAge, ({ age, abundance }) => abundance.value * (shareFemaleAtAge(classes, age) ?? share));
  });
  const share = spawners.total.value > 0 ? value / spawners.total.value : 0;
  const left = shareOut(spawners.total, { ...toMoments(ofRun), value: share }, rule);
  if (escapement.run.groups.length < 2 || left.se === null || entered.se === null) return left;

  // More small fish mean a smaller share of females, so with groups the share is not independent of the total. The
  // run's females show that covariance, and the spawners take their part of it.
  const season = periods?.total ?? escapement.run.total;
  const covariance = entered.se ** 2 - (product(toMoments(season), toMoments(ofRun)).variance ?? 0);
  const variance = left.se ** 2 + (covariance * spawners.total.value) / season.value;
  return totalEstimate({ value: left.value, variance: Math.max(0, variance) }, rule);
}

function shareFemaleAtAge({ bySexAge }: ClassTable, wanted: string): number | undefined {
  const rows = bySexAge.filter(({ age }) => age === wanted);
  const all = sumOf(rows, ({ proportion }) => proportion.value);
  return all > 0 ? sumOf(rows, ({ sex, proportion }) => (sex === "F" ? proportion.value : 0)) / all : undefined;
}

function shareOut(total: KnownEstimate, share: Moments, rule: IntervalRule): KnownEstimate {
  return partEstimate(product(toMoments(total), share), total, rule);
}
