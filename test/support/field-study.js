// Studies of known truth, written fish by fish as a crew would. They share no code with the product's own simulator.
import { bisectLeft, cumsum, randomNormal } from "d3";
import { seededRandom } from "../../src/stats/random.js";

const SEASON = 60;

const ADULTS = [
  { age: "1.2", share: 0.3, length: 610, female: 0.25 },
  { age: "1.3", share: 0.45, length: 740, female: 0.5 },
  { age: "1.4", share: 0.25, length: 850, female: 0.65 },
];
export const WITH_JACKS = [{ age: "1.1", share: 0.11, length: 450, female: 0.02 }, ...ADULTS];

/** The chance of capture, relative to that of other fish. `time` runs from 0 to 1 over the event's season. */
export const even = () => 1;
export const drift = (fold) => (_, time) => 1 + (fold - 1) * Math.min(1, Math.max(0, time));
export const step = (fold, at) => (_, time) => (time < at ? 1 : fold);
export const flood = (fold, from, to) => (_, time) => (time >= from && time < to ? fold : 1);
export const logistic =
  (midpoint, scale, floor = 0) =>
  (fish) =>
    floor + (1 - floor) / (1 + Math.exp((midpoint - fish.length) / scale));
export const dome = (peak, width) => (fish) => 0.2 + Math.exp(-(((fish.length - peak) / width) ** 2) / 2);
export const aboveLength = (length, fold) => (fish) => (fish.length < length ? 1 : fold);
export const females = (fold) => (fish) => (fish.sex === "F" ? fold : 1);
export const byTributary = (folds) => (fish) => folds[fish.tributary];
export const both = (first, second) => (fish, time) => first(fish, time) * second(fish, time);

const TRIBUTARIES = ["Alder", "Birch", "Cedar", "Dogwood"];

function pick(weights, random) {
  const totals = cumsum(weights);
  return bisectLeft(totals, random() * totals.at(-1));
}

function drawRun({ fish = 8000, travel = [7, 2], isPeaked = true, ageShift = 0, timings, ages = ADULTS }, random) {
  const normal = randomNormal.source(random)();
  return Array.from({ length: fish }, () => {
    const tributary = timings ? Math.floor(random() * timings.length) : 0;
    const drawTime = () =>
      timings ? timings[tributary] + 0.13 * normal() : isPeaked ? 0.5 + 0.24 * normal() : random();
    let time = drawTime();
    while (time < 0 || time >= 1) time = drawTime();
    const weights = ages.map(({ share }, index) => share * Math.exp(ageShift * index * (time - 0.5)));
    const { age, length, female } = ages[pick(weights, random)];
    const day = Math.floor(time * SEASON);
    return {
      age,
      tributary,
      sex: random() < female ? "F" : "M",
      length: Math.round(length + 50 * normal()),
      day,
      recoveryDay: day + Math.max(1, Math.round(travel[0] + travel[1] * normal())),
    };
  });
}

const date = (day) => new Date(Date.UTC(2024, 5, 1 + day)).toISOString().slice(0, 10);

/** Simulates a study with about so many recaptures, and gives its two tables and the truth. */
export function simulateFieldStudy(design, seed) {
  const { recaptures = 100, marking = even, recovery = even, travel = [7], aged = 0.6, timings } = design;
  const random = seededRandom(seed);
  const run = drawRun(design, random);
  const chances = run.map((fish) => [
    marking(fish, fish.day / SEASON),
    recovery(fish, (fish.recoveryDay - travel[0]) / SEASON),
  ]);
  const total = (chanceOf) => chances.reduce((sum, pair) => sum + chanceOf(pair), 0);
  const balance = Math.sqrt(total(([, second]) => second) / total(([first]) => first));
  const effort = Math.sqrt(recaptures / total(([first, second]) => first * second));
  const header = "tag,date,site,sex,length,age";
  const [marks, examined] = [[header], [header]];
  for (const [index, fish] of run.entries()) {
    const isMarked = random() < chances[index][0] * effort * balance;
    const isExamined = random() < (chances[index][1] * effort) / balance;
    const traits = [fish.sex, fish.length, random() < aged ? fish.age : ""];
    const tag = isMarked ? 10001 + index : "";
    const site = timings ? TRIBUTARIES[fish.tributary] : "Upriver";
    if (isMarked) marks.push([tag, date(fish.day), "Wheel", ...traits].join());
    if (isExamined) examined.push([tag, date(fish.recoveryDay), site, ...traits].join());
  }
  const shares = (design.ages ?? ADULTS).map(({ age }) => [
    age,
    run.filter((fish) => fish.age === age).length / run.length,
  ]);
  return {
    tables: { "marks.csv": marks.join("\n"), "examined.csv": examined.join("\n") },
    truth: { fish: run.length, ages: Object.fromEntries(shares) },
  };
}
