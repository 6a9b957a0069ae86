import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { withoutError } from "../../../src/stats/estimate.js";
import { periodComposition } from "../../composition/by-period/index.js";
import type { ClassTable, SexAge } from "../../composition/engine/class-table.js";
import { NO_CLASSES } from "../../composition/engine/class-table.js";
import { composition } from "../../composition/whole-run/index.js";
import type { Composition } from "../../composition/whole-run/result.js";
import { runEstimate } from "../../run/adopted.js";
import { periods } from "../../run/periods/index.js";
import { harvest } from "../harvest/index.js";
import type { Harvested } from "../harvest/result.js";
import type { ClassTotals, Level } from "./classes.js";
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
  /** Whether the run is described by its periods, as it must be for their harvests or for days that are predicted. */
  readonly isByPeriod: boolean;
  /** Whether the run was estimated after the harvest, which is then not taken out again. */
  readonly isAfterHarvest: boolean;
}

const NO_HARVEST: ClassTotals = { ...NO_CLASSES, total: withoutError(0) };

export const spawnerPlan = defineNode({
  name: "spawner plan",
  inputs: {
    harvest,
    periods: optional(periods),
    byPeriod: optional(periodComposition),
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
    const isByPeriod = each.length > 0 || periods?.internal.uncut.predicted !== undefined;
    const season = fishery(
      harvest.season,
      periods && isByPeriod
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
    return {
      periods: each,
      season,
      fisheries: each.length > 0 ? each : [season],
      finest,
      classes,
      isByPeriod,
      isAfterHarvest,
    };
  },
});

function classesOfRun(composition: Composition | undefined): ClassTable {
  if (!composition) return NO_CLASSES;
  // The ages of one sex alone do not add up to the run.
  if (composition.bySexAge.length > 0 && composition.bySexAmongAged.length === 0) return NO_CLASSES;
  const { bySexAge, byAge, bySex } = composition;
  return { bySexAge, byAge, bySex };
}

function checkAgeNotations({ run, harvest }: Fishery): void {
  const notations = new Set(listClasses([run, harvest], "byAge").map(({ age }) => age?.includes(".")));
  if (notations.size > 1)
    throw new AnalysisError(
      "The run and the harvest mix European ages with plain years, so their classes cannot be matched. Give both alike, with ages or codes in their sources.",
    );
}
