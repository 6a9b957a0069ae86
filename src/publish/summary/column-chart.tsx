import { ascending, group, groups, max } from "d3";
import { unique } from "../../common/lists.js";
import type { Estimate } from "../../stats/estimate.js";
import { along } from "./along.js";

export interface Column {
  /** The label of the cluster that the column stands in, such as its age. */
  readonly name: string;
  /** The series, such as "Females", which the key names. */
  readonly series: string;
  readonly colour: string;
  readonly value: number;
  readonly limits?: Estimate["ci"] | undefined;
  /** The saved value, which is drawn as a dotted line. */
  readonly ghost?: number | undefined;
  /** The lines of its tooltip. */
  readonly tip: readonly string[];
}

interface ColumnChartProps {
  readonly columns: readonly Column[];
  /** The labels of the clusters, in order, if some have no column. */
  readonly names?: readonly string[] | undefined;
  /** The values at which to rule the chart. The last is its top. */
  readonly ticks: readonly number[];
  readonly height: number;
  write(value: number): string;
}

const MARGIN = { top: 6, bottom: 17 };

/** The most letters of labels that fit below the chart on a phone. */
const ROOM_FOR_LETTERS = 42;

export function tallest(columns: readonly Column[]): number {
  return max(columns, ({ value, limits, ghost }) => Math.max(value, limits?.[1] ?? 0, ghost ?? 0)) ?? 0;
}

/** Draws clusters of columns. Widths are percentages, so the chart fits any page without a script to measure it. */
export function ColumnChart({ columns, names = [], ticks, height, write }: ColumnChartProps) {
  const byName = group(columns, ({ name }) => name);
  const clusters = unique([...names, ...byName.keys()]).map((name) => [name, byName.get(name) ?? []] as const);
  const series = unique(columns.map((column) => column.series)).sort();
  const base = height - MARGIN.bottom;
  const y = (value: number): number => Number((base - ((base - MARGIN.top) * value) / (ticks.at(-1) || 1)).toFixed(1));
  const step = 1 / clusters.length;
  const width = Math.min(0.14, (0.8 * step) / series.length);
  const letters = max(clusters, ([name]) => name.length + 1) ?? 1;
  const labelEvery = Math.ceil((clusters.length * letters) / ROOM_FOR_LETTERS);
  const label = columns.map(({ tip }) => tip.join(", ")).join(". ");
  return (
    <div class="column-chart" role="img" aria-label={label}>
      <svg aria-hidden="true" width="100%" height={height}>
        {ticks.map((tick) => (
          <g key={tick}>
            <line class="grid" x2="100%" y1={y(tick)} y2={y(tick)} />
            <text x={-5} y={y(tick) + 4} text-anchor="end">
              {write(tick)}
            </text>
          </g>
        ))}
        {clusters.map(([name, members], position) => (
          <g key={name}>
            {members.map(({ series: own, colour, value, limits: [low = null, high = null] = [], ghost, tip }) => {
              const left = (position + 0.5) * step + (series.indexOf(own) - series.length / 2) * width;
              const [from, middle, to] = [0.03, 0.5, 0.97].map((share) => along(left + share * width));
              return (
                <g key={own} data-tip={tip.join("\n")}>
                  <rect x={from} width={along(0.94 * width)} height={base} fill="transparent" />
                  <rect x={from} width={along(0.94 * width)} y={y(value)} height={base - y(value)} fill={colour} />
                  {low !== null && high !== null && (
                    <line class="whisker" x1={middle} x2={middle} y1={y(Math.max(0, low))} y2={y(high)} />
                  )}
                  {ghost !== undefined && Math.abs(y(ghost) - y(value)) >= 1 && (
                    <line class="ghost" x1={from} x2={to} y1={y(ghost)} y2={y(ghost)} />
                  )}
                </g>
              );
            })}
            {position % labelEvery === 0 && (
              <text x={along((position + 0.5) * step)} y={height - 3} text-anchor="middle">
                {name}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}

/** Names the series of a chart, unless it has only one that needs no name. */
export function ChartKey({ columns }: Pick<ColumnChartProps, "columns">) {
  const named = groups(columns, ({ series }) => series)
    .filter(([series]) => series !== "")
    .sort(([a], [b]) => ascending(a, b));
  return (
    <span class="chart-key">
      {named.map(([series, [first]]) => (
        <span key={series}>
          <svg aria-hidden="true" width={9} height={9}>
            <rect width={9} height={9} fill={first?.colour} />
          </svg>{" "}
          {series}
        </span>
      ))}
    </span>
  );
}
