import { isPlainObject } from "../../../src/common/equal.js";
import { isPosition } from "../../../src/common/paths.js";
import type { Report } from "../../../src/notebook/report.js";
import { lookUp } from "../../../src/notebook/results.js";

/** Gives the result at a path, or undefined if the path names nothing. */
export function resultAt(report: Report, path: string): unknown {
  const lookup = lookUp(report, path);
  return "value" in lookup ? lookup.value : undefined;
}

export function parentOf(path: string): string {
  return path.split(".").slice(0, -1).join(".");
}

const PART = /^(.+)\.(value|se|ci(?:\.[01])?|statistic|df|p)$/;

/** Splits a path into that of a whole estimate or test, and the part of it that is meant, such as its SE. */
export function splitPart(report: Report, path: string): { whole: string; part: string | undefined } {
  const [, whole = path, part] = PART.exec(path) ?? [];
  const result = resultAt(report, whole);
  const hasParts = result === null || (isPlainObject(result) && ("ci" in result || "statistic" in result));
  return hasParts ? { whole, part } : { whole: path, part: undefined };
}

/** Splits the path of a group's own result into the group's path and the path that all the fish have for it. */
export function splitGroup(path: string): { group: string | undefined; inner: string } {
  const [, group, inner = path] = /^(groups\.each\.\d+)\.(\w+\..+)$/.exec(path) ?? [];
  return { group, inner };
}

/** Writes a path with a star for each position, so that all the rows of a list have one pattern. */
export function patternOf(path: string): string {
  return path
    .split(".")
    .map((step) => (isPosition(step) ? "*" : step))
    .join(".");
}

export function positionsIn(path: string): number[] {
  return path.split(".").filter(isPosition).map(Number);
}
