import type { PlotOptions, ScaleOptions } from "@observablehq/plot";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { withValues, writePercent } from "../../../src/report/tips.js";

/** One measure in one year, as a percentage. */
interface SeriesPoint {
  readonly year: number;
  readonly panel: string;
  readonly value: number | null;
}

// An age that never reaches this share gets no panel.
const LEAST_SHARE_DRAWN = 0.1;

/** Places the share of females, and that of each of the commoner ages, in named panels. */
export function toPanels<Value>(
  years: readonly { year: number | null; females: Value | null; byAge: readonly (Value & { age: string })[] }[],
  share: (value: Value) => number,
): { year: number; panel: string; measure: Value }[] {
  const isDrawn = (k: number): boolean => years.some(({ byAge }) => byAge[k] && share(byAge[k]) >= LEAST_SHARE_DRAWN);
  return years.flatMap(({ year, females, byAge }) =>
    year === null
      ? []
      : [
          ...(females ? [{ year, panel: "Females", measure: females }] : []),
          ...byAge.filter((_, k) => isDrawn(k)).map((measure) => ({ year, panel: `Age ${measure.age}`, measure })),
        ],
  );
}

/** The layout of panels stacked one above another, with the years along the bottom. */
export function panelLayout(points: readonly { year: number; panel: string }[], width: number): PlotOptions {
  const panels = [...new Set(points.map(({ panel }) => panel))];
  const years = points.map(({ year }) => year);
  const span = Math.max(...years) - Math.min(...years);
  const x: ScaleOptions = { label: null, tickFormat: "d", ticks: Math.min(span, width / 70), inset: 8 };
  return {
    height: 56 + 92 * panels.length,
    marginTop: 28,
    marginRight: 60,
    x,
    y: { label: "Share of the run (%)", labelArrow: false, grid: true, nice: true, zero: true, ticks: 3 },
    fy: { label: null, domain: panels, padding: 0.18 },
  };
}

/** Adds a gap before each missing year, so that no line crosses a year without fish. */
export function withGaps<Point extends SeriesPoint>(points: readonly Point[]): Point[] {
  const years = new Set(points.map(({ year }) => year));
  return points.flatMap((point) => (years.has(point.year + 1) ? [point] : [point, { ...point, value: null }]));
}

export function trendFigure(
  panels: readonly { year: number; panel: string; measure: Record<"caught" | "corrected" | "beside", number | null> }[],
  beside: string | undefined,
): Figure {
  const lines = [
    { key: "caught", label: "As caught", colour: COLOURS.observed },
    ...(beside ? [{ key: "beside", label: `"${beside}"`, colour: COLOURS.third } as const] : []),
    { key: "corrected", label: "Corrected", colour: COLOURS.estimate },
  ] as const;
  const points = lines.flatMap(({ key, label }) =>
    panels.map(({ year, panel, measure }) => ({ year, panel, line: label, value: measure[key] && 100 * measure[key] })),
  );
  const place = { x: "year", y: "value", fy: "panel" };
  return figure("The females and the commoner ages, year by year.", (Plot, width) => ({
    ...panelLayout(points, width),
    color: { domain: lines.map(({ label }) => label), range: lines.map(({ colour }) => colour), legend: true },
    tips: () =>
      withValues(points).map(({ year, panel, line, value }) => ({
        fy: panel,
        x: year,
        y: value,
        lines: [`${panel}, ${year}`, `${line}: ${writePercent(value)} of the run`],
      })),
    marks: [
      Plot.line(withGaps(points), { ...place, stroke: "line" }),
      Plot.dot(points, { ...place, fill: "line", r: 1.8 }),
      Plot.ruleY([0]),
    ],
  }));
}
