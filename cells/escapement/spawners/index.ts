import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatFixed } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type IntervalRule, remainderEstimate } from "../../../src/stats/intervals.js";
import type { FishSet } from "../../../src/tally/role.js";
import { intervalRule } from "../../common/assumptions.js";
import { classWords } from "../../common/names.js";
import { classTable, sampleOf } from "../../composition/by-period/class-table.js";
import { datedFish, finestTraits } from "../../composition/by-period/dated-fish.js";
import { periodComposition } from "../../composition/by-period/index.js";
import { composition } from "../../composition/whole-run/index.js";
import { defineSideTable, readSideFish } from "../../data/tables/side-tables.js";
import { abundance } from "../../run/abundance/index.js";
import { periods } from "../../run/periods/index.js";
import { sampleStrata } from "../../sources/given/index.js";
import { harvest } from "../harvest/index.js";
import type { PeriodSpawners, SpawnerClass, Spawners } from "./result.js";
import { spawnersSection } from "./section.js";
import { type ClassTotals, difference, fishOf, flooredSum, type Key, keysOf, LEVELS, type Level } from "./subtract.js";

const spawnerSample = defineSideTable("spawners", readSideFish);

const UNDIVIDED = { bySexAge: [], byAge: [], bySex: [] };

/** The run as a whole and by period, in as much detail as the notebook has. */
const run = defineNode({
  name: "run to be fished",
  inputs: {
    harvest,
    periods: optional(periods),
    byPeriod: optional(periodComposition),
    abundance: optional(abundance),
    given: optional(sampleStrata),
    composition: optional(composition),
  },
  compute: ({ periods, byPeriod, abundance, given, composition }): { each: ClassTotals[]; season: ClassTotals } => {
    if (periods) {
      return {
        each: periods.each.map(({ total }, p) => ({ ...(byPeriod?.each[p] ?? UNDIVIDED), total })),
        season: { ...(byPeriod?.season ?? UNDIVIDED), total: periods.total },
      };
    }
    const total = abundance?.total ?? given?.total;
    if (!total)
      throw new AnalysisError("Spawners need the size of the run. Add two events to estimate it, or give runSize.");
    // A composition of one sex alone does not add up to the run.
    if (!composition || (composition.bySexAge.length > 0 && composition.byAge.length === 0))
      return { each: [], season: { ...UNDIVIDED, total } };
    const { bySexAge, byAge, bySex, bySexAmongAged } = composition;
    return { each: [], season: { total, bySexAge, byAge, bySex: bySexAge.length > 0 ? bySexAmongAged : bySex } };
  },
});

export const spawners = defineCell({
  name: "spawners",
  title: "Spawners",
  needs: "a number of fish under harvest",
  isAlwaysPlaced: true,
  inputs: { harvest, run, sample: optional(spawnerSample), intervalRule },
  compute: ({ harvest, run, sample, intervalRule: rule }, notes): Spawners => {
    const wholes = [run.season, harvest.season] as const;
    const pairs = harvest.each.length > 0 ? harvest.each.map((own, p) => [at(run.each, p), own] as const) : [wholes];
    const isTaken = harvest.season.total.value > 0;
    const finest = LEVELS.find(
      (level) => run.season[level].length > 0 && (!isTaken || harvest.season[level].length > 0),
    );
    const levels: readonly Level[] = finest === "bySexAge" ? LEVELS : finest ? [finest] : [];
    if (!finest && LEVELS.some((level) => run.season[level].length + harvest.season[level].length > 0))
      notes.info(
        "Spawners are not divided by class, since that takes the sexes or the ages of both the run and the harvest.",
      );
    checkAges(run.season, harvest.season);
    const keys = finest ? keysOf(wholes, finest) : [];

    const describe = (
      name: string,
      own: typeof pairs,
      [entered, taken]: readonly [ClassTotals, ClassTotals],
    ): PeriodSpawners => {
      const estimate = (level?: Level, key?: Key) => {
        const [plain, value] = [difference(entered, taken, level, key), flooredSum(own, finest, keys, key)];
        return {
          abundance: remainderEstimate(value, fishOf(entered, level, key), fishOf(taken, level, key), rule),
          floored: value > plain + 1e-6,
        };
      };
      const total = estimate().abundance;
      const rows = <Own extends Key>(level: Level) =>
        (levels.includes(level) ? (keysOf(wholes, level) as Own[]) : []).map((key) => {
          const found = estimate(level, key);
          return { ...key, proportion: total.value > 0 ? found.abundance.value / total.value : null, ...found };
        });
      return {
        name,
        total,
        unfloored: difference(entered, taken),
        bySexAge: rows("bySexAge"),
        byAge: rows("byAge"),
        bySex: rows("bySex"),
      };
    };
    const each = harvest.each.map(({ name }, p) => describe(name, [at(pairs, p)], at(pairs, p)));
    const season = describe("Season", pairs, wholes);
    noteFloors(each.length > 0 ? each : [season], finest, notes);
    return {
      total: season.total,
      each,
      season,
      sampled: sample ? sampledTable(sample, rule) : null,
      internal: { finest },
    };
  },
  section: (result, { intervalRule }) => spawnersSection(result, intervalRule.confidence),
});

function checkAges(...tables: ClassTotals[]): void {
  const notations = new Set(keysOf(tables, "byAge").map(({ age }) => age?.includes(".")));
  if (notations.size > 1)
    throw new AnalysisError(
      "The run and the harvest mix European ages with plain years, so their classes cannot be matched. Give both alike, with ages or codes in their sources.",
    );
}

// Flooring that adds more than this share to a total has changed the answer.
const MOST_ADDED = 0.05;

function noteFloors(all: readonly PeriodSpawners[], finest: Level | undefined, notes: Notes): void {
  for (const own of all) {
    const rows: readonly (Key & SpawnerClass)[] = finest ? own[finest] : [];
    const floored = rows
      .filter((row) => row.floored)
      .map(({ sex = null, age = null }) => classWords({ sex, age, length: null }));
    const added = own.total.value - own.unfloored;
    if (own.unfloored <= 0)
      notes.warn(
        `${own.name}: the harvest is no less than the estimated run, so one of them is wrong. The spawners shown come only from flooring at zero.`,
      );
    else if (floored.length > 0)
      notes[added > MOST_ADDED * own.total.value ? "warn" : "info"](
        `${own.name}: more ${joinFirstFew(floored)} were harvested than are estimated to have entered. Each is set to zero, which adds ${formatFixed(added, 0)} to the total.`,
      );
  }
}

function sampledTable(sample: FishSet, rule: IntervalRule): Spawners["sampled"] {
  const traits = finestTraits((wanted) => datedFish(sample, wanted).length > 0);
  if (!traits)
    throw new AnalysisError(
      "data.spawners has no fish of known sex or age. Name those columns in its source, or remove it.",
    );
  const fish = datedFish(sample, traits).map((one) => ({ ...one, weight: 1 }));
  return classTable(sampleOf([fish], { sizes: [1], covariance: [[0]] }), fish, traits, rule, false);
}
