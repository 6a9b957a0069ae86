import { formatCount, formatFixed, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { countOf } from "../../../src/common/words.js";
import { FEWEST_SOUND_YEARS, GREATEST_CV } from "../../../src/methods/escapement/precision-standard.js";
import { type Block, COLOURS, type Figure, figure, prose, type Table, table } from "../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../src/report/common-tables.js";
import { count, describeConfidence, fixed, live, ofResult, withSe } from "../../../src/report/format.js";
import { bandAxis } from "../../../src/report/plot-layout.js";
import { intervalLine } from "../../../src/report/tips.js";
import type { Aerial } from "./result.js";
import { type CountedSettings, describeCounted } from "./wording.js";
import type { SurveyYear } from "./years.js";

export function aerialSection(
  aerial: Aerial,
  settings: CountedSettings,
  scope: string | null,
  confidence: number,
): Block[] {
  const { year, basis, abundance, proportion, factor, meanFactor, years, predicted } = aerial;
  const counted = basis && describeCounted(basis, settings);
  const blocks: Block[] = [];
  if (abundance && proportion && factor) {
    blocks.push(prose`The ${String(year)} survey counted ${live("aerial.count", aerial.count)} fish, or
      ${live("aerial.proportion", proportion, "percent")} of ${live("aerial.abundance", abundance)}: an expansion factor of
      ${live("aerial.factor", factor)}. ${counted ? `That total is ${counted}.` : ""}`);
  }
  if (factor && counted && scope && !settings.group) {
    blocks.push(
      prose`That total is of fish ${scope}. The count, and the estimates of other years, are taken to be of the same fish.`,
    );
  }
  if (meanFactor) {
    blocks.push(prose`Over ${countOf(years.filter(({ inMean }) => inMean).length, "year")} the mean factor is
      ${live("aerial.meanFactor", meanFactor)}. ${meanFactor.se === null ? "" : "That SE is for predicting a year that has only a count, and so includes how far years differ."}`);
  }
  blocks.push(...standardBlocks(aerial), yearTable(years, counted && `The abundance for ${year} is ${counted}.`));
  if (years.some((survey) => survey.factor)) blocks.push(factorFigure(aerial, confidence));
  if (predicted.length > 0) {
    blocks.push(
      table({
        caption: "Escapement predicted for the years that have only a count.",
        columns: [{ label: "Year" }, { label: "Count" }, ...estimateColumns("Fish", confidence)],
        rows: predicted.map((row, k) => [
          String(row.year),
          count(row.count),
          ...ofResult(`aerial.predicted.${k}.abundance`, ...estimateEntries(row.abundance)),
        ]),
        footnote: "Every prediction uses the same factor, so their errors are not independent.",
      }),
    );
  }
  return blocks;
}

function standardBlocks({ precision, goal }: Aerial): Block[] {
  const blocks: Block[] = [];
  if (precision) {
    blocks.push(prose`Its CV is ${live("aerial.precision.cv", precision.cv, "percent")}, and those of the single years average
      ${live("aerial.precision.meanCv", precision.meanCv, "percent")}. So it ${precision.meetsStandard ? "meets" : "does not meet"} the
      standard for expanding counts: ${String(FEWEST_SOUND_YEARS)} years or more, and a CV of at most ${formatPercent(GREATEST_CV, 0)}.`);
  }
  if (goal) {
    const fish = goal.fish
      ? `, or ${goal.fish.map(({ value }) => formatFixed(value, 0)).join(" to ")} fish at the mean factor`
      : "";
    blocks.push(prose`The goal for the survey is a count of ${goal.counts.map(formatCount).join(" to ")}${fish}.
      ${goal.standing ? `This year's count is ${goal.standing} that range.` : ""}`);
  }
  return blocks;
}

function yearTable(years: readonly SurveyYear[], source: string | null): Table {
  const standing = ({ inMean, factor }: SurveyYear): string =>
    inMean ? "yes" : !factor ? "no factor" : factor.se === null ? "no SE" : "excluded";
  return table({
    caption: "Survey counts and estimates of abundance, by year.",
    columns: [
      ...["Year", "Count", "Abundance", "SE", "Proportion counted", "Factor", "SE"].map((label) => ({ label })),
      { label: "In the mean", words: true },
    ],
    rows: years.map((survey, k) => [
      String(survey.year),
      count(survey.count),
      ...ofResult(`aerial.years.${k}.abundance`, ...withSe(survey.abundance)),
      ...ofResult(`aerial.years.${k}.proportion`, fixed(survey.proportion?.value, 2)),
      ...ofResult(`aerial.years.${k}.factor`, ...withSe(survey.factor, 2)),
      standing(survey),
    ]),
    ...(source && { footnote: `${source} Those of other years are as listed, and are taken to be of the same kind.` }),
  });
}

function factorFigure({ years, meanFactor }: Aerial, confidence: number): Figure {
  const points = years.flatMap(({ year, factor, inMean }) =>
    factor ? [{ year: String(year), value: factor.value, low: factor.ci[0], high: factor.ci[1], inMean }] : [],
  );
  const mean = meanFactor ? [{ value: meanFactor.value, low: meanFactor.ci[0], high: meanFactor.ci[1] }] : [];
  const caption =
    `Expansion factors with their ${describeConfidence(confidence)} intervals. ` +
    (points.length < years.length ? "A year without a factor is not drawn. " : "") +
    (meanFactor ? "The dashed line is the mean of the filled points. " : "") +
    (meanFactor?.se ? "The band is the interval for predicting a new year." : "");
  return figure(caption, (Plot, width) => {
    const { axis, marginBottom } = bandAxis(
      points.map(({ year }) => year),
      width - 60,
    );
    return {
      height: 250,
      marginTop: 28,
      marginBottom,
      x: { ...axis, label: "Year" },
      y: { label: "Fish for each one counted", labelArrow: false, grid: true, nice: true, zero: true },
      tips: () =>
        points.map((point) => ({
          x: point.year,
          y: point.value,
          lines: [
            point.inMean ? point.year : `${point.year}, not in the mean`,
            `${formatNumber(point.value)} fish for each one counted`,
            intervalLine(point, formatNumber),
          ],
        })),
      marks: [
        Plot.rect(mean, { y1: "low", y2: "high", fill: COLOURS.estimate, fillOpacity: 0.12 }),
        Plot.ruleY(mean, { y: "value", stroke: COLOURS.estimate, strokeDasharray: "5 4" }),
        Plot.ruleX(points, { x: "year", y1: "low", y2: "high" }),
        Plot.dot(points, {
          x: "year",
          y: "value",
          r: 4.5,
          stroke: "currentColor",
          fill: ({ inMean }) => (inMean ? "currentColor" : COLOURS.paper),
        }),
      ],
    };
  });
}
