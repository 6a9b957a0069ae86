import { unique } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { type Block, COLOURS, type Figure, figure, prose, type Table, table } from "../../../src/report/blocks.js";
import { count, withSe } from "../../../src/report/format.js";
import { bandAxis, SHARE_AXIS, shortLabel } from "../../../src/report/plot-layout.js";
import { intervalLine, writePercent } from "../../../src/report/tips.js";
import { SAMPLE_WORDS, sexLabel } from "../../common/names.js";
import { changeBlocks } from "../engine/changes.js";
import { FISH_LABELS, listSeasonParts, shareEntries, sideBySide } from "../engine/class-blocks.js";
import type { PeriodClasses, PeriodComposition } from "./result.js";

export function periodCompositionSection(
  { from, each, season, changes, internal }: PeriodComposition,
  alpha: number,
): Block[] {
  const tables = listSeasonParts("periodComposition", each, season);
  return [
    internal.sharing === "undivided"
      ? prose`The estimated days have the composition of the whole run${internal.predictedDays ? ", and the predicted days are added to them" : ""}.`
      : prose`Each stratum's fish are divided as its sample was, and summed with the covariance among strata. The sample is
        ${formatCount(season.n)} of ${SAMPLE_WORDS[from]}.`,
    sideBySide("The run by period, sex and age.", tables, FISH_LABELS, shareEntries),
    ...(each.length > 1 && season.byAge.length > 0 ? [ageFigure(each)] : []),
    ...changeBlocks(changes, alpha, {
      changed: "so weighting the strata matters, and a longer stratum could bias the numbers by class",
      steady: "so the numbers by class should not turn much on where the boundaries lie",
    }),
    ...(season.lengthAtAge.length > 0 ? [lengthTable(tables, season)] : []),
  ];
}

function ageFigure(each: readonly PeriodClasses[]): Figure {
  const bars = each.flatMap(({ name, byAge }) =>
    byAge.map(({ age, proportion: { value, ci } }) => ({
      name,
      age,
      value: 100 * value,
      low: ci[0] && 100 * ci[0],
      high: ci[1] && 100 * ci[1],
    })),
  );
  const place = { fy: "name", x: "age" };
  return figure("Ages by period, with confidence intervals.", (Plot, width) => {
    const { axis, marginBottom } = bandAxis(unique(bars.map(({ age }) => age)), width - 140);
    return {
      height: 70 + 90 * each.length,
      marginTop: 28,
      marginRight: 100,
      marginBottom,
      x: { ...axis, label: "Age" },
      y: { ...SHARE_AXIS, label: "Share of the period (%)", ticks: 3 },
      fy: { label: null, domain: each.map(({ name }) => name), tickFormat: shortLabel, padding: 0.15 },
      tips: () =>
        bars.map((bar) => ({
          fy: bar.name,
          x: bar.age,
          y: [0, bar.value],
          lines: [
            `Age ${bar.age}, ${bar.name}`,
            `${writePercent(bar.value)} of the period`,
            intervalLine(bar, writePercent),
          ],
        })),
      marks: [
        Plot.barY(bars, { ...place, y: "value", fill: COLOURS.estimate, fillOpacity: 0.7 }),
        Plot.ruleX(bars, { ...place, y1: "low", y2: "high" }),
        Plot.ruleY([0]),
      ],
    };
  });
}

function lengthTable(tables: readonly PeriodClasses[], season: PeriodClasses): Table {
  const hasSexes = season.lengthAtAge.some(({ sex }) => sex !== null);
  const classes = season.lengthAtAge.filter(({ sex, age }) => age !== null && (sex !== null || !hasSexes));
  const isReported = classes.some(({ reported }) => reported);
  return table({
    caption: `Mean length at age by period, in mm${isReported ? ", pooled from the reported summaries" : ""}.`,
    columns: [
      { label: "Sex" },
      { label: "Age", words: true },
      ...tables.flatMap(({ name }) => ["Fish", "Mean", "SE"].map((label) => ({ label, group: name }))),
    ],
    rows: classes.map(({ sex, age }, k) => [
      sex === classes[k - 1]?.sex ? "" : sexLabel(sex),
      age ?? "",
      ...tables.flatMap(({ lengthAtAge }) => {
        const match = lengthAtAge.find((row) => row.sex === sex && row.age === age);
        return [count(match?.n ?? 0), ...withSe(match?.mean)];
      }),
    ]),
    ...(isReported && { footnote: "Reported summaries are not weighted by stratum." }),
  });
}
