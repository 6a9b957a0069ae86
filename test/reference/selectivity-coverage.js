// Coverage of the fitted selectivity's intervals, in simulated studies of known truth. Run by `npm run selectivity`.
import { range } from "d3";
import design from "../../data/simulated-gears/design.json";
import { simulateGears } from "../support/simulate-gears.js";
import { sampleTable } from "../support/simulated-tables.js";
import { runStudy } from "../support/study.js";
import { measureCompositions } from "./selectivity-composition.js";

const STUDIES = 300;
const CURVE = "pearson: {mesh: 133.35, tau: 0.001, sigma: fit, theta: fit, lambda: fit}";
const CLASSES = {
  classing: { sex: true, age: "recorded" },
  values: { "F1.3": 0.13, "F1.4": 0.09, "F1.5": 0.05, "M1.2": 1, "M1.3": 0.3, "M1.4": 0.12 },
};
const AGES = { classing: { age: "recorded" }, values: { 1.2: 1, 1.3: 0.25, 1.4: 0.1, 1.5: 0.05 } };
const MODELS = [
  ["ageSex", "reference", CLASSES],
  ["ageSex", "bothGears", CLASSES],
  ["length", "reference", design.selection],
  ["length", "bothGears", design.selection],
  ["age", "reference", AGES],
].map(([method, likelihood, selection]) => {
  const gears = "gear: fish wheel, reference: seine, years: {min: 2021}";
  const keys = `method: ${method}, likelihood: ${likelihood}, ${gears}, ${method === "length" ? CURVE : "baseline: M1.2"}`;
  return { method, likelihood, selection, keys };
});
const years = design.years.slice(2);
const truth = years[0].shares.slice(0, 3).reduce((a, b) => a + b);
const covers = ({ ci: [low, high] }, value) => low <= value && value <= high;

async function measureBounds({ method, likelihood, selection, keys }) {
  const studies = [];
  for (const seed of range(STUDIES)) {
    const { results } = await runStudy(
      { samples: sampleTable(simulateGears({ ...design, years, selection, seed }), "") },
      `selectivity: {${keys}}\nseries: {years: 2020, draws: 400}\nseed: ${seed}`,
    );
    if (results.seriesBounds) studies.push(results.seriesBounds);
  }
  const share = (list, holds) => `${((100 * list.filter(holds).length) / list.length).toFixed(1)}%`;
  const females = studies.map((study) => study.years[0].females);
  const bias = females.reduce((total, { value }) => total + value - truth, 0) / females.length;
  const parameters = studies.flatMap((study) => study.parameters);
  const isCovered = (estimate) => covers(estimate, (selection.values ?? selection.curve)[estimate.name]);
  console.log(
    `| ${method} | ${likelihood} | ${studies.length} | ${bias.toFixed(3)} | ${share(females, (estimate) => covers(estimate, truth))} | ${share(parameters, isCovered)} |`,
  );
}

async function measureAll() {
  console.log("| method | likelihood | fitted | bias in females | females covered | parameters covered |");
  for (const model of MODELS) await measureBounds(model);
  await measureCompositions(MODELS);
}

measureAll();
