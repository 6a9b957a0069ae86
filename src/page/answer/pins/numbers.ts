import { hasOwnName, nameOfResult } from "../../../../cells/overview/explanations/names.js";
import { isEqual, isPlainObject } from "../../../common/equal.js";
import { childAt } from "../../../common/paths.js";
import type { Report } from "../../../notebook/report.js";
import { collectResults } from "../../../notebook/results.js";
import { formatResult, type Style } from "../../../report/format.js";
import type { NumberPin } from "./pin.js";

type Step = NumberPin["steps"][number];

const NAMING_FIELDS = ["name", "sex", "age", "length", "year", "site", "source", "trait", "event", "period", "file"];

function namingFields(row: unknown): Record<string, unknown> {
  const fields = isPlainObject(row) ? NAMING_FIELDS.filter((field) => field in row) : [];
  return Object.fromEntries(fields.map((field) => [field, childAt(row, field)]));
}

function rowsNamed(list: readonly unknown[], fields: unknown): number[] {
  return list.flatMap((row, position) => (isEqual(namingFields(row), fields) ? [position] : []));
}

function describeStep(parent: unknown, step: string): Step {
  if (!Array.isArray(parent)) return step;
  const fields = namingFields(childAt(parent, step));
  const isNamed = Object.keys(fields).length > 0 && rowsNamed(parent, fields).length === 1;
  return isNamed ? { fields } : { position: Number(step), among: parent.length };
}

/** Pins a result by the names of the rows on its path, since an edit may move a row to another position. */
export function pinNumber(report: Report, path: string): NumberPin {
  let parent: unknown = collectResults(report);
  const steps = path.split(".").map((step) => {
    const described = describeStep(parent, step);
    parent = childAt(parent, step);
    return described;
  });
  return { kind: "number", steps, name: nameOfResult(report, path) };
}

function follow(parent: unknown, step: Step): string | undefined {
  if (typeof step === "string") return step;
  if (!Array.isArray(parent)) return undefined;
  if ("position" in step) return parent.length === step.among ? String(step.position) : undefined;
  const found = rowsNamed(parent, step.fields);
  return found.length === 1 ? String(found[0]) : undefined;
}

/** Gives the path at which a pinned number now stands, or undefined if it is gone. */
export function locateNumber(report: Report, { steps }: NumberPin): string | undefined {
  let value: unknown = collectResults(report);
  const path: string[] = [];
  for (const step of steps) {
    const key = follow(value, step);
    value = key === undefined ? undefined : childAt(value, key);
    if (key === undefined || value === undefined) return undefined;
    path.push(key);
  }
  return path.join(".");
}

const SHARE = /\.(proportion|agreed|chance|coverage|cv|meanCv|bias|error|above|misplaced\.\w+)(\.(value|se|ci.*))?$/;

/** Shares are written as percentages, as the report's sentences write them. */
export function styleOf(path: string): { readonly path: string; readonly style?: Style } {
  return SHARE.test(path) && !path.startsWith("bootstrap.") ? { path, style: "percent" } : { path };
}

/** Lists the paths of the results that have plain names, and of the numbers in the author's own cells. */
export function listNumbers({ sections }: Report): string[] {
  const within = (path: string, value: unknown, isOwn: boolean): string[] => {
    if (value === null || value === undefined) return [];
    const isSingle = !Array.isArray(value) && formatResult(path, value) !== undefined;
    if (isSingle) return hasOwnName(path) || (isOwn && typeof value !== "boolean") ? [path] : [];
    return Object.entries(value).flatMap(([key, child]) => within(`${path}.${key}`, child, isOwn));
  };
  return sections.flatMap(({ cell, result }) => within(cell.id, result, cell.code !== undefined));
}
