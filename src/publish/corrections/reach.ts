import { HEADLINES } from "../../../cells/variants/scenarios/headlines.js";
import { READERS } from "../../../cells/variants/uncertainty/quantities.js";
import { memoise } from "../../common/memoise.js";
import { type GraphNode, type Snapshot, withAncestors } from "../../graph/node.js";
import { notesIn, valueIn } from "../../graph/snapshot.js";
import type { Cell } from "../../notebook/cell.js";
import type { Analyses } from "./analyses.js";
import type { Correction, HasChanged, ReadNode } from "./correction.js";

type Steps = readonly string[];

/** Where the report's own sections give the results that `uncertainty` draws. */
const DRAWN_RESULTS: Readonly<Record<string, string>> = {
  groups: "groups",
  abundance: "abundance.total",
  prediction: "prediction.total",
  periods: "periods.each.*.total",
  season: "periods.total",
  females: "composition.bySex.*.abundance",
  eggs: "eggs.total",
  eggsSpawned: "eggs.spawned",
  spawnersByPeriod: "spawners.each.*.total",
  spawners: "spawners.total",
  meanFactor: "aerial.meanFactor",
  predicted: "aerial.predicted.*.abundance",
};

/** The cells whose results `truth` and `repeats` set beside the truth. Any other row is from the cell of its name. */
const TRIED_CELLS: Readonly<Record<string, string>> = {
  femaleShare: "composition",
  females: "composition",
  ages: "composition",
  predicted: "aerial",
};

/** Whether one path lies within the other. */
export const overlaps = (a: Steps, b: Steps): boolean =>
  a.every((step, depth) => depth >= b.length || step === b[depth] || step === "*" || b[depth] === "*");

/**
 * Makes the test of whether a correction is at work on a result and can reach it. Some cells gather results from all
 * over the report, so each of their results is traced to the section that it comes from.
 */
export function createReachTest(
  correction: Correction,
  cells: readonly Cell[],
  analyses: Analyses,
  hasChanged: HasChanged,
): (path: Steps) => boolean {
  const traceIn = (analysis: Snapshot): Trace => createTrace(correction, cells, analysis, hasChanged);
  const report = traceIn(analyses.report);
  const [scenarios, alternatives] = [analyses.scenarios.map(traceIn), analyses.alternatives.map(traceIn)];

  return (path) => {
    const [cell, part = "", position, ...rest] = path;
    const among = (traces: readonly Trace[]): readonly Trace[] =>
      traces.filter((_, index) => position === undefined || position === String(index));
    if (cell === "scenarios" && part === "each") return among(scenarios).some((trace) => reachesHeadline(trace, rest));
    if (cell === "scenarios") return reachesHeadline(report, path.slice(2));
    if (cell === "alternatives") return among(alternatives).some((trace) => reachesAlternative(trace, rest));
    if (cell === "uncertainty") return reachesDraws(report, path.slice(1));
    if (cell !== "truth" && cell !== "repeats") return report.reaches(path);
    return report.reaches([path.at(-1) === "truth" ? "simulation" : (TRIED_CELLS[part] ?? part)]);
  };
}

/** What a correction reaches in one analysis. It reaches nothing where it is not at work. */
interface Trace {
  reaches(path: Steps): boolean;
  reachesNode(node: GraphNode, inLimits: boolean): boolean;
  /** Whether the correction itself lists the result under `only` or `also`. */
  lists(path: Steps): boolean;
}

function createTrace(
  correction: Correction,
  cells: readonly Cell[],
  analysis: Snapshot,
  hasChanged: HasChanged,
): Trace {
  const read: ReadNode = (node) => valueIn(analysis, node);
  const only = (correction.only ?? []).map((listed) => listed.split("."));
  const named = [...only, ...(correction.also ?? []).map((listed) => listed.split("."))];
  let verdict: boolean | undefined;
  const isAtWork = (): boolean =>
    (verdict ??= correction.isAtWork(read, (node) => notesIn(analysis, node).map(({ message }) => message)));

  // A report may differ in thousands of results, so each node is traced only once.
  const traceNodes = memoise((inLimits: boolean) => {
    const changes =
      typeof correction.changes === "function" ? correction.changes(read, hasChanged) : correction.changes;
    const changed = inLimits ? [...changes, ...(correction.changesLimitsOf?.(read) ?? [])] : changes;
    return memoise((node: GraphNode): boolean => {
      // Nothing passes through a node that does not apply to this notebook.
      const isIdle = (input: GraphNode): boolean =>
        input !== node && !changed.includes(input) && analysis(input).status === "absent";
      return withAncestors([node], isIdle).some((ancestor) => changed.includes(ancestor));
    });
  });
  const reachesNode = (node: GraphNode, inLimits: boolean): boolean => isAtWork() && traceNodes(inLimits)(node);
  const lists = (path: Steps): boolean => named.some((listed) => overlaps(listed, path)) && isAtWork();
  function reaches(path: Steps): boolean {
    const cell = cells.find(({ id }) => id === path[0]);
    if (!cell) return false;
    return lists(path) || (!only.some(([name]) => name === cell.id) && reachesNode(cell, false));
  }
  return { reaches, reachesNode, lists };
}

function reachesDraws(trace: Trace, path: Steps): boolean {
  if (trace.lists(["uncertainty", ...path])) return true;
  const [kind, ...rest] = path;
  if (kind === undefined) return trace.reaches(["uncertainty"]);
  const reader = Object.entries(READERS).find(([name]) => name === kind)?.[1];
  if (!reader) return false;
  const formula = DRAWN_RESULTS[kind]?.split(".") ?? [];
  if (formula.length > 0 && rest.at(-1) === "value") return trace.reaches([...formula, "value"]);
  if (formula.length > 0 && rest.at(-1) === "formulaSe") return trace.reaches([...formula, "se"]);
  return trace.reachesNode(reader.node, rest.includes("ci"));
}

function reachesHeadline(trace: Trace, [key, ...rest]: Steps): boolean {
  if (key === "estimator") return trace.reaches(["abundance", key]);
  const headline = HEADLINES.find((candidate) => candidate.key === key);
  if (headline) return trace.reaches([headline.cell.id, ...headline.path.split("."), ...rest]);
  return key !== "name" && HEADLINES.some(({ cell }) => trace.reaches([cell.id]));
}

function reachesAlternative(trace: Trace, [key, ...rest]: Steps): boolean {
  if (key === "periods") return trace.reaches([key, "each", ...rest]);
  if (key === "consistency") return trace.reaches([key, ...rest]);
  return key !== "name" && trace.reaches(key === "strata" ? ["matrix"] : ["abundance", "total"]);
}
