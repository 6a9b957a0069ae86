// Simulates a Chinook study with jacks, partly aged fish and a sample of fecundity, and gives its truth.
import { randomNormal, range, sum } from "d3";
import { deriveSeed, seededRandom } from "../../src/stats/random.js";
import { summariseScores } from "./sampled-study.js";
import { runStudy } from "./study.js";

const HARVEST = { value: 310, se: 45 };

const CLASSES = [
  { age: "1.1", below: 0.12, length: 400, females: 0 },
  { age: "1.2", below: 0.3, length: 570, females: 0.05 },
  { age: "1.3", below: 0.72, length: 740, females: 0.5 },
  { age: "1.4", below: 1, length: 850, females: 0.7 },
];

const meanEggs = (length) => -3000 + 12 * length;

export const DESIGNS = {
  "a quarter unaged": {},
  "aged at marking alone": { aged: [0.8, 0] },
  "jacks seldom aged": { jacksAged: 0.3 },
  "jacks near the length of age 1.2": { jackLength: 460 },
  "both events selective, in groups": { isSelective: true, keys: "groups: {by: length, breaks: [660]}" },
};

function simulateJacks(seed, { aged = [0.8, 0.7], jacksAged = 1, jackLength = 400, isSelective } = {}) {
  const random = seededRandom(deriveSeed(seed, 0));
  const normal = randomNormal.source(random)();
  const run = range(4200).map((tag) => {
    const draw = random();
    const { age, length, females } = CLASSES.find(({ below }) => draw < below);
    const measured = 5 * Math.round(((age === "1.1" ? jackLength : length) + 40 * normal()) / 5);
    return { tag: 1000 + tag, age, length: measured, sex: random() < females ? "F" : "M" };
  });
  const marks = new Set(run.filter(({ length }) => random() < (isSelective && length < 660 ? 0.3 : 0.16)));
  const adults = run.filter(({ age }) => age !== "1.1");
  const spawners = run.filter(({ age }) => age === "1.1" || random() > HARVEST.value / adults.length);
  const examined = spawners.filter(({ length }) => random() < (length < (isSelective ? 660 : 450) ? 0.1 : 0.2));
  const row = (event) => (fish) => {
    const age = random() < aged[event] * (fish.age === "1.1" ? jacksAged : 1) ? fish.age : "R";
    return `${marks.has(fish) ? fish.tag : ""},${fish.sex},${fish.length},${age}`;
  };
  const sampled = adults.filter(({ sex }) => sex === "F").slice(0, 20);
  const eggsOf = (fish) => sum(fish, ({ sex, length }) => (sex === "F" ? meanEggs(length) : 0));
  const left = spawners.filter(({ age }) => age !== "1.1");
  return {
    tables: {
      marks: ["tag,sex,length,age", ...[...marks].map(row(0))].join("\n"),
      examined: ["tag,sex,length,age", ...examined.map(row(1))].join("\n"),
      fecundity: [
        "length,eggs",
        ...sampled.map(({ length }) => `${length},${Math.round(meanEggs(length) * (1 + 0.17 * normal()))}`),
      ].join("\n"),
    },
    harvest: Math.round(adults.length - left.length + HARVEST.se * normal()),
    truth: {
      abundance: adults.length,
      spawners: left.length,
      "age 1.2": adults.filter(({ age }) => age === "1.2").length,
      eggs: eggsOf(adults),
      "eggs spawned": eggsOf(left),
    },
  };
}

/** Gives each estimate of one simulated study beside its truth, or undefined if the study is refused. */
async function estimateWithoutJacks(seed, design) {
  const { tables, harvest, truth } = simulateJacks(seed, design);
  const keys = `include: {age: {not: [1.1]}}\nharvest: {value: ${harvest}, se: ${HARVEST.se}}\n${design.keys ?? ""}`;
  const { results } = await runStudy(tables, keys, ["data", "abundance", "composition", "spawners", "eggs"]);
  if (!results.eggs) return undefined;
  const estimates = {
    abundance: results.abundance.total,
    spawners: results.spawners.total,
    "age 1.2": results.composition.byAge.find(({ age }) => age === "1.2").abundance,
    eggs: results.eggs.total,
    "eggs spawned": results.eggs.spawned,
  };
  return Object.fromEntries(Object.entries(truth).map(([name, value]) => [name, { truth: value, ...estimates[name] }]));
}

/** Gives the number of studies that were estimated, and each result's relative bias and coverage. */
export async function scoreJackStudies(design, studies) {
  const scores = [];
  for (const seed of range(1, studies + 1)) scores.push(...[(await estimateWithoutJacks(seed, design)) ?? []].flat());
  return { estimated: scores.length, results: Object.keys(scores[0]).map((name) => summariseScores(scores, name)) };
}
