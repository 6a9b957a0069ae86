// A simulated coho study as a crew would save it: tagged at a trap in September, and found as carcasses from October.
import { randomNormal, range, utcDay } from "d3";
import { seededRandom } from "../../src/stats/random.js";

const CLASSES = [
  { age: "1.0", below: 0.1, length: 340, females: 0 },
  { age: "1.1", below: 0.7, length: 590, females: 0.5 },
  { age: "2.1", below: 1, length: 640, females: 0.55 },
];

const dateOf = (day) => utcDay.offset(new Date("2023-09-01"), Math.round(day)).toISOString().slice(0, 10);
const table = (header, rows) => `${[header, ...rows].map((row) => row.join(",")).join("\n")}\n`;

/** Gives the fish of the run, each with whether it was `isMarked` and `isExamined`, and the crew's files. */
export function trialStudy() {
  const random = seededRandom(11);
  const normal = randomNormal.source(random)();
  const run = range(3000).map((index) => {
    const draw = random();
    const { age, length, females } = CLASSES.find(({ below }) => draw < below);
    const arrival = 15 + 6 * normal();
    return {
      tag: 5000 + index,
      age,
      length: 5 * Math.round((length + 35 * normal()) / 5),
      sex: random() < females ? "F" : "M",
      arrival,
      death: arrival + 33 + 4 * normal(),
      isAged: random() < 0.75,
      isMarked: random() < 0.2,
      isExamined: random() < 0.25,
    };
  });
  const traits = ({ sex, length, age, isAged }) => [sex, length, isAged ? age : ""];
  const females = run
    .filter(({ sex }) => sex === "F")
    .slice(0, 25)
    .map(({ length }) => [length, Math.round(-2200 + 8.5 * length + 250 * normal())]);
  const files = {
    "trap tagging.csv": table(
      ["Date", "Tag", "Sex", "Length (mm)", "Age"],
      run.filter(({ isMarked }) => isMarked).map((fish) => [dateOf(fish.arrival), fish.tag, ...traits(fish)]),
    ),
    "carcasses.csv": table(
      ["Date", "Tag", "Sex", "Length (mm)", "Age"],
      run
        .filter(({ isExamined }) => isExamined)
        .map((fish) => [dateOf(fish.death), fish.isMarked ? fish.tag : "", ...traits(fish)]),
    ),
  };
  return { run, files, females, fecundityFile: table(["Length (mm)", "Eggs"], females) };
}
