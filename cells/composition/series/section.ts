import { capitalize } from "../../../src/common/words.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import { type Block, type Column, type Inline, phrase, prose, type Table, table } from "../../../src/report/blocks.js";
import { count, fixed, live } from "../../../src/report/format.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { SEX_NAMES, yearLabel } from "../../common/names.js";
import { toPanels, trendFigure } from "./figures.js";
import type { Series } from "./result.js";

export const WHOLE_RUN_MEASURES = [
  { key: "females", group: "Females", decimals: 3 },
  { key: "meanAge", group: "Mean age", decimals: 2 },
] as const;

function classColumns(classes: readonly Pick<Traits, "sex" | "age">[]): Column[] {
  const sexLabel = (sex: string | null): string => capitalize(SEX_NAMES[sex ?? ""] ?? "fish");
  return classes.map(({ sex, age }) =>
    age === null ? { label: sexLabel(sex) } : { label: age, group: `${sexLabel(sex)}, by total age` },
  );
}

export function seriesSection(
  { years, trend, deviation }: Series,
  beside: string | undefined,
  isFitted: boolean,
): Block[] {
  const columns = classColumns(years[0]?.classes ?? []);
  const sentences: Inline[] = [
    ...describeTrend(trend.females, "the share of females", "series.trend.females", "percent"),
    ...describeTrend(trend.meanAge, "the mean age in years", "series.trend.meanAge"),
    ...((trend.females ?? trend.meanAge)
      ? [
          `Those standard errors ${isFitted ? "include the error of the fitted selectivity. They " : ""}take the years as independent, though neighbours share broods. `,
        ]
      : []),
    ...(deviation === null
      ? []
      : phrase`A proportion differs from that of "${beside ?? ""}" by ${live("series.deviation", deviation)} on average.`),
  ];
  const blocks: Block[] = [prose`Each year's fish are weighted by one over their selectivity. ${sentences}`];
  if (years.length > 1)
    blocks.push(
      trendFigure(
        toPanels(years, ({ corrected }) => corrected),
        beside,
      ),
    );
  blocks.push(
    table({
      caption: `Corrected proportions by year${beside ? `, each above those of "${beside}"` : ""}.`,
      columns: [{ label: "Year" }, ...columns],
      rows: years.flatMap(({ year, classes, deviation: yearDeviation }) => [
        [yearLabel(year), ...classes.map((row) => fixed(row.n > 0 ? row.corrected : null, 3))],
        ...(yearDeviation === null
          ? []
          : [[beside ?? "", ...classes.map((row) => fixed(row.beside || (row.n > 0 ? 0 : null), 3))]]),
      ]),
      footnote: "A dash marks a class with no fish.",
    }),
    sampleTable(years, beside),
  );
  return blocks;
}

function describeTrend(slope: KnownEstimate | null, subject: string, path: string, style?: "percent"): Inline[] {
  if (!slope) return [];
  const isSignificant = (slope.ci[0] ?? 0) * (slope.ci[1] ?? 0) > 0;
  return phrase`In a decade ${subject} changes by ${live(path, slope, style)}${style ? " of the run" : ""}, which is ${isSignificant ? "more" : "no more"} than chance. `;
}

function sampleTable(years: Series["years"], beside: string | undefined): Table {
  const measures = WHOLE_RUN_MEASURES.filter(({ key }) => years[0]?.[key]);
  const kinds = [
    { kind: "caught", label: "As caught" },
    { kind: "corrected", label: "Corrected" },
    ...(beside ? [{ kind: "beside", label: capitalize(beside) } as const] : []),
  ] as const;
  return table({
    caption: "Each year's sample, its effective size once weighted, and the run as a whole.",
    columns: [
      { label: "Year" },
      { label: "Fish" },
      { label: "Effective" },
      ...measures.flatMap(({ group }) => kinds.map(({ label }) => ({ label, group }))),
    ],
    rows: years.map((year) => [
      yearLabel(year.year),
      count(year.n),
      fixed(year.effective),
      ...measures.flatMap(({ key, decimals }) => kinds.map(({ kind }) => fixed(year[key]?.[kind], decimals))),
    ]),
  });
}
