import { AnalysisError } from "../../../src/common/errors.js";
import { at, columnSums, sumOf } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatFixed } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type IntervalRule, remainderEstimate } from "../../../src/stats/intervals.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import { intervalRule } from "../../common/assumptions.js";
import { classWords } from "../../common/names.js";
import type { SexAge } from "../../composition/engine/class-table.js";
import { tabulateSample } from "../../composition/engine/class-table.js";
import { datedFish, finestTraits } from "../../composition/engine/dated-fish.js";
import { sampleOfStrata, weighEvenly } from "../../composition/engine/sample.js";
import { defineSideTable, readSideFish } from "../../data/tables/side-tables.js";
import { runScope } from "../../run/adopted.js";
import type { Level } from "./classes.js";
import { findAbundance, liesWithin, listClasses } from "./classes.js";
import type { Fishery, SpawnerPlan } from "./plan.js";
import { spawnerPlan } from "./plan.js";
import type { PeriodSpawners, SpawnerClass, Spawners } from "./result.js";
import { spawnersSection } from "./section.js";
import { spawnersByClass } from "./value.js";

const spawnerSample = defineSideTable("spawners", readSideFish);

export const spawners = defineCell({
  name: "spawners",
  title: "Spawners",
  needs: "a number of fish under harvest",
  isAlwaysPlaced: true,
  inputs: {
    plan: spawnerPlan,
    byClass: optional(spawnersByClass),
    sample: optional(spawnerSample),
    scope: runScope,
    intervalRule,
  },
  compute: ({ plan, byClass = [], sample, intervalRule: rule }, notes): Spawners => {
    const each = plan.periods.map((period, index) => describeSpawners(period, at(byClass, index), plan, rule));
    const season = describeSpawners(plan.season, columnSums(byClass), plan, rule);
    noteFloors(each.length > 0 ? each : [season], plan.finest, notes);
    return { total: season.total, each, season, sampled: sample ? describeSpawnerSample(sample, rule) : null };
  },
  section: (result, { plan, scope, intervalRule }) =>
    spawnersSection(result, plan.isAfterHarvest, intervalRule.confidence, scope),
});

/** Sums the finest classes' spawners to each coarser level, and gives each sum the errors of its run and harvest. */
function describeSpawners(
  { name, run, harvest }: Fishery,
  byClass: readonly number[],
  { finest, classes, season }: SpawnerPlan,
  rule: IntervalRule,
): PeriodSpawners {
  const estimate = (level: Level | undefined, key: SexAge) => {
    const [entered, harvested] = [findAbundance(run, level, key), findAbundance(harvest, level, key)];
    const value = sumOf(byClass, (fish, position) => (liesWithin(key, at(classes, position)) ? fish : 0));
    const unfloored = (entered?.value ?? 0) - (harvested?.value ?? 0);
    return { abundance: remainderEstimate(value, entered, harvested, rule), unfloored };
  };
  const { abundance: total, unfloored } = estimate(undefined, {});
  const rows = <Key extends SexAge>(level: Level) =>
    (finest === "bySexAge" || finest === level ? (listClasses([season.run, season.harvest], level) as Key[]) : []).map(
      (key) => {
        const { abundance, unfloored } = estimate(level, key);
        const proportion = total.value > 0 ? abundance.value / total.value : null;
        return { ...key, proportion, abundance, floored: abundance.value > unfloored + 1e-6 };
      },
    );
  return { name, total, unfloored, bySexAge: rows("bySexAge"), byAge: rows("byAge"), bySex: rows("bySex") };
}

// Flooring that adds more than this share to a total has changed the answer.
const GREATEST_SHARE_ADDED = 0.05;

function noteFloors(all: readonly PeriodSpawners[], finest: Level | undefined, notes: Notes): void {
  for (const period of all) {
    const rows: readonly (SexAge & SpawnerClass)[] = finest ? period[finest] : [];
    const floored = rows
      .filter((row) => row.floored)
      .map(({ sex = null, age = null }) => classWords({ sex, age, length: null }));
    const added = period.total.value - period.unfloored;
    if (period.unfloored <= 0)
      notes.warn(
        "harvest-above-run",
        `${period.name}: the harvest is no less than the estimated run, so one of them is wrong. The spawners shown come only from flooring at zero.`,
      );
    else if (floored.length > 0)
      notes.warnIf(
        added > GREATEST_SHARE_ADDED * period.total.value,
        "harvest-above-class",
        `${period.name}: more ${joinFirstFew(floored)} were harvested than are estimated to have entered. Each is set to zero, which adds ${formatFixed(added, 0)} to the total.`,
      );
  }
}

function describeSpawnerSample(sample: FishSet, rule: IntervalRule): Spawners["sampled"] {
  const traits = finestTraits((wanted) => datedFish(sample, wanted).length > 0);
  if (!traits)
    throw new AnalysisError(
      "data.spawners has no fish of known sex or age. Name those columns in its source, or remove it.",
    );
  const fish = weighEvenly(datedFish(sample, traits));
  return tabulateSample(sampleOfStrata([fish], { sizes: [1], covariance: [[0]] }), fish, traits, rule, false);
}
