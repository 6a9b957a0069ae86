import { readFileSync } from "node:fs";
import { parseIsoDay } from "../../src/common/days.js";
import { captureTable } from "../../src/simulation/tables.js";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { runNotebook } from "./study.js";

export const BUNDLED_DESIGN = JSON.parse(readFileSync("data/simulated-river/design.json", "utf8"));

const evenGear = (chance) => ({ effort: [{ from: -100, chance }], aged: 0.8, lengthError: 5 });

/** A small study in which every fish is as likely to be caught as any other, but for the changes given. */
export function evenDesign(changes = {}) {
  return { ...BUNDLED_DESIGN, fish: 600, marking: evenGear(0.3), recovery: evenGear(0.3), ...changes };
}

export function tablesOf(design) {
  const { marks, examined } = simulateStudy(design);
  const start = parseIsoDay("2024-06-01");
  return {
    "marks.csv": captureTable(marks, start, "the marking event"),
    "carcasses.csv": captureTable(examined, start, "the carcass survey"),
  };
}

export function runTables(tables, assumptions = "") {
  const data = "data: {marks: marks.csv, examined: {file: carcasses.csv, codes: {tag: {lost: lost}}}}";
  return runNotebook(`---\n${data}\n${assumptions}\n---\n`, tables);
}
