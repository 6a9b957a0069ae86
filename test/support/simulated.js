import { readFileSync } from "node:fs";
import { parseIsoDay } from "../../src/common/days.js";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { captureTable, tallySheet } from "./simulated-tables.js";
import { runNotebook } from "./study.js";

export const BUNDLED_DESIGN = JSON.parse(readFileSync("data/simulated-river/design.json", "utf8"));

const evenGear = (chance) => ({ effort: [{ from: -100, chance }], aged: 0.8, lengthError: 5 });

/** A small study in which every fish is as likely to be caught as any other, but for the changes given. */
export function evenDesign(changes = {}) {
  return { ...BUNDLED_DESIGN, fish: 600, marking: evenGear(0.3), recovery: evenGear(0.3), ...changes };
}

export function simulateTables(design) {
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

export const WHEEL_DESIGN = JSON.parse(readFileSync("data/simulated-fish-wheels/design.json", "utf8"));

export function simulateWheelTables(design) {
  const { marks, examined } = simulateStudy(design);
  const start = parseIsoDay("2024-06-01");
  return {
    "marks.csv": tallySheet(marks, start, "the marking wheels"),
    "recoveries.csv": tallySheet(examined, start, "the recovery wheels"),
  };
}

/** The fish that passed the marking wheels while they ran, and reached the recovery wheels before those stopped. */
export function fishInSeason(design) {
  const [opening, closing] = [design.marking.effort[0].from, design.marking.effort.at(-1).from];
  return simulateStudy(design).run.filter(
    ({ day, arrival }) => day >= opening && day < closing && arrival < design.recovery.effort.at(-1).from,
  );
}

export function runWheels(design, assumptions) {
  return runNotebook(
    `---\ndata: {marks: marks.csv, examined: recoveries.csv}\n${assumptions}\n---\n`,
    simulateWheelTables(design),
  );
}
