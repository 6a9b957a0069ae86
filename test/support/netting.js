import { readFileSync } from "node:fs";
import { parseStudy } from "../../src/cli/load.js";
import { parseIsoDay } from "../../src/common/days.js";
import { NETS } from "./notebooks.js";
import { simulateNetting } from "./simulate-netting.js";
import { nettingTables } from "./simulated-tables.js";
import { compute, encodeTables } from "./study.js";

export const NETTING_DESIGN = JSON.parse(readFileSync("data/simulated-drift-nets/design.json", "utf8"));

export const datedNettingTables = (study) => nettingTables(study, parseIsoDay("2024-06-01"));

/** Runs the bundled notebook on the fish of another design. `fishBetween` counts the true run, by days from 1 June. */
export async function runNetting(design, ...sets) {
  const study = simulateNetting(design);
  const tables = datedNettingTables(study);
  const read = (paths) =>
    encodeTables(Object.fromEntries(paths.map((path) => [path, tables[path.split("simulated-").at(-1)]])));
  const { notebook, files } = parseStudy(NETS, readFileSync(NETS, "utf8"), sets, read);
  const days = study.run.map(({ day }) => day);
  const { report: _report, ...run } = await compute(notebook, files);
  return { ...run, fishBetween: (first, last) => days.filter((day) => day >= first && day <= last).length };
}
