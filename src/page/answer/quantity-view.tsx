import { type Answer, findCause, type Quantity, readAnswer, truthOf } from "../../../cells/overview/answer.js";
import { type BarMarks, IntervalBar, valuesOn } from "../../publish/summary/interval-bar.js";
import { ResultValue, writeInterval, writeLike } from "../../publish/summary/result-value.js";
import type { Frame } from "../state/pane.js";
import { type Change, ChangeMark, findChange } from "./change.js";
import { useSteadyDomain } from "./steady-scale.js";

/** Compares a quantity with the same one in the saved notebook. One that was not shown then has no change. */
export function changeIn(quantity: Quantity, { saved, savedName }: Frame): Change | undefined {
  const answer = readAnswer(saved);
  // A path that holds a position may have come to hold another age or year, and then has another label.
  const isSameRow = (other: Quantity): boolean => !/\.\d/.test(other.path) || other.label === quantity.label;
  const before = [answer, ...(answer?.beneath ?? [])].find(
    (other) => other?.path === quantity.path && isSameRow(other),
  );
  return findChange(quantity, quantity.estimate?.value, before?.estimate?.value, savedName);
}

/** A bar leaves this share of its values' span free on each side, for them to move in. */
const PADDING = 0.25;

export function SteadyBar({ frame, height, ...marks }: BarMarks & { readonly frame: Frame; readonly height: number }) {
  const values = valuesOn(marks);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const padding = PADDING * (most - least || Math.abs(most) || 1);
  const domain = useSteadyDomain([least - padding, most + padding], values, frame.isDragging);
  return <IntervalBar {...marks} domain={domain} height={height} />;
}

export function CauseLink({ cause }: Pick<Answer, "cause">) {
  return (
    <span class="no-estimate">
      <span class="status failed" /> There is no estimate: <a href={`#section-${cause?.cell.id}`}>see why</a>
    </span>
  );
}

export function TruthNote({ of, frame }: { readonly of: Quantity; readonly frame: Frame }) {
  const truth = truthOf(frame.report, of);
  if (truth === undefined) return null;
  const ofAll = readAnswer(frame.report)?.scope.limits ? ", of all the fish" : "";
  return (
    <span class="truth-note">
      Truth {writeLike(of, truth)}
      {ofAll}
    </span>
  );
}

/** Shows a result beneath the answer, with its interval and a ghost of its saved value. */
export function QuantityRow({ of, frame }: { readonly of: Quantity; readonly frame: Frame }) {
  const { report } = frame;
  const { estimate } = of;
  const change = changeIn(of, frame);
  const interval = estimate && writeInterval(of, estimate);
  return (
    <div class={frame.isStale(of.cell) ? "answer-row stale" : "answer-row"}>
      <p>
        <span>{of.label}</span> <ResultValue report={report} of={of} />
      </p>
      {estimate ? (
        <div class="answer-chart" data-tip={interval ? `${of.label}\nInterval ${interval}` : undefined}>
          {interval && (
            <SteadyBar
              frame={frame}
              height={14}
              estimate={estimate}
              ghost={change?.saved}
              truth={truthOf(report, of)}
            />
          )}
          <ChangeMark change={change} isBrief />
        </div>
      ) : (
        findCause(report, of) !== readAnswer(report)?.cause && <CauseLink cause={findCause(report, of)} />
      )}
      <TruthNote of={of} frame={frame} />
    </div>
  );
}
