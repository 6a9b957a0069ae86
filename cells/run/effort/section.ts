import { decimalsFor, formatFixed } from "../../../src/common/numbers.js";
import { capitalize, countOf } from "../../../src/common/words.js";
import { statistic } from "../../../src/methods/run/effort-statistics.js";
import { type Block, type Entry, prose, table } from "../../../src/report/blocks.js";
import { fixed, NO_NUMBER } from "../../../src/report/format.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { effortCurveFigure, writeCurve } from "./curve-figure.js";
import type { Effort } from "./result.js";

const MOST_MODELS_SHOWN = 9;

function entryWithSe(estimate: KnownEstimate | null): Entry {
  if (!estimate) return NO_NUMBER;
  const { value, se } = estimate;
  const decimals = Number.isInteger(value) && se === null ? 0 : decimalsFor(value);
  return { value, text: `${formatFixed(value, decimals)}${se === null ? "" : ` (${formatFixed(se, decimals)})`}` };
}

export function effortSection({ strata, statistics, models }: Effort): Block[] {
  const isPooled = statistics.some(({ pooledR }) => pooledR !== null);
  const blocks: Block[] = [
    prose`The sets are summed up in the 18 ways of Conrad (1988), and each is correlated with the estimated fish a day.`,
    table({
      caption: "Effort and catch by stratum, and their correlations with abundance.",
      columns: [
        { label: "Statistic" },
        { label: "r" },
        ...(isPooled ? [{ label: "r, all years" }] : []),
        ...strata.map(({ name }) => ({ label: name })),
      ],
      rows: [
        ...statistics.map(({ name, byStratum, r, pooledR }) => [
          name,
          fixed(r, 3),
          ...(isPooled ? [fixed(pooledR, 3)] : []),
          ...byStratum.map(entryWithSe),
        ]),
        ["Fish a day", "", ...(isPooled ? [""] : []), ...strata.map(({ perDay }) => fixed(perDay))],
      ],
      totals: [statistics.length],
      footnote: "In brackets is the two-stage SE, with days as the first stage and sets as the second.",
    }),
    {
      kind: "list",
      summary: "What the statistics are",
      items: statistics.map(({ name }) => `${name}: ${statistic(name).meaning}.`),
    },
  ];
  const [best] = models;
  if (!best)
    return [
      ...blocks,
      prose`No curve can be fitted. That takes three strata of dates with sets, in this year or others.`,
    ];
  return [
    ...blocks,
    prose`${models.length > 1 ? `Of ${countOf(models.length, "curve")}, the one with the least chi-square` : "The curve"} gives the fish a
      day as ${writeCurve(best, best.statistic)}.`,
    effortCurveFigure(best, best.statistic, best.points),
    table({
      caption: `The ${models.length > MOST_MODELS_SHOWN ? "best " : ""}curves of fish a day, fitted by least squares.`,
      columns: [{ label: "Statistic" }, { label: "Curve", words: true }, { label: "χ²" }],
      rows: models
        .slice(0, MOST_MODELS_SHOWN)
        .map((model) => [model.statistic, capitalize(model.kind), fixed(model.chiSquare, 1)]),
      actions: models.slice(0, MOST_MODELS_SHOWN).map(({ statistic: name, kind }) => ({
        label: "Use",
        description: `Use the ${kind} curve in ${name}`,
        edits: [
          { path: "effort.statistic", value: name },
          { path: "effort.model", value: kind },
        ],
      })),
      footnote: "This chi-square only ranks the curves. It is no test, since the fish a day are not counts.",
    }),
  ];
}
