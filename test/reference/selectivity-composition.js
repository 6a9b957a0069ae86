// Coverage of the default intervals of the composition and the eggs under a fitted selectivity, against known truth.
import { deviation, mean, randomNormal, range, sum } from "d3";
import design from "../../data/simulated-gears/design.json";
import { deriveSeed, seededRandom } from "../../src/stats/random.js";
import { simulateGears } from "../support/simulate-gears.js";
import { sampleTable } from "../support/simulated-tables.js";
import { runNotebook } from "../support/study.js";

const STUDIES = { ageSex: 200, length: 100, age: 100 };
const [RUN, RUN_SE, INTERCEPT, SLOPE] = [40_000, 1200, -7940, 20];

/** The years simulated, of which the first is the one described. */
const YEARS = {
  "not fitted": design.years.slice(2),
  "one of three fitted": design.years.slice(3),
  "the only one fitted": design.years.slice(3, 4),
};

function trueValues({ shares }) {
  const total = (term) => sum(design.classes, (fish, k) => shares[k] * term(fish));
  return {
    females: total(({ sex }) => sex === "F"),
    ofAge: (wanted) => total(({ age }) => age === wanted),
    femaleLength: total((fish) => (fish.sex === "F") * fish.mean) / total(({ sex }) => sex === "F"),
    eggs: RUN * total((fish) => (fish.sex === "F") * (INTERCEPT + SLOPE * fish.mean)),
  };
}

/** Pairs each estimate of one simulated study with its truth. A study that is refused a fit gives nothing. */
async function simulateStudy({ keys, selection }, years, seed) {
  const counted = randomNormal.source(seededRandom(deriveSeed(seed, 1)))(RUN, RUN_SE)();
  const notebook = `---
data: {samples: samples.csv}
selectivity: {${keys}}
composition: {year: ${years[0].year}}
runSize: {value: ${Math.round(counted)}, se: ${RUN_SE}}
eggs: {intercept: ${INTERCEPT}, slope: ${SLOPE}}
---
`;
  const tables = { "samples.csv": sampleTable(simulateGears({ ...design, years, selection, seed }), "") };
  const { composition, eggs } = (await runNotebook(notebook, tables, ["composition", "eggs"])).results;
  if (!composition || !eggs) return [];
  const truth = trueValues(years[0]);
  const [females] = composition.bySex;
  return [
    {
      females: [[females.proportion, truth.females]],
      ages: composition.byAge.map(({ age, proportion }) => [proportion, truth.ofAge(age)]),
      numbers: composition.byAge.map(({ age, abundance }) => [abundance, RUN * truth.ofAge(age)]),
      length: [[eggs.meanLength, truth.femaleLength]],
      eggs: [[eggs.total, truth.eggs]],
    },
  ];
}

export async function measureCompositions(models) {
  console.log(
    "| method | likelihood | year described | fitted | females | ages | numbers at age | length of females | eggs | SE over true SD |",
  );
  for (const [described, years] of Object.entries(YEARS)) {
    // One method is enough to show what the shared fish do.
    for (const model of described === "not fitted" ? models : models.slice(0, 1)) {
      const studies = [];
      for (const seed of range(STUDIES[model.method])) studies.push(...(await simulateStudy(model, years, seed)));
      const covered = ["females", "ages", "numbers", "length", "eggs"].map((key) => {
        const pairs = studies.flatMap((study) => study[key]);
        return `${(100 * mean(pairs, ([{ ci }, truth]) => ci[0] <= truth && truth <= ci[1])).toFixed(1)}%`;
      });
      const females = studies.map((study) => study.females[0][0]);
      const ratio = mean(females, ({ se }) => se) / deviation(females, ({ value }) => value);
      const row = [model.method, model.likelihood, described, studies.length, ...covered, ratio.toFixed(2)];
      console.log(`| ${row.join(" | ")} |`);
    }
  }
}
