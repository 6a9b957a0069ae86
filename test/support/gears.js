import { readFileSync } from "node:fs";
import { simulateGears } from "./simulate-gears.js";
import { sampleTable } from "./simulated-tables.js";
import { runStudy } from "./study.js";

export const GEAR_DESIGN = JSON.parse(readFileSync("data/simulated-gears/design.json", "utf8"));

export const gearTable = (changes = {}) => sampleTable(simulateGears({ ...GEAR_DESIGN, ...changes }), "two gears");

/** A table of samples from rows such as "2020 wheel F5:10 M4:30". A class is its sex, if any, and its age. */
export function catchTable(...rows) {
  const lines = rows.flatMap((row) => {
    const [year, gear, ...classes] = row.split(" ");
    return classes.map((text) => [year, gear, .../^([FM]?)(.*):(.*)/.exec(text).slice(1)].join());
  });
  return ["year,gear,sex,age,count", ...lines].join("\n");
}

/** Fits "wheel" against "net", without bounds unless `more` asks for them. */
export function runGears(samples, keys = "", more = "series: {draws: 0}") {
  return runStudy({ samples }, `selectivity: {gear: wheel, reference: net, ${keys}}\n${more}`);
}

export const selectivityValues = (classes) => classes.map(({ selectivity }) => selectivity.value);
