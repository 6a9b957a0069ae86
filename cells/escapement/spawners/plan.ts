import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { withoutError } from "../../../src/stats/estimate.js";
import type { RunEstimate } from "../../common/run-estimate.js";
import { periodComposition } from "../../composition/by-period/index.js";
import type { ClassTable } from "../../composition/engine/class-table.js";
import { NO_CLASSES } from "../../composition/engine/class-table.js";
import { composition } from "../../composition/whole-run/index.js";
import type { Composition } from "../../composition/whole-run/result.js";
import { runEstimate } from "../../run/adopted.js";
import { periods } from "../../run/periods/index.js";
import { harvest } from "../harvest/index.js";
import type { Harvest, Harvested } from "../harvest/result.js";
import type { ClassTotals, Level, SexAge } from "./classes.js";
import { LEVELS, listClasses } from "./classes.js";

/** A run and its harvest, for one period or for the season. */
export interface Fishery {
  readonly name: string;
  readonly run: ClassTotals;
  readonly harvest: ClassTotals;
}

export interface SpawnerPlan {
  /** The list is empty unless the harvest is given by period. */
  readonly periods: readonly Fishery[];
  readonly season: Fishery;
  /** The harvest is subtracted in each of these: the periods, or else the season. */
  readonly fisheries: readonly Fishery[];
  /** The harvest is subtracted in each class of this level. Without a level it is subtracted whole. */
  readonly finest: Level | undefined;
  readonly classes: readonly SexAge[];
  /** Whether the run was estimated after the harvest, which is then not taken out again. */
  readonly isAfterHarvest: boolean;
}

const NO_HARVEST: ClassTotals = { ...NO_CLASSES, total: withoutError(0) };

/**
 * The classes of the periods, where the harvest is taken from those. A run whose size was given keeps the composition
 * that its own strata weight, unless the harvest too is by period.
 */
export const periodClasses = defineNode({
  name: "classes of the periods to be fished",
  inputs: { byPeriod: periodComposition, run: runEstimate, harvest },
  applies: ({ run, harvest }) => isFishedByPeriod(run, harvest),
  compute: ({ byPeriod }) => byPeriod,
});

function isFishedByPeriod(run: RunEstimate | undefined, harvest: Harvest | undefined): boolean {
  return !run?.isGiven || harvest?.each.length !== 0;
}

export const spawnerPlan = defineNode({
  name: "spawner plan",
  inputs: {
    harvest,
    periods: optional(periods),
    byPeriod: optional(periodClasses),
    run: optional(runEstimate),
    composition: optional(composition),
  },
  compute: ({ harvest, periods, byPeriod, run, composition }, notes): SpawnerPlan => {
    if (!run)
      throw new AnalysisError("Spawners need the size of the run. Add two events to estimate it, or give runSize.");
    const isAfterHarvest = run.stage === "spawning";
    const fishery = (harvested: Harvested, runTotals: ClassTotals): Fishery => ({
      name: harvested.name,
      run: runTotals,
      harvest: isAfterHarvest ? NO_HARVEST : harvested,
    });
    const each = harvest.each.map((harvested, index) =>
      fishery(harvested, { ...(byPeriod?.each[index] ?? NO_CLASSES), total: at(periods?.each ?? [], index).total }),
    );
    const season = fishery(
      harvest.season,
      periods && isFishedByPeriod(run, harvest)
        ? { ...(byPeriod?.season ?? NO_CLASSES), total: periods.total }
        : { ...classesOfRun(composition), total: run.total },
    );

    const isHarvested = season.harvest.total.value > 0;
    const finest = LEVELS.find(
      (level) => season.run[level].length > 0 && (!isHarvested || season.harvest[level].length > 0),
    );
    if (!finest && LEVELS.some((level) => season.run[level].length + season.harvest[level].length > 0))
      notes.info(
        "Spawners are not divided by class, since that takes the sexes or the ages of both the run and the harvest.",
      );
    checkAgeNotations(season);
    const classes = finest ? listClasses([season.run, season.harvest], finest) : [{}];
    return { periods: each, season, fisheries: each.length > 0 ? each : [season], finest, classes, isAfterHarvest };
  },
});

function classesOfRun(composition: Composition | undefined): ClassTable {
  // A composition of one sex alone does not add up to the run.
  if (!composition || (composition.bySexAge.length > 0 && composition.bySexAmongAged.length === 0)) return NO_CLASSES;
  const { bySexAge, byAge, bySex, bySexAmongAged } = composition;
  return { bySexAge, byAge, bySex: bySexAge.length > 0 ? bySexAmongAged : bySex };
}

function checkAgeNotations({ run, harvest }: Fishery): void {
  const notations = new Set(listClasses([run, harvest], "byAge").map(({ age }) => age?.includes(".")));
  if (notations.size > 1)
    throw new AnalysisError(
      "The run and the harvest mix European ages with plain years, so their classes cannot be matched. Give both alike, with ages or codes in their sources.",
    );
}
