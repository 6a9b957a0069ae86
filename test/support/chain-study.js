// Random studies in which many features meet. The fish are made up, and nothing here knows the right answer.
import { randomNormal } from "d3";
import fc from "fast-check";
import { seededRandom } from "../../src/stats/random.js";

const AGES = [
  { age: "1.2", length: 600, female: 0.15 },
  { age: "1.3", length: 740, female: 0.5 },
  { age: "1.4", length: 860, female: 0.65 },
];
const date = (day) => new Date(Date.UTC(2024, 5, 1 + day)).toISOString().slice(0, 10);
const oneOf = (...values) => fc.constantFrom(...values);

export const chainDesigns = fc.record({
  seed: fc.integer({ min: 1, max: 1e6 }),
  marking: oneOf(1, 1, 0.35),
  recovery: oneOf(1, 1, 0.5),
  lag: oneOf(1, 1, 25),
  ageing: oneOf("all", "some", "byDate", "byLength", "bySex", "examined", "apart"),
  missing: oneOf(0, 0.08),
  tagLoss: oneOf(0, 0.12),
  strata: oneOf(null, "auto", "darroch", "chapman"),
  groups: oneOf(null, null, "{by: sex}", "{by: length, breaks: [700]}"),
  selectivity: oneOf(null, null, "{relative: [{sex: F, event: examined, value: 1.6}]}"),
  include: oneOf(null, null, "{length: {min: 560}}", "{marks: {site: Left}}"),
  composition: oneOf(
    null,
    null,
    "{from: examined}",
    "{weighting: strata, finitePopulation: true}",
    "{weighting: none}",
  ),
  periods: oneOf(null, "[2024-06-21]", "[2024-06-14, 2024-06-29]"),
  prediction: oneOf(false, false, true),
  harvest: oneOf(null, "none", "unsampled", "sampled", "byPeriod"),
  allowances: oneOf(false, false, true),
});

function drawFish(random, normal) {
  const day = Math.floor(random() * 40);
  const { age, length, female } = AGES[Math.min(2, Math.floor(3 * random() ** (1.6 - day / 40)))];
  return { day, age, sex: random() < female ? "F" : "M", length: 20 * Math.round((length + 45 * normal()) / 20) };
}

function chanceOfAgeing({ ageing }, fish, table) {
  if (ageing === "apart") return table === "samples" ? 1 : 0;
  if (ageing === "examined") return table === "examined" ? 0.8 : 0;
  const isFavoured = { byDate: fish.day < 14, byLength: fish.length < 700, bySex: fish.sex === "F" }[ageing];
  return ageing === "all" ? 1 : ageing === "some" ? 0.7 : isFavoured ? 0.95 : 0.3;
}

function drawTables(design) {
  const random = seededRandom(design.seed);
  const normal = randomNormal.source(random)();
  const known = (value, chance = 1 - design.missing) => (random() < chance ? value : "");
  const traits = (fish, table) => [
    known(fish.sex),
    known(fish.length),
    known(fish.age, chanceOfAgeing(design, fish, table)),
  ];
  const rows = { marks: [], examined: [], samples: [], harvest: [] };
  for (let tag = 1; tag <= 1600; tag++) {
    const fish = drawFish(random, normal);
    const isLate = fish.day >= 20;
    const isMarked = random() < 0.4 * (isLate ? design.marking : 1);
    if (isMarked) rows.marks.push([tag, date(fish.day), tag % 3 ? "Left" : "Right", ...traits(fish, "marks")]);
    const seenTag = isMarked ? (random() < design.tagLoss ? "lost" : tag) : "";
    if (random() < 0.4 * (isLate ? design.recovery : 1))
      rows.examined.push([seenTag, date(fish.day + design.lag), "Upper", ...traits(fish, "examined")]);
    if (random() < (isLate ? 0.08 : 0.25)) rows.samples.push(["", date(fish.day), "Left", ...traits(fish, "samples")]);
    if (random() < 0.07) rows.harvest.push(["", date(fish.day), "Mouth", fish.sex, fish.length, fish.age]);
  }
  const csv = (list) => ["tag,date,site,sex,length,age", ...list].join("\n");
  return Object.fromEntries(Object.entries(rows).map(([role, list]) => [`${role}.csv`, csv(list)]));
}

/** Gives the notebook and the tables of a design. */
export function writeChainStudy(design) {
  const { strata, periods, harvest } = design;
  const names = periods && ["Early", "Late", "Last"].slice(0, periods.split(",").length + 1);
  const isByPeriod = harvest === "byPeriod" && names;
  const data = [
    "marks: marks.csv",
    "examined: {file: examined.csv, codes: {tag: {lost: lost}}}",
    design.ageing === "apart" && "samples: samples.csv",
    (harvest === "sampled" || isByPeriod) && "harvest: harvest.csv",
  ];
  const keys = {
    data: `{${data.filter(Boolean).join(", ")}}`,
    strata: strata && `{by: date, breaks: [2024-06-21], lag: ${design.lag}}`,
    // Naming an estimator keeps a chance finding of Case IV from withholding the estimate.
    abundance: strata !== "auto" && `{estimator: ${strata ?? "chapman"}}`,
    groups: design.groups,
    selectivity: design.selectivity,
    include: design.include,
    composition: design.composition,
    periods: periods && `{breaks: ${periods}, names: [${names}]}`,
    prediction:
      design.prediction &&
      "{from: 2024-07-11, to: 2024-07-20, at: 10, curve: {model: linear, statistic: CAT/CD, a: 3, b: 0, se: 90}}",
    harvest: isByPeriod
      ? `[${names.map((name) => `{period: ${name}, value: 60, se: 8}`)}]`
      : harvest && (harvest === "none" ? "{value: 0}" : "{value: 150, se: 20}"),
    allowances: design.allowances && "{handlingDeaths: {value: 0.04, se: 0.02}}",
    eggs: "{intercept: -3000, slope: 11}",
  };
  const lines = Object.entries(keys).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  return { source: `---\ntitle: Simulated\n${lines.join("\n")}\n---\n`, tables: drawTables(design) };
}
