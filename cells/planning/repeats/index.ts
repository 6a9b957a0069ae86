import { formatCount, formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, defineSlow } from "../../../src/graph/node.js";
import { defineSourcesJob } from "../../../src/graph/sources-job.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { count, describeConfidence, fixed, live } from "../../../src/report/format.js";
import { histogramFigure } from "../../../src/report/histogram-figure.js";
import { criticalZ } from "../../../src/stats/distributions.js";
import { intervalRule } from "../../common/assumptions.js";
import { repeatsSettings } from "../../common/switches/repeats.js";
import { simulationSettings as simulation } from "../../data/simulation/assumption.js";
import { NEEDS_SIMULATION } from "../../data/simulation/index.js";
import { byKey, decimalsOf } from "../truth/pairs.js";
import { type Performance, REPEATS_TARGETS, repeatsTask } from "./task.js";

const studies = defineNode({
  name: "number of studies",
  inputs: { settings: repeatsSettings, simulation },
  applies: ({ settings, simulation }) => Boolean(settings && simulation),
  compute: ({ settings }) => settings?.studies ?? 0,
});

export const repeats = defineCell({
  name: "repeats",
  title: "The study repeated",
  needs: `repeats: true, and ${NEEDS_SIMULATION}`,
  isAlwaysPlaced: true,
  inputs: {
    settings: repeatsSettings,
    studies,
    rows: defineSlow(repeatsTask, defineSourcesJob("study to repeat", REPEATS_TARGETS, { studies })),
    intervalRule,
  },
  compute: ({ studies, rows }, notes) => {
    const partial = rows.filter(({ estimated }) => estimated < studies).map(({ name }) => `"${name}"`);
    if (partial.length > 0)
      notes.info(
        `Some studies gave no estimate of ${joinFirstFew(partial)}. That happens with no recapture, with a fit that is not admissible, or when the tests find Case IV, as they can by chance. Each row describes only those that gave one.`,
      );
    return { studies, ...byKey(rows), internal: rows };
  },
  section: ({ studies, internal: rows }, { intervalRule: { confidence } }): Block[] => {
    const percent = (share: number | null) => fixed(share && 100 * share, 1);
    const adopted = rows.find(({ key }) => key === "abundance");
    const isOwn = rows.filter(({ mean }) => mean === adopted?.mean).length === 1;
    const drawn = rows.filter(
      ({ key, estimated }) =>
        estimated > 1 && (key === "chapman" || key === "darroch" || (key === "abundance" && isOwn)),
    );
    const chance = criticalZ(0.95) * Math.sqrt((confidence * (1 - confidence)) / studies);
    return [
      prose`The simulated study was run ${formatCount(studies)} times, each with new fish.`,
      ...(adopted ? describe(adopted, confidence) : []),
      table({
        caption: "Each estimator over the simulated studies.",
        columns: ["Result", "Truth", "Mean", "Bias (%)", "CV (%)", "Stated CV (%)", "Covered (%)", "Studies"].map(
          (label) => ({ label }),
        ),
        rows: rows.map((row) => [
          row.name,
          ...[row.truth, row.mean].map((value) => fixed(value, decimalsOf(row))),
          ...[row.bias, row.cv, row.statedCv, row.coverage].map(percent),
          count(row.estimated),
        ]),
        footnote: `Bias and CV are the mean and SD of the errors, as shares of the truth. The stated CV is what the typical study's own SE claims. By chance alone, a sound interval's coverage can be ${formatPercent(chance, 0)} either side of ${describeConfidence(confidence)}.`,
      }),
      ...(drawn.length > 0
        ? [
            histogramFigure(
              "The estimates of abundance from the simulated studies. The line is the truth.",
              "Fish",
              drawn.map(({ name, histogram, truth }) => ({ label: name, histogram, mark: truth })),
            ),
          ]
        : []),
    ];
  },
  controls: ({ settings: own }) => repeatsSettings.keyControls(own),
});

function describe({ bias, biasSe, coverage }: Performance, confidence: number): Block[] {
  if (bias === null || biasSe === null || coverage === null) return [];
  const verdict =
    Math.abs(bias) < criticalZ(0.95) * biasSe
      ? "which chance could explain"
      : `so it runs ${bias > 0 ? "high" : "low"}`;
  return [
    prose`The adopted estimate's mean error is ${live("repeats.abundance.bias", bias, "percent")}, ${verdict}. Its
      ${describeConfidence(confidence)} interval held the truth in ${live("repeats.abundance.coverage", coverage, "percent")} of the studies.`,
  ];
}
