import { formatCount } from "../../../src/common/numbers.js";
import { type Block, COLOURS, type Entry, type Figure, figure, prose, table } from "../../../src/report/blocks.js";
import { describeConfidence, fixed, interval, NO_NUMBER } from "../../../src/report/format.js";
import { intervalLine, writePercent } from "../../../src/report/tips.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { classLabel, yearLabel } from "../../common/names.js";
import { panelLayout, toPanels, withGaps } from "../series/figures.js";
import { WHOLE_RUN_MEASURES } from "../series/section.js";
import type { SeriesBounds } from "./result.js";

export function boundsSection(result: SeriesBounds, isFitted: boolean, confidence: number): Block[] {
  const { draws, unsettled, failed, years, parameters } = result;
  const level = describeConfidence(confidence);
  const caveats = [
    unsettled > 0 ? ` In ${formatCount(unsettled)} the fit did not converge, and is kept where its search ended.` : "",
    failed > 0 ? ` Another ${formatCount(failed)} gave no composition, and are left out.` : "",
  ];
  const blocks: Block[] = [
    isFitted
      ? prose`These ${level} intervals come from ${formatCount(draws)} resamples of both gears' fish within each year, with the
          selectivity fitted again each time.${caveats} They allow for sampling error, but not for a biased reference or a
          selectivity that changed over the years.`
      : prose`These ${level} intervals come from ${formatCount(draws)} resamples of each year's fish. The selectivity is
          assumed, so its own error is not in them.`,
  ];
  if (years.length > 1) blocks.push(boundsFigure(years, level));
  const sexes = [...new Set(years[0]?.classes.map(({ sex }) => sex))];
  for (const sex of years[0]?.byAge.length ? sexes : []) {
    const classesOfSex = (year: SeriesBounds["years"][number]) => year.classes.filter((row) => row.sex === sex);
    blocks.push(
      table({
        caption: `${classLabel({ sex, age: null, length: null })} as a proportion of the run: ${level} intervals by total age.`,
        columns: [
          { label: "Year" },
          ...years
            .slice(0, 1)
            .flatMap(classesOfSex)
            .map(({ age }) => ({ label: `Age ${age}` })),
        ],
        rows: years.map((year) => [yearLabel(year.year), ...classesOfSex(year).map((row) => intervalEntry(row, 3))]),
        footnote: "A dash marks a class with no fish, whose share resampling cannot bound.",
      }),
    );
  }
  const present = WHOLE_RUN_MEASURES.filter(({ key }) => years[0]?.[key]);
  blocks.push(
    table({
      caption: `The corrected run as a whole, with ${level} intervals.`,
      columns: [
        { label: "Year" },
        ...present.flatMap(({ group }) => ["Estimate", "SE", "Interval"].map((label) => ({ label, group }))),
      ],
      rows: years.map((year) => [
        yearLabel(year.year),
        ...present.flatMap(({ key, decimals }) => estimateAndInterval(year[key], decimals)),
      ]),
    }),
  );
  if (parameters.length > 0) {
    blocks.push(
      table({
        caption: "The fitted parameters over the resamples.",
        columns: [{ label: "Parameter" }, { label: "Fitted" }, { label: `${level} interval` }],
        rows: parameters.map((parameter) => [parameter.label, fixed(parameter.value, 3), interval(parameter, 3)]),
      }),
    );
  }
  return blocks;
}

function intervalEntry(estimate: KnownEstimate | null, decimals: number): Entry {
  return estimate?.se === null ? NO_NUMBER : interval(estimate, decimals);
}

function estimateAndInterval(estimate: KnownEstimate | null, decimals: number): Entry[] {
  return [fixed(estimate?.value, decimals), fixed(estimate?.se, decimals), intervalEntry(estimate, decimals)];
}

function boundsFigure(years: SeriesBounds["years"], level: string): Figure {
  const points = toPanels<KnownEstimate>(years, ({ value }) => value).map(({ measure: { value, ci }, ...place }) => ({
    ...place,
    value: 100 * value,
    low: ci[0] && 100 * ci[0],
    high: ci[1] && 100 * ci[1],
  }));
  const place = { x: "year", fy: "panel" };
  return figure(`The corrected series, with ${level} intervals.`, (Plot, width) => ({
    ...panelLayout(points, width),
    tips: () =>
      points.map((point) => ({
        fy: point.panel,
        x: point.year,
        y: point.value,
        lines: [
          `${point.panel}, ${point.year}`,
          `${writePercent(point.value)} of the run`,
          intervalLine(point, writePercent),
        ],
      })),
    marks: [
      Plot.line(withGaps(points), { ...place, y: "value", stroke: COLOURS.estimate, strokeOpacity: 0.35 }),
      Plot.ruleX(points, { ...place, y1: "low", y2: "high", stroke: COLOURS.estimate, strokeWidth: 2 }),
      Plot.dot(points, { ...place, y: "value", fill: COLOURS.estimate, r: 2.6 }),
      Plot.ruleY([0]),
    ],
  }));
}
