// Studies of known truth in which the fish that are aged are an uneven sample. They share no code with the product.
import { mean, randomNormal, sum } from "d3";
import { deriveSeed, seededRandom } from "../../src/stats/random.js";
import { runStudy } from "./study.js";

const AGES = [
  { age: "1.2", length: 600, female: 0.15 },
  { age: "1.3", length: 740, female: 0.5 },
  { age: "1.4", length: 860, female: 0.7 },
];
const [FISH, DAYS] = [6000, 42];
const date = (day) => new Date(Date.UTC(2024, 5, 1 + day)).toISOString().slice(0, 10);
const fecundity = ({ length }) => -3000 + 11 * length;

const STRATA = "strata: {by: date, breaks: [2024-06-22], lag: 2}";
const PERIODS = "periods: {breaks: [2024-06-22]}";
const byQuota = ({ day }) => (day < 21 ? 0.7 : 0.12);
const unevenly = ({ day }) => (day < 21 ? 0.24 : 0.07);

/** Older fish come later. Each event catches 15% unless a design says otherwise. */
export const SAMPLED_DESIGNS = {
  "an even sample": { ageing: () => 0.5, keys: STRATA },
  "scales by quota, with strata": { ageing: byQuota, keys: STRATA },
  "scales by quota, without strata": { ageing: byQuota },
  "scales by length": { ageing: ({ length }) => (length < 700 ? 0.9 : 0.2) },
  "scales by sex": { ageing: ({ sex }) => (sex === "F" ? 0.8 : 0.25) },
  "scales by date and by length": { ageing: (fish) => byQuota(fish) * (fish.length < 700 ? 1.3 : 0.6), keys: STRATA },
  "uneven marking, with strata": { marking: unevenly, describes: "marks", keys: STRATA },
  "uneven marking, without strata": { marking: unevenly, describes: "marks" },
  "a dated sample kept apart": { describes: "samples", sampling: (fish) => 0.15 * byQuota(fish), keys: STRATA },
  "a weir's sample, without strata": {
    describes: "samples",
    sampling: (fish) => 0.15 * byQuota(fish),
    isCounted: true,
  },
  "periods, size groups and uneven marking": {
    marking: (fish) => unevenly(fish) * (fish.length < 700 ? 1.3 : 0.9),
    recovery: ({ length }) => (length < 700 ? 0.1 : 0.2),
    keys: `${STRATA}\n${PERIODS}\ngroups: {by: length, breaks: [700]}`,
  },
  "a harvest of large fish": { ageing: () => 0.5, harvest: ({ length }) => (length < 780 ? 0.1 : 0.5) },
  "the finite population correction": {
    marking: () => 0.35,
    recovery: () => 0.35,
    keys: "composition: {finitePopulation: true}",
  },
};

function drawRun(random) {
  const normal = randomNormal.source(random)();
  return Array.from({ length: FISH }, (_, index) => {
    const day = Math.floor(random() * DAYS);
    const { age, length, female } = AGES[Math.floor(3 * random() ** (1.9 - (1.4 * day) / DAYS))];
    return { tag: index + 1, day, age, sex: random() < female ? "F" : "M", length: Math.round(length + 50 * normal()) };
  });
}

function simulate(design, seed) {
  const { marking = () => 0.15, recovery = () => 0.15, ageing = () => 1, sampling, harvest, describes } = design;
  const random = seededRandom(seed);
  const run = drawRun(random);
  const catchWith = (chance) => run.filter((fish) => random() < chance(fish));
  const [marked, taken] = [new Set(catchWith(marking)), new Set(harvest ? catchWith(harvest) : [])];
  const aged = new Set(catchWith(ageing));
  const table = (role, list, lag = 0) => {
    const traits = (fish) =>
      describes && describes !== role ? ",," : [fish.sex, fish.length, aged.has(fish) ? fish.age : ""];
    const tag = (fish) => (marked.has(fish) && ["marks", "examined"].includes(role) ? fish.tag : "");
    return ["tag,date,sex,length,age", ...list.map((fish) => [tag(fish), date(fish.day + lag), traits(fish)])].join(
      "\n",
    );
  };
  const counts = Array.from({ length: DAYS }, (_, day) => [date(day), sum(run, (fish) => fish.day === day)]);
  const roles = {
    ...(design.isCounted
      ? { passage: ["date,count", ...counts].join("\n") }
      : { marks: table("marks", [...marked]), examined: table("examined", catchWith(recovery), 2) }),
    ...(sampling && { samples: table("samples", catchWith(sampling)) }),
    ...(harvest && {
      harvest: table(
        "harvest",
        [...taken].filter(() => random() < 0.3),
      ),
    }),
  };
  const keys = [design.keys, "eggs: {intercept: -3000, slope: 11}", harvest && `harvest: {value: ${taken.size}}`];
  const truth = {
    young: mean(run, ({ age }) => Number(age === "1.2")),
    females: mean(run, ({ sex }) => Number(sex === "F")),
    oldFemales: sum(run, ({ sex, age }) => sex === "F" && age === "1.4"),
    eggs: sum(run, (fish) => (fish.sex === "F" && !taken.has(fish) ? fecundity(fish) : 0)),
  };
  return { roles, keys: keys.filter(Boolean).join("\n"), truth };
}

/** Gives, for each study, each of four estimates beside its truth. */
export async function scoreSampledStudies(design, studies, seed = 1) {
  const scores = [];
  for (let study = 0; study < studies; study++) {
    const { roles, keys, truth } = simulate(design, deriveSeed(seed, study));
    const { composition, eggs } = (await runStudy(roles, keys, ["composition", "eggs"])).results;
    if (!composition) continue;
    const estimates = {
      young: composition.byAge[0].proportion,
      females: composition.bySex[0].proportion,
      oldFemales: composition.bySexAge.find(({ sex, age }) => sex === "F" && age === "1.4").abundance,
      eggs: eggs.spawned,
    };
    scores.push(
      Object.fromEntries(Object.entries(estimates).map(([key, each]) => [key, { ...each, truth: truth[key] }])),
    );
  }
  return scores;
}

export function summariseScores(scores, key) {
  const rows = scores.map((score) => score[key]);
  return {
    coverage: mean(rows, ({ ci, truth }) => Number(ci[0] <= truth && truth <= ci[1])),
    bias: mean(rows, ({ value, truth }) => value / truth - 1),
  };
}
