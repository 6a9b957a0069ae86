import { isPlainObject } from "../../../src/common/equal.js";
import type { GraphNode } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Report } from "../../../src/notebook/report.js";
import { groups } from "../../sources/two-events/groups/index.js";
import { nameOfResult } from "./names.js";
import { positionsIn, resultAt, splitGroup } from "./paths.js";
import type { Input, Working } from "./working.js";

/** A result to be explained, and the means to read the cells around it. In a group, they are that group's cells. */
export interface Subject {
  readonly path: string;
  /** The positions in the path, from the first list to the last. */
  readonly positions: readonly number[];
  readonly isOfGroup: boolean;
  read<Value>(node: GraphNode<Value>): Value | undefined;
  /** Gives the result at a path as an input, if it is a number or an estimate that has one. */
  input(path: string, symbol?: string): Input | undefined;
  /** Finds the one result that has this value, at a path or, for a path with a star, among the rows of a list. */
  findInput(value: number, paths: readonly string[], symbol?: string): Input | undefined;
  /** Gives the working of another result, for one that is the same number. */
  sameAs(path: string): Working | undefined;
}

export type Explainer = (subject: Subject) => Working | undefined;

/** The explainers of one link, by the pattern of the paths that they explain. */
export type Explainers = Readonly<Record<string, Explainer>>;

export function numberIn(result: unknown): number | undefined {
  const value = isPlainObject(result) ? (result.value ?? result.statistic) : result;
  return typeof value === "number" ? value : undefined;
}

export function createSubject(report: Report, fullPath: string, work: (path: string) => Working | undefined): Subject {
  const { group, inner } = splitGroup(fullPath);
  const run = group === undefined ? undefined : valueIn(report.snapshot, groups)?.internal[positionsIn(group)[0] ?? 0];
  const inFull = (path: string): string => (group ? `${group}.${path}` : path);

  const input: Subject["input"] = (path, symbol) => {
    const value = numberIn(resultAt(report, inFull(path)));
    return value === undefined
      ? undefined
      : { symbol, name: nameOfResult(report, inFull(path)), value, path: inFull(path) };
  };
  const listPaths = (pattern: string): string[] => {
    if (!pattern.includes("*")) return [pattern];
    const list = resultAt(report, inFull(pattern.slice(0, pattern.indexOf(".*"))));
    return Array.isArray(list) ? list.flatMap((_, index) => listPaths(pattern.replace("*", String(index)))) : [];
  };
  return {
    path: inner,
    positions: positionsIn(inner),
    isOfGroup: group !== undefined,
    read: (node) => valueIn(run?.snapshot ?? report.snapshot, node),
    input,
    findInput(value, paths, symbol) {
      const isSame = (path: string): boolean =>
        Math.abs((numberIn(resultAt(report, inFull(path))) ?? Number.NaN) - value) <= 1e-9 * value;
      const [path] = paths.map((pattern) => listPaths(pattern).filter(isSame)).find(({ length }) => length === 1) ?? [];
      return path === undefined ? undefined : input(path, symbol);
    },
    sameAs: (path) => work(inFull(path)),
  };
}

/** Picks the season's item or a period's, as the path does. */
export function pickPart<Item>(
  { path, positions: [period = 0] }: Subject,
  parts: { each: readonly Item[]; season: Item } | undefined,
): Item | undefined {
  return path.includes(".each.") ? parts?.each[period] : parts?.season;
}
