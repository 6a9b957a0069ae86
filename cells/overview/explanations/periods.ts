import { at, positionsWhere } from "../../../src/common/lists.js";
import { statistic } from "../../../src/methods/run/effort-statistics.js";
import { caughtInPortion, type Portion } from "../../../src/methods/run/stratum-sizes.js";
import { periods } from "../../run/periods/index.js";
import { prediction } from "../../run/prediction/index.js";
import { describeSharing } from "../../run/season/estimated.js";
import type { Explainer, Explainers } from "./subject.js";
import { added, ofSum, tex, texNumber, withNumbers } from "./tex.js";
import { LOG_NORMAL_ABOVE_SEEN } from "./working.js";

/** The results that a stratum's number of fish may be one of. */
export const SIZE_PATHS = [
  "abundance.total",
  "abundance.groups.*.total",
  "sampleStrata.strata.*.size",
  ...["", "groups.each.*."].flatMap((prefix) =>
    ["byRelease", "byRecovery", "unmarkedPlusMarks"].map((list) => `${prefix}darroch.${list}.*`),
  ),
  "prediction.total",
];

const JOINED =
  "The intervals of the estimated and the predicted days are joined limit by limit, so that each keeps its skew.";

const explainSeason: Explainer = ({ read, input }) => {
  const { total, predicted } = read(periods)?.internal.uncut ?? {};
  if (!total) return undefined;
  if (!predicted)
    return {
      method: "No days are predicted, so the season is the run, with its SE and interval.",
      inputs: [input("abundance.total")],
    };
  return {
    method: "The fish predicted for the days after tagging are added to the estimate.",
    formula: {
      symbol: tex`\hat N_{\text{season}}`,
      symbols: tex`\hat N + \hat P`,
      numbers: added([total.value, predicted.total.value]),
    },
    inputs: [input("abundance.total", tex`\hat N`), input("prediction.total", tex`\hat P`)],
    error: "The two are taken as independent.",
    variance: ofSum("s_N^2 + s_P^2", [total.se, predicted.total.se]),
    interval: JOINED,
  };
};

const explainPeriod: Explainer = ({ read, input, positions: [period = 0] }) => {
  const result = read(periods);
  if (!result) return undefined;
  const members = at(result.internal.members, period);
  const strata = members.map((position) => at(result.strata, position));
  const predicted = strata.filter((stratum) => stratum.predicted).length;
  return {
    method: `The period is the sum of its strata. ${result.internal.timing.meaning}`,
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\sum_h \hat N_h`,
      numbers: added(strata.map(({ total }) => total.value)),
    },
    inputs: members.map((position, h) => input(`periods.strata.${position}.total`, tex`\hat N_{${h + 1}}`)),
    error: "The SE allows for the covariances among the strata.",
    interval: predicted > 0 && predicted < strata.length ? JOINED : undefined,
  };
};

/** A portion's share is that of a catch, unless it was counted exactly or shared by days. */
function writePortion(size: number, portion: Portion): string {
  if (portion.share === 1) return withNumbers`${size}`;
  return portion.sampleSize > 0
    ? withNumbers`${size} \times \frac{${caughtInPortion(portion)}}{${portion.sampleSize}}`
    : withNumbers`${size} \times ${portion.share}`;
}

const explainStratum: Explainer = ({ read, findInput, positions: [position = 0] }) => {
  const result = read(periods);
  if (!result) return undefined;
  const { season, uncut, timing } = result.internal;
  const predictedPortion = season.predictedPortions[position - season.strata.length + season.predictedPortions.length];
  const pieces =
    predictedPortion && uncut.predicted
      ? [{ size: uncut.predicted.total.value, portion: predictedPortion }]
      : season.contributions.flatMap(({ portions, positions }, part) =>
          positionsWhere(positions, (other) => other === position).map((k) => ({
            size: at(at(uncut.parts, part).sizes, at(portions, k).parent),
            portion: at(portions, k),
          })),
        );
  const isCut = pieces.some(({ portion }) => portion.share < 1);
  const sentences = [
    predictedPortion ? "These days are predicted." : timing.meaning,
    pieces.length > 1 && "The groups' fish of these days are summed.",
    isCut && `These days are a share w of a longer stratum, whose fish are ${describeSharing(timing)}.`,
  ];
  return {
    method: sentences.filter(Boolean).join(" "),
    formula:
      isCut || pieces.length > 1
        ? {
            symbol: tex`\hat N`,
            symbols: tex`${pieces.length > 1 ? tex`\sum_h ` : ""}\hat N_h${isCut ? " w_h" : ""}`,
            numbers: added(pieces.map(({ size, portion }) => writePortion(size, portion))),
          }
        : undefined,
    inputs: pieces.map(({ size }, h) => {
      const symbol = pieces.length > 1 ? tex`\hat N_{${h + 1}}` : isCut ? tex`\hat N_h` : undefined;
      return findInput(size, SIZE_PATHS, symbol) ?? { symbol, name: "The stratum's part of the run", value: size };
    }),
    error: `The SE is that of the ${pieces.length > 1 ? "strata" : "stratum"}${pieces.some(({ portion }) => portion.sampleSize > 0) ? ", with the sampling error of the share" : ""}.`,
  };
};

const explainPrediction: Explainer = ({ read, input }) => {
  const result = read(prediction);
  return (
    result && {
      method: "The fish a day, which a curve predicts from the catch, are multiplied by the days.",
      formula: {
        symbol: tex`\hat P`,
        symbols: tex`d \, \hat y`,
        numbers: withNumbers`${result.days} \times ${result.perDay.value}`,
      },
      inputs: [input("prediction.days", "d"), input("prediction.perDay", tex`\hat y`)],
      error: result.reported
        ? "The SE was entered with the curve."
        : "The SE comes from random draws of the curve's parameters and, unless it is left out, from the scatter of strata about the curve.",
      interval: LOG_NORMAL_ABOVE_SEEN,
    }
  );
};

const explainPerDay: Explainer = ({ read, input }) => {
  const result = read(prediction);
  if (!result) return undefined;
  const { kind, a, b } = result.curve;
  const [A, B, x] = [texNumber(a, 5), texNumber(b, 5), texNumber(result.at, 5)];
  const curves = {
    linear: { symbols: "a x + b", numbers: tex`${A} \times ${x} + ${b < 0 ? `(${B})` : B}` },
    power: { symbols: "a x^b", numbers: tex`${A} \times ${x}^{${B}}` },
    exponential: { symbols: tex`a \exp(b x)`, numbers: tex`${A} \times \exp(${B} \times ${x})` },
  };
  return {
    method: `The ${kind} curve was ${result.reported ? "entered in the notebook" : "fitted to the strata by least squares"}. Its x is the ${statistic(result.statistic).meaning.toLowerCase()}.`,
    formula: { symbol: tex`\hat y`, ...curves[kind] },
    inputs: [input("prediction.at", "x")],
    error: "The SE is that of the whole prediction, divided by its days.",
    interval: LOG_NORMAL_ABOVE_SEEN,
  };
};

export const PERIODS: Explainers = {
  "periods.total": explainSeason,
  "periods.each.*.total": explainPeriod,
  "periods.strata.*.total": explainStratum,
  "prediction.total": explainPrediction,
  "prediction.perDay": explainPerDay,
};
