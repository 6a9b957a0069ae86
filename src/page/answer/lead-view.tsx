import { describeGoal, standingAgainst } from "../../../cells/common/goal-standing.js";
import { type Answer, nameAnswer, truthOf } from "../../../cells/overview/answer.js";
import { capitalize, countOf } from "../../common/words.js";
import { ResultValue, writeInterval, writeLike } from "../../publish/summary/result-value.js";
import { describeConfidence } from "../../report/format.js";
import type { Frame } from "../state/pane.js";
import { ChangeMark, sayChange } from "./change.js";
import { CauseLink, changeIn, SteadyBar, TruthNote } from "./quantity-view.js";

interface LeadProps {
  readonly answer: Answer;
  readonly frame: Frame;
}

/** What the strip on a phone says of the checks, for which it has no room. */
export interface Doubts {
  readonly count: number;
  readonly hasFailed: boolean;
}

function describeInterval(answer: Answer): string | undefined {
  const interval = answer.estimate && writeInterval(answer, answer.estimate);
  return interval
    ? `${describeConfidence(answer.confidence)} CI ${interval.replace(/(?<=^\d\S*) to /, "–")}`
    : undefined;
}

/** Says the answer in full, for a screen reader. */
export function sayAnswer({ answer, frame }: LeadProps): string {
  const { estimate, goal } = answer;
  if (!estimate) return `${nameAnswer(answer)}: there is no estimate.`;
  const change = changeIn(answer, frame);
  const parts = [
    writeLike(answer, estimate.value),
    change && sayChange(change),
    goal && standingAgainst(goal, estimate).words,
  ];
  return `${nameAnswer(answer)}: ${parts.filter(Boolean).join(", ")}.`;
}

function Standing({ answer: { goal, estimate } }: Pick<LeadProps, "answer">) {
  if (!goal || !estimate) return null;
  const { side, isSure, words } = standingAgainst(goal, estimate);
  const place = side === "within" && goal[1] === undefined ? "meets" : side;
  // An interval that crosses the goal leaves the verdict open, which the strip must say in a word.
  return (
    <span class="standing" data-tip={`${capitalize(words)}.`}>
      {capitalize(place)} goal{isSure === false && ", uncertain"}
    </span>
  );
}

/** The top of the answer, which stands alone as the strip on a phone. */
export function Lead({ answer, frame, doubts }: LeadProps & { readonly doubts: Doubts }) {
  return (
    <div class={frame.isStale(answer.cell) ? "answer-lead stale" : "answer-lead"}>
      <h2>{nameAnswer(answer)}</h2>
      <p class="answer-number">
        <ResultValue report={frame.report} of={answer} watch={`${answer.path} ${answer.label}`} />{" "}
        <ChangeMark change={changeIn(answer, frame)} isBrief />
      </p>
      <p class="answer-facts">
        {answer.cause ? <CauseLink cause={answer.cause} /> : <span>{describeInterval(answer)}</span>}{" "}
        <Standing answer={answer} />{" "}
        {doubts.count > 0 && (
          <span class="doubt-count">
            <span class={doubts.hasFailed ? "status failed" : "status doubtful"} /> {countOf(doubts.count, "doubt")}
          </span>
        )}
      </p>
    </div>
  );
}

/** Draws the answer's interval against the goal, the truth and the saved value, and names each of them. */
export function LeadBar({ answer, frame }: LeadProps) {
  const { estimate, goal } = answer;
  if (!estimate) return null;
  const change = changeIn(answer, frame);
  const truth = truthOf(frame.report, answer);
  return (
    <div class="lead-bar">
      {(goal || writeInterval(answer, estimate)) && (
        <SteadyBar frame={frame} height={20} estimate={estimate} goal={goal} ghost={change?.saved} truth={truth} />
      )}
      <p>
        {goal && <span class="goal-note">Goal {describeGoal(goal)}</span>} <TruthNote of={answer} frame={frame} />{" "}
        {change && (
          <span class="saved-note">
            {capitalize(change.savedName)} {change.savedText}
          </span>
        )}
      </p>
    </div>
  );
}
