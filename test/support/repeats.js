import { catalogue } from "../../cells/index.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { createReporter } from "../../src/notebook/report.js";

const EGGS = "eggs: {intercept: -7940, slope: 20}";
const HALVES = "strata: {release: {by: date, breaks: [2024-07-01]}, recovery: {by: date, breaks: [2024-07-11]}}";

// Halving both efforts midway leaves about 60% of the recaptures.
const UNEVEN = { later: 0.5, recaptureShare: 0.6 };

/** A study in which the assumptions hold, sized to give about so many recaptures. A stratified one halves both efforts midway. */
export function coverageDesign({ recaptures, chance, isStratified }) {
  const fish = Math.round(recaptures / chance ** 2 / (isStratified ? UNEVEN.recaptureShare : 1));
  const gear = `{chance: ${chance}, later: ${isStratified ? UNEVEN.later : 1}}`;
  const strata = isStratified ? `${HALVES}\nabundance: {estimator: darroch}` : "";
  return { fish, source: `simulation: {fish: ${fish}, marking: ${gear}, recovery: ${gear}}\n${strata}\n${EGGS}` };
}

/** The assumptions of 2,000 simulated fish and two even gears, with any further keys of the simulation. */
export const evenRiver = (more) =>
  `simulation: {fish: 2000, marking: {chance: 0.3}, recovery: {chance: 0.3}, ${more}}\nabundance: {estimator: chapman}`;

/** Simulates a study so many times, and returns the result of the repeats cell. */
export async function repeat(assumptions, studies) {
  const notebook = parseNotebook(`---\n${assumptions}\nrepeats: {studies: ${studies}}\n---\n`, "study.md", catalogue);
  const targets = notebook.cells.filter(({ id }) => id === "repeats");
  const { sections } = await createReporter(notebook.cells, new Map(), targets)(notebook);
  return sections.at(-1).result;
}
