import type { GraphNode } from "../../src/graph/node.js";
import { valueIn } from "../../src/graph/snapshot.js";
import type { Report } from "../../src/notebook/report.js";
import type { KnownEstimate } from "../../src/stats/estimate.js";
import { periodComposition } from "../composition/by-period/index.js";
import type { ClassTable } from "../composition/engine/class-table.js";
import { runClasses } from "../composition/whole-run/describe.js";
import { composition } from "../composition/whole-run/index.js";
import { spawners } from "../escapement/spawners/index.js";
import { prediction } from "../run/prediction/index.js";

interface ClassSize {
  readonly proportion: KnownEstimate | number | null;
  readonly abundance: KnownEstimate | null;
}

/** The sexes and ages that are shown beside the answer. */
export interface Classes extends ClassTable<ClassSize> {
  /** The node that must keep up with a drag. */
  readonly node: GraphNode;
  /** The path of the lists. */
  readonly path: string;
  /** The labels of the share of females and of the chart of ages, which say whose they are. */
  readonly females: string;
  readonly ages: string;
}

const OF_SPAWNERS = { females: "Female spawners", ages: "Spawners by age" };
const OF_RUN = { females: "Females in the run", ages: "Run by age" };
const OF_SEASON = { females: "Females, whole season", ages: "Whole season by age" };
const BEFORE_PREDICTION = { females: "Females, without predicted days", ages: "Ages, without predicted days" };

/** Gives the classes of the spawners where they are known, or else those of the run. */
export function readClasses({ snapshot }: Report): Classes | undefined {
  const isPredicted = snapshot(prediction).status !== "absent";
  const candidates = [
    { node: spawners, path: "spawners.season", ...OF_SPAWNERS, table: valueIn(snapshot, spawners)?.season },
    // Only the periods' composition covers the days that are predicted.
    {
      node: periodComposition,
      path: "periodComposition.season",
      ...OF_SEASON,
      table: isPredicted ? valueIn(snapshot, periodComposition)?.season : undefined,
    },
    {
      node: runClasses,
      path: "composition",
      ...(isPredicted ? BEFORE_PREDICTION : OF_RUN),
      table: valueIn(snapshot, composition) && valueIn(snapshot, runClasses),
    },
  ];
  for (const { table, ...naming } of candidates) {
    const { bySex = [], byAge = [], bySexAge = [] } = table ?? {};
    if (bySex.length + byAge.length + bySexAge.length > 0) return { ...naming, bySex, byAge, bySexAge };
  }
  return undefined;
}

export function shareOf({ proportion }: ClassSize): number {
  return typeof proportion === "number" ? proportion : (proportion?.value ?? 0);
}
