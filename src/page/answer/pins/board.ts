import { isEqual } from "../../../common/equal.js";
import type { Report } from "../../../notebook/report.js";
import { keyForStudy, withStorage } from "../../state/tab-storage.js";
import { locateFigure } from "./figures.js";
import { type Pin, parsePins } from "./pin.js";

/** The reader's pins. They belong to the tab, and are no part of the notebook. */
export interface Board {
  list(): readonly Pin[];
  has(pin: Pin): boolean;
  toggle(pin: Pin): void;
}

function areSame(a: Pin, b: Pin, report: Report): boolean {
  if (a.kind === "number" || b.kind === "number")
    return a.kind === "number" && b.kind === "number" && isEqual(a.steps, b.steps);
  if (a.cell !== b.cell) return false;
  const figure = locateFigure(report, a);
  return a.caption === b.caption || (figure !== undefined && figure === locateFigure(report, b));
}

export function createBoard(report: () => Report, onChange: () => void): Board {
  const key = keyForStudy("pins", report().notebook);
  let pinned = parsePins(withStorage((storage) => JSON.parse(storage.getItem(key) ?? "[]")));
  const has = (pin: Pin): boolean => pinned.some((other) => areSame(pin, other, report()));
  return {
    list: () => pinned,
    has,
    toggle(pin) {
      pinned = has(pin) ? pinned.filter((other) => !areSame(pin, other, report())) : [...pinned, pin];
      withStorage((storage) => storage.setItem(key, JSON.stringify(pinned)));
      onChange();
    },
  };
}
