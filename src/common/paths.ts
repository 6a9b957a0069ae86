import { isPlainObject } from "./equal.js";

/** The value at one step of a dotted path: a key of a mapping, or a position in a list, counted from 0. */
export function childAt(parent: unknown, step: string): unknown {
  if (Array.isArray(parent)) return isPosition(step) ? parent[Number(step)] : undefined;
  return isPlainObject(parent) && Object.hasOwn(parent, step) ? parent[step] : undefined;
}

export function isPosition(step: string): boolean {
  return /^\d+$/.test(step);
}

export function valueAt(root: unknown, path: string): unknown {
  return path.split(".").reduce(childAt, root);
}

/** Whether a path is the other, or leads into it. */
export function isWithin(path: string, outer: string): boolean {
  return `${path}.`.startsWith(`${outer}.`);
}
