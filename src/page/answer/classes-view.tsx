import { scaleLinear } from "d3";
import { type Classes, readClasses, shareOf } from "../../../cells/overview/answer-classes.js";
import { truth } from "../../../cells/planning/truth/index.js";
import { formatPercent } from "../../common/numbers.js";
import { valueIn } from "../../graph/snapshot.js";
import { along } from "../../publish/summary/along.js";
import { ageColumns, writeFishTick, writeShareTick } from "../../publish/summary/class-columns.js";
import { ChartKey, ColumnChart, tallest } from "../../publish/summary/column-chart.js";
import { ResultValue } from "../../publish/summary/result-value.js";
import type { Frame } from "../state/pane.js";
import { ChangeMark, findChange, sayChange } from "./change.js";
import { useSteadyDomain } from "./steady-scale.js";

interface ClassesProps {
  readonly classes: Classes;
  readonly frame: Frame;
}

/** The spawners' classes are never compared with the run's. */
function savedClasses({ classes, frame }: ClassesProps): Classes | undefined {
  const saved = readClasses(frame.saved);
  return saved?.path === classes.path ? saved : undefined;
}

const findFemales = (classes: Classes | undefined) => classes?.bySex.find(({ sex }) => sex === "F");

export function SexRow(props: ClassesProps) {
  const { classes, frame } = props;
  const [females, before] = [findFemales(classes), findFemales(savedClasses(props))];
  if (!females) return null;
  const of = { path: `${classes.path}.bySex.${classes.bySex.indexOf(females)}.proportion`, style: "percent" } as const;
  const share = shareOf(females);
  const change = findChange(of, share, before && shareOf(before), frame.savedName);
  const trueShare =
    classes.path === "composition" ? valueIn(frame.report.snapshot, truth)?.femaleShare?.truth : undefined;
  return (
    <div class={frame.isStale(classes.node) ? "answer-row stale" : "answer-row"}>
      <p>
        <span>{classes.females}</span> <ResultValue report={frame.report} of={of} />
      </p>
      <div class="answer-chart">
        <svg class="interval-bar" aria-hidden="true" width="100%" height={14}>
          <rect y={4} width="100%" height={6} fill="var(--males)" />
          <rect y={4} width={along(share)} height={6} fill="var(--females)" />
          {trueShare !== undefined && <line class="truth" x1={along(trueShare)} x2={along(trueShare)} y2={14} />}
          {change && <circle class="ghost" cx={along(change.saved)} cy={7} r={4} />}
        </svg>
        <ChangeMark change={change} isBrief />
      </div>
      {trueShare !== undefined && <span class="truth-note">Truth {formatPercent(trueShare)}</span>}
    </div>
  );
}

/** The chart leaves this much room above its tallest column. */
const HEADROOM = 1.1;

export function AgeChart(props: ClassesProps) {
  const { classes, frame } = props;
  const { columns: present, isInFish } = ageColumns(classes);
  const saved = savedClasses(props);
  const before = saved && ageColumns(saved);
  const comparable = before?.isInFish === isInFish ? before.columns : [];
  const unit = { path: classes.path, style: isInFish ? "whole" : "percent" } as const;
  const columns = present.map((column) => {
    const twin = comparable.find(({ name, series }) => name === column.name && series === column.series);
    const change = findChange(unit, column.value, twin?.value, frame.savedName);
    const tip = change ? [...column.tip, sayChange(change)] : column.tip;
    return { ...column, limits: undefined, ghost: change?.saved, tip };
  });
  const most = tallest(columns);
  const [, nice = 1] = scaleLinear([0, HEADROOM * most], [0, 1])
    .nice(5)
    .domain();
  const [, top] = useSteadyDomain([0, nice], [most], frame.isDragging);
  if (columns.length === 0) return null;
  return (
    <div class={frame.isStale(classes.node) ? "answer-row stale" : "answer-row"}>
      <p>
        <span>{classes.ages}</span> <ChartKey columns={columns} />
      </p>
      <ColumnChart columns={columns} ticks={[0, top]} height={80} write={isInFish ? writeFishTick : writeShareTick} />
    </div>
  );
}
