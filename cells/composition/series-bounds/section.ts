import { formatCount } from "../../../src/common/numbers.js";
import { type Block, COLOURS, type Entry, type Figure, figure, prose, table } from "../../../src/report/blocks.js";
import { describeConfidence, fixed, interval, NO_NUMBER } from "../../../src/report/format.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { classLabel, yearLabel } from "../../common/names.js";
import { panelLayout, panelsOf, withGaps } from "../series/figures.js";
import { WHOLE_RUN } from "../series/section.js";
import type { SeriesBounds } from "./result.js";

export function boundsSection(result: SeriesBounds, isFitted: boolean, confidence: number): Block[] {
  const { draws, unsettled, failed, years, parameters } = result;
  const level = describeConfidence(confidence);
  const troubles = [
    unsettled > 0 ? ` In ${formatCount(unsettled)} the fit did not converge, and is kept where its search ended.` : "",
    failed > 0 ? ` Another ${formatCount(failed)} gave no composition, and are left out.` : "",
  ];
  const blocks: Block[] = [
    isFitted
      ? prose`These ${level} intervals come from ${formatCount(draws)} resamples of both gears' fish within each year, with the
          selectivity fitted again each time.${troubles} They allow for sampling error, but not for a biased reference or a
          selectivity that changed over the years.`
      : prose`These ${level} intervals come from ${formatCount(draws)} resamples of each year's fish. The selectivity is
          assumed, so its own error is not in them.`,
  ];
  if (years.length > 1) blocks.push(boundsFigure(years, level));
  const sexes = [...new Set(years[0]?.classes.map(({ sex }) => sex))];
  for (const sex of years[0]?.byAge.length ? sexes : []) {
    const own = (year: SeriesBounds["years"][number]) => year.classes.filter((row) => row.sex === sex);
    blocks.push(
      table({
        caption: `${classLabel({ sex, age: null, length: null })} as a proportion of the run: ${level} intervals by total age.`,
        columns: [
          { label: "Year" },
          ...years
            .slice(0, 1)
            .flatMap(own)
            .map(({ age }) => ({ label: `Age ${age}` })),
        ],
        rows: years.map((year) => [yearLabel(year.year), ...own(year).map((row) => limits(row, 3))]),
        footnote: "A dash marks a class with no fish, whose share resampling cannot bound.",
      }),
    );
  }
  const present = WHOLE_RUN.filter(({ key }) => years[0]?.[key]);
  blocks.push(
    table({
      caption: `The corrected run as a whole, with ${level} intervals.`,
      columns: [
        { label: "Year" },
        ...present.flatMap(({ group }) => ["Estimate", "SE", "Interval"].map((label) => ({ label, group }))),
      ],
      rows: years.map((year) => [
        yearLabel(year.year),
        ...present.flatMap(({ key, decimals }) => entries(year[key], decimals)),
      ]),
    }),
  );
  if (parameters.length > 0) {
    blocks.push(
      table({
        caption: "The fitted parameters over the resamples.",
        columns: [{ label: "Parameter" }, { label: "Fitted" }, { label: `${level} interval` }],
        rows: parameters.map((own) => [own.label, fixed(own.value, 3), interval(own, 3)]),
      }),
    );
  }
  return blocks;
}

function limits(estimate: KnownEstimate | null, decimals: number): Entry {
  return estimate?.se === null ? NO_NUMBER : interval(estimate, decimals);
}

function entries(estimate: KnownEstimate | null, decimals: number): Entry[] {
  return [fixed(estimate?.value, decimals), fixed(estimate?.se, decimals), limits(estimate, decimals)];
}

function boundsFigure(years: SeriesBounds["years"], level: string): Figure {
  const points = panelsOf<KnownEstimate>(years, ({ value }) => value).map(({ own: { value, ci }, ...place }) => ({
    ...place,
    value: 100 * value,
    low: ci[0] && 100 * ci[0],
    high: ci[1] && 100 * ci[1],
  }));
  const place = { x: "year", fy: "panel" };
  return figure(`The corrected series, with ${level} intervals.`, (Plot, width) => ({
    ...panelLayout(points, width),
    marks: [
      Plot.line(withGaps(points), { ...place, y: "value", stroke: COLOURS.first, strokeOpacity: 0.35 }),
      Plot.ruleX(points, { ...place, y1: "low", y2: "high", stroke: COLOURS.first, strokeWidth: 2 }),
      Plot.dot(points, { ...place, y: "value", fill: COLOURS.first, r: 2.6 }),
      Plot.ruleY([0]),
    ],
  }));
}
