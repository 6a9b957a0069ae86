import { isPlainObject } from "../../../src/common/equal.js";
import { isPosition } from "../../../src/common/paths.js";
import { capitalize } from "../../../src/common/words.js";
import type { Report } from "../../../src/notebook/report.js";
import { sectionAt } from "../../../src/notebook/results.js";
import { classWords } from "../../common/names.js";
import { SPINE_NAMES } from "./names-of-spine.js";
import { OTHER_NAMES } from "./other-names.js";
import { patternOf, positionsIn, resultAt, splitGroup, splitPart } from "./paths.js";

const NAMES = new Map(Object.entries({ ...SPINE_NAMES, ...OTHER_NAMES }));

const PART_NAMES: Readonly<Record<string, string>> = {
  se: "SE",
  ci: "interval",
  "ci.0": "lower limit",
  "ci.1": "upper limit",
  statistic: "statistic",
  df: "degrees of freedom",
  p: "P-value",
};

function findTemplate(path: string): string | undefined {
  return NAMES.get(patternOf(path).replace(/\.by(Sex|Age|Total|Length)\w*\.\*(?=\.\w+$)/, ".class"));
}

/** Tells whether a result has a name of its own, and not only its section's. */
export function hasOwnName(path: string): boolean {
  return findTemplate(splitGroup(path).inner) !== undefined;
}

/** Names a result in plain words, such as "Females aged 1.3 in the run". One that has no name takes its section's. */
export function nameOfResult(report: Report, path: string): string {
  const { whole, part = "" } = splitPart(report, path);
  const { group, inner } = splitGroup(whole);
  const template = findTemplate(inner);
  const rows = rowsAlong(report, whole).slice(group ? 1 : 0);
  const stratum = (side: string, position: number | undefined): string =>
    String(resultAt(report, `${group ? `${group}.` : ""}matrix.strata.${side}.${position}`) ?? "a stratum");
  const blanks: Readonly<Record<string, string>> = {
    row: rows.at(-1) ?? "fish",
    outer: rows[0] ?? "",
    release: stratum("release", positionsIn(inner)[0]),
    recovery: stratum("recovery", positionsIn(inner).at(-1)),
  };
  const name = template?.replace(/\{(\w+)\}/g, (_, blank: string) => blanks[blank] ?? "");
  const ofGroup = group && `group ${rowsAlong(report, group).join()}`;
  return [name ? capitalize(name) : nameBySection(report, whole, rows), ofGroup, PART_NAMES[part]]
    .filter(Boolean)
    .join(", ");
}

function nameBySection(report: Report, path: string, rows: readonly string[]): string {
  const cell = sectionAt(report, path)?.cell;
  if (!cell) return "A result that this report lacks";
  // The author chose the names in an own cell's result, so they are the best there are.
  if (cell.code !== undefined) return [cell.title, ...path.split(".").slice(1)].join(", ");
  return [`A result of “${cell.title}”`, ...rows].join(", ");
}

/** Names each row of a list that the path passes through. */
function rowsAlong(report: Report, path: string): string[] {
  const steps = path.split(".");
  return steps.flatMap((step, index) => {
    const row = isPosition(step) && resultAt(report, steps.slice(0, index + 1).join("."));
    return (isPlainObject(row) && nameRow(row)) || [];
  });
}

function nameRow({ name, site, trait, file, year, sex, age, length }: Record<string, unknown>): string | undefined {
  const label = [name, site, trait, file, year].find((text) => typeof text === "string" || typeof text === "number");
  if (label !== undefined) return String(label);
  if ([sex, age, length].every((value) => value === undefined)) return undefined;
  const fish = classWords({
    sex: typeof sex === "string" ? sex : null,
    age: typeof age === "string" ? age : null,
    length: null,
  });
  return typeof length === "number" ? `${fish} in the length class from ${length} mm` : fish;
}
