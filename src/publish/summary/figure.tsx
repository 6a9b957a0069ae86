import { scaleLinear } from "d3";
import { Fragment } from "preact";
import { describeGoal } from "../../../cells/common/goal-standing.js";
import { describeConfidence } from "../../report/format.js";
import type { Row, SummaryFigure } from "./choose-figure.js";
import { ChartKey, ColumnChart, tallest } from "./column-chart.js";
import { IntervalBar, valuesOn } from "./interval-bar.js";

function Rows({ rows, write }: { readonly rows: readonly Row[] } & Pick<SummaryFigure, "write">) {
  const domain = [0, 1.04 * Math.max(...rows.flatMap(valuesOn)) || 1] as const;
  return (
    <div class="bar-rows">
      {rows.map(({ label, estimate, goal, truth }) => (
        <Fragment key={label}>
          <span>{label}</span>
          <b>{write(estimate.value)}</b>
          <IntervalBar estimate={estimate} goal={goal} truth={truth} domain={domain} height={32} isFilled />
        </Fragment>
      ))}
    </div>
  );
}

/** Draws the summary's figure. It has no number, so that those of the report stay as they are in Word. */
export function Figure({ figure, confidence }: { readonly figure: SummaryFigure; readonly confidence: number }) {
  const [rows, columns] = "rows" in figure ? [figure.rows, []] : [[], figure.columns];
  const limits = [...rows.map(({ estimate }) => estimate.ci), ...columns.map((column) => column.limits ?? [null])];
  const goal = rows.find((row) => row.goal)?.goal;
  const truth = rows.find((row) => row.truth)?.truth;
  const caption = [
    `${figure.caption}.`,
    limits.some(([low, high]) => low !== null && low !== high) &&
      `Lines span ${describeConfidence(confidence)} intervals.`,
    goal && `The green band is the goal of ${describeGoal(goal)}.`,
    truth && `The upright line is the truth, ${figure.write(truth)}.`,
  ];
  const ticks = scaleLinear([0, tallest(columns)], [0, 1])
    .nice(4)
    .ticks(4);
  return (
    <div class="summary-figure">
      {rows.length > 0 && <Rows rows={rows} write={figure.write} />}
      {"columns" in figure && (
        <ColumnChart columns={columns} names={figure.names} ticks={ticks} height={170} write={figure.write} />
      )}
      <p class="caption">
        <span>{caption.filter(Boolean).join(" ")}</span> <ChartKey columns={columns} />
      </p>
    </div>
  );
}
