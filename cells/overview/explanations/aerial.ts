import { aerialSettings } from "../../escapement/aerial/assumption.js";
import { aerial } from "../../escapement/aerial/index.js";
import { describeCounted } from "../../escapement/aerial/wording.js";
import type { Explainer, Explainers, Subject } from "./subject.js";
import { added, ratio, tex, withNumbers } from "./tex.js";
import { LOG_NORMAL, type Working } from "./working.js";

const COUNTED_PATHS = [
  "spawners.total",
  "periods.total",
  "abundance.total",
  "abundance.groups.*.total",
  "spawners.season.bySex.*.abundance",
];
const EXACT_COUNT = "The count is taken as exact, so all the error is that of the abundance.";
const COUNT: Working = { method: "This count is as the table of surveys lists it." };

/** Finds the year of the path or, for a path that has none, this year. */
function findYear({ read, input, positions }: Subject) {
  const result = read(aerial);
  const position = positions[0] ?? result?.years.findIndex(({ year }) => year === result.year) ?? -1;
  const { count, abundance, year } = result?.years[position] ?? {};
  const inputs = [
    input(`aerial.years.${position}.abundance`, tex`\hat N`),
    input(`aerial.years.${position}.count`, "c"),
  ];
  return result && abundance
    ? { count: count ?? 0, abundance, inputs, basis: year === result.year && result.basis }
    : undefined;
}

const explainAbundance: Explainer = (subject) => {
  const [year, settings] = [findYear(subject), subject.read(aerialSettings)];
  if (!year || !settings) return undefined;
  if (!year.basis)
    return { method: "This estimate and any SE are as the table of surveys lists them.", interval: LOG_NORMAL };
  return {
    method: `This total is ${describeCounted(year.basis, settings)}.`,
    inputs: [subject.findInput(year.abundance.value, COUNTED_PATHS)],
  };
};

const explainFactor: Explainer = (subject) => {
  const year = findYear(subject);
  return (
    year && {
      method: "The factor is the number of fish for each one that the survey counted.",
      formula: ratio(tex`\hat\pi`, [tex`\hat N`, "c"], year.abundance.value, year.count),
      inputs: year.inputs,
      error: EXACT_COUNT,
      variance: {
        symbols: tex`\frac{s_N^2}{c^2}`,
        numbers: withNumbers`\frac{${year.abundance.se ?? 0}^2}{${year.count}^2}`,
      },
      interval: "The interval is that of the abundance, divided by the count.",
    }
  );
};

const explainProportion: Explainer = (subject) => {
  const year = findYear(subject);
  if (!year) return undefined;
  const { count, abundance, inputs } = year;
  return {
    method: "The survey's count is divided by the fish that were there.",
    formula: ratio(tex`\hat p`, ["c", tex`\hat N`], count, abundance.value),
    inputs,
    error: EXACT_COUNT,
    variance: {
      symbols: tex`\frac{c^2 s_N^2}{\hat N^4}`,
      numbers: withNumbers`\frac{${count}^2 \times ${abundance.se ?? 0}^2}{${abundance.value}^4}`,
    },
    interval: "The interval is the count divided by each limit of the abundance.",
  };
};

function varianceOfPrediction(read: Subject["read"]): NonNullable<Working["variance"]> {
  const { years = [], meanFactor } = read(aerial) ?? {};
  const factors = years.flatMap(({ inMean, factor }) => (inMean && factor) || []);
  const k = factors.length;
  const among = added(factors.map(({ value }) => withNumbers`(${value} - ${meanFactor?.value ?? 0})^2`));
  const within = added(factors.map(({ se }) => withNumbers`${se ?? 0}^2`));
  return {
    symbols: tex`\frac{k + 1}{k^2} \sum_y (\hat\pi_y - \bar\pi)^2 + \frac{2k - 1}{k^3} \sum_y s_y^2`,
    numbers: withNumbers`\frac{${k} + 1}{${k}^2} \times \bigl(${among}\bigr) + \frac{2 \times ${k} - 1}{${k}^3} \times \bigl(${within}\bigr)`,
  };
}

const explainMeanFactor: Explainer = ({ read, input }) => {
  const factors = (read(aerial)?.years ?? [])
    .flatMap(({ inMean }, position) => (inMean && input(`aerial.years.${position}.factor`)) || [])
    .map((factor, k) => ({ ...factor, symbol: tex`\hat\pi_{${k + 1}}` }));
  return {
    method: "The factors are averaged over the years that have a count, an estimate and an SE, and are not excluded.",
    formula: {
      symbol: tex`\bar\pi`,
      symbols: tex`\frac{1}{k} \sum_y \hat\pi_y`,
      numbers: withNumbers`\frac{1}{${factors.length}} \times \bigl(${added(factors.map(({ value }) => value))}\bigr)`,
    },
    inputs: factors,
    ...(factors.length > 1 && { variance: varianceOfPrediction(read) }),
    error:
      "The SE is for predicting a new year, so it holds how far years differ as well as the error of the mean. It is the exact limit of the bootstrap of Weller, Reed and Freeman (2007).",
    interval: LOG_NORMAL,
  };
};

const explainPredicted: Explainer = ({ read, input, positions: [position = 0] }) => {
  const { meanFactor, predicted = [] } = read(aerial) ?? {};
  const count = predicted[position]?.count;
  if (!meanFactor || count === undefined) return undefined;
  return {
    method: "The year's count is expanded by the mean factor.",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`c \, \bar\pi`,
      numbers: withNumbers`${count} \times ${meanFactor.value}`,
    },
    inputs: [input(`aerial.predicted.${position}.count`, "c"), input("aerial.meanFactor", tex`\bar\pi`)],
    variance: { symbols: tex`c^2 s_{\bar\pi}^2`, numbers: withNumbers`${count}^2 \times ${meanFactor.se ?? 0}^2` },
    interval: "The interval is that of the mean factor, times the count.",
  };
};

export const AERIAL: Explainers = {
  "aerial.count": () => COUNT,
  "aerial.years.*.count": () => COUNT,
  "aerial.predicted.*.count": () => COUNT,
  "aerial.abundance": explainAbundance,
  "aerial.years.*.abundance": explainAbundance,
  "aerial.factor": explainFactor,
  "aerial.years.*.factor": explainFactor,
  "aerial.proportion": explainProportion,
  "aerial.years.*.proportion": explainProportion,
  "aerial.meanFactor": explainMeanFactor,
  "aerial.predicted.*.abundance": explainPredicted,
  "aerial.precision.cv": ({ read, input }) => {
    const { value = 0, se } = read(aerial)?.meanFactor ?? {};
    return {
      method: "The SE of the mean factor, which is for predicting a new year, is divided by that factor.",
      formula: ratio(tex`\mathrm{CV}`, [tex`s_{\bar\pi}`, tex`\bar\pi`], se ?? 0, value),
      inputs: [input("aerial.meanFactor", tex`\bar\pi`)],
    };
  },
};
