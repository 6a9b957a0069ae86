import { formatFixed, formatNumber } from "../../../src/common/numbers.js";
import { type Block, COLOURS, figure, prose, table } from "../../../src/report/blocks.js";
import { count, describeConfidence, live, ofResult, withSe } from "../../../src/report/format.js";
import { lengthAxis } from "../../../src/report/plot-layout.js";
import { intervalLine, lengthClassWords, writeWhole } from "../../../src/report/tips.js";
import { writeLine } from "./line-section.js";
import type { Eggs } from "./result.js";

export function eggsSection(eggs: Eggs, ofLine: readonly Block[], bin: number, confidence: number): Block[] {
  const { total, females, byLength, independentClassesSe } = eggs;
  const line = `${writeLine(eggs.line)} × length`;
  const comparison =
    independentClassesSe === null
      ? ""
      : ` Adding the classes' variances, as if they were independent, would give ${formatFixed(independentClassesSe, 0)}; ` +
        "they are not, since they share one estimate of abundance and one sample.";
  const bars = byLength.map(({ length, eggs }) => ({
    from: length,
    to: length + bin,
    eggs,
    millions: eggs.value / 1e6,
  }));
  const { spawned, spawningFemales } = eggs;
  const areAllSpawners = spawned.value === total.value;
  const ofSpawners = prose`The ${live("eggs.spawningFemales", spawningFemales)} females that were left to spawn over the whole
    season could have laid ${live("eggs.spawned", spawned)} eggs, with a ${describeConfidence(confidence)} interval of
    ${live("eggs.spawned.ci", spawned.ci)}.`;
  return [
    ...(areAllSpawners ? [] : [ofSpawners]),
    prose`The ${live("eggs.females", females)} females ${areAllSpawners ? "could have laid" : "of the estimated run, before any harvest and without any predicted days, carried"} ${live("eggs.total", total)} eggs, with a
      ${describeConfidence(confidence)} interval of ${live("eggs.total.ci", total.ci)}. From the ${live("eggs.n", eggs.n)}
      that were measured, their mean length is ${live("eggs.meanLength", eggs.meanLength)} mm, and the line ${line} gives them
      ${live("eggs.meanFecundity", eggs.meanFecundity)} eggs each.`,
    ...ofLine,
    figure("Potential egg production by the length of the female.", (Plot, width) => ({
      height: 240,
      marginTop: 28,
      marginBottom: 42,
      x: lengthAxis(width),
      y: { label: "Eggs (millions)", labelArrow: false, grid: true, nice: true },
      tips: () =>
        bars.map(
          ({
            from,
            to,
            millions,
            eggs: {
              value,
              ci: [low, high],
            },
          }) => ({
            x: [from, to],
            y: [0, millions],
            lines: [
              `Females of ${lengthClassWords(from, to)}`,
              `${writeWhole(value)} eggs`,
              intervalLine({ low, high }, writeWhole),
            ],
          }),
        ),
      marks: [
        Plot.rectY(bars, { x1: "from", x2: "to", y: "millions", fill: COLOURS.females, insetRight: 1 }),
        Plot.ruleY([0]),
      ],
    })),
    table({
      caption: `Females and their eggs, in length classes of ${formatNumber(bin)} mm.`,
      columns: [
        { label: "From (mm)" },
        { label: "Measured" },
        { label: "Females" },
        { label: "SE" },
        { label: "Eggs" },
        { label: "SE" },
      ],
      rows: [
        ...byLength.map((row, k) => [
          formatNumber(row.length),
          count(row.n),
          ...ofResult(`eggs.byLength.${k}.females`, ...withSe(row.females)),
          ...ofResult(`eggs.byLength.${k}.eggs`, ...withSe(row.eggs)),
        ]),
        [
          "All",
          count(eggs.n),
          ...ofResult("eggs.females", ...withSe(females)),
          ...ofResult("eggs.total", ...withSe(total)),
        ],
      ],
      totals: [byLength.length],
      footnote: `The total's SE is that of the product of females and mean fecundity (Goodman 1960), within each group if there are any.${comparison}`,
    }),
  ];
}
