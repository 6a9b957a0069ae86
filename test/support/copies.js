import { randomNormal, range } from "d3";
import { isoDay } from "../../src/common/days.js";
import { collectNotes } from "../../src/common/notes.js";
import { readFish } from "../../src/read/fish/study.js";
import { readWithQuestions } from "../../src/read/questions.js";
import { seededRandom } from "../../src/stats/random.js";

const COLUMNS = [
  ["length"],
  ["river", "length"],
  ["sex", "age"],
  ["sex", "age", "length"],
  ["date", "sex"],
  ["date", "length"],
  ["date", "sex", "age"],
  ["date", "site", "sex", "age", "length"],
  ["date", "Set no", "sex", "length"],
  ["date", "Fish no", "sex", "length"],
  ["sex", "length", "inches", "weight", "class"],
  ["date", "site", "sex", "count"],
];

/**
 * A table of different fish, in a design drawn from the seed: few columns or correlated ones, fine or coarse lengths,
 * any share unmeasured, and rows in the order caught, sorted by length, or sorted within each day.
 */
export function cleanTable(seed, size, columns = undefined) {
  const random = seededRandom(seed);
  const normal = randomNormal.source(random)();
  const choose = (choices) => choices[Math.floor(random() * choices.length)];
  const header = columns ?? choose(COLUMNS);
  const [step, days, unmeasured] = [choose([1, 5, 10, 50]), choose([1, 5, 30, 90]), choose([0, 0, 0.3, 0.8])];
  const order = choose(["caught", "caught", "length", "day and length"]);
  let set = 0;
  const fish = range(size).map((index) => {
    const [day, ocean] = [Math.floor((index * days) / size), choose([2, 3, 3, 3, 4])];
    const length = step * Math.round((400 + 110 * ocean + day + 35 * normal()) / step);
    const ifMeasured = random() < unmeasured ? () => "" : (value) => value;
    set += random() < 0.6 ? 1 : 0;
    return {
      day,
      date: isoDay(19_900 + day),
      river: "Made-up Creek",
      site: choose(["Upper", "Lower", "Lower"]),
      sex: random() < ocean / 6 ? "F" : "M",
      age: ifMeasured(`1.${ocean}`),
      length: ifMeasured(length),
      inches: ifMeasured((length / 25.4).toFixed(1)),
      weight: ifMeasured((length ** 3 / 8e7).toFixed(1)),
      class: ifMeasured(length > 650 ? "large" : "small"),
      count: Math.floor(4 * random() ** 2),
      "Set no": set,
      "Fish no": index + 1,
    };
  });
  if (order !== "caught") fish.sort((a, b) => (order === "length" ? 0 : a.day - b.day) || a.length - b.length);
  const rows = fish.map((one) => header.map((column) => one[column]).join());
  return { header: header.join(), rows, design: `${header} by ${order}, to ${step} mm, ${days} days, ${unmeasured}` };
}

/** The rows that the reader lists as duplicates, with those of them that it warns of. */
export function findDuplicates(header, rows) {
  const files = new Map([["s.csv", new TextEncoder().encode([header, ...rows].join("\n"))]]);
  const source = { file: ["s.csv"], ...(!header.includes("count") && { columns: { count: ["none"] } }) };
  const { tables } = readWithQuestions(files, collectNotes(), (reading) => readFish({ samples: [[source]] }, reading));
  const listed = tables[0].ledger.findings.filter(({ kind }) => kind === "duplicateRow");
  return { listed, warned: listed.filter(({ level }) => level !== "info") };
}
