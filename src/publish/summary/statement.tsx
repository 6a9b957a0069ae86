import { standingAgainst } from "../../../cells/common/goal-standing.js";
import { studyDetails } from "../../../cells/common/study.js";
import type { Answer, Quantity } from "../../../cells/overview/answer.js";
import { joinWords } from "../../common/words.js";
import type { Report } from "../../notebook/report.js";
import { describeConfidence } from "../../report/format.js";
import { ResultValue, writeInterval } from "./result-value.js";

interface StatementProps {
  readonly report: Report;
  readonly answer: Answer;
}

/** Names the fish that the answer is of, as in "simulated Chinook salmon 500 mm and longer". */
function nameFish({ report, answer: { scope } }: StatementProps): string {
  // Of the Pacific salmon's names, only Chinook is a proper noun.
  const species = report.notebook
    .assumed(studyDetails)
    .species?.replace(/^(Chum|Coho|King|Pink|Sockeye|Steelhead)\b/, (word) => word.toLowerCase());
  const words = [scope.isSimulated && "simulated", species ?? "fish", scope.limits, scope.year && `in ${scope.year}`];
  return words.filter(Boolean).join(" ");
}

function Sentence({ of, ...props }: StatementProps & { readonly of: Quantity }) {
  const [before, after] = of.sentence.split("{value}").map((words) => words.replace("{fish}", () => nameFish(props)));
  // A count is exact, and "SE 0" would only puzzle.
  const path = of.estimate?.se === 0 ? `${of.path}.value` : of.path;
  return (
    <>
      {before}
      <ResultValue report={props.report} of={{ ...of, path }} />
      {after}
    </>
  );
}

/** States the answer in a sentence, and then its interval and how it stands against the goal. */
export function Statement(props: StatementProps) {
  const { kind, label, estimate, goal, cause, confidence, scope, beneath } = props.answer;
  if (!estimate)
    return (
      <p class="summary-answer">
        There is no estimate of {label.toLowerCase()}. <a href={`#section-${cause?.cell.id}`}>See why</a>.
      </p>
    );
  const interval = writeInterval(props.answer, estimate);
  const subject = kind === "spawners" ? "The escapement" : "With no harvest taken from it, the run";
  const last = beneath.at(-1);
  return (
    <>
      <p class="summary-answer">
        <Sentence {...props} of={props.answer} />
      </p>
      <p class="summary-detail">
        {interval && (
          <>
            The {describeConfidence(confidence)} confidence interval is <b>{interval}</b>.{" "}
          </>
        )}
        {goal && `${subject} is ${standingAgainst(goal, estimate).words}. `}
        {scope.groups.length > 1 && `The ${joinWords(scope.groups)} fish were estimated apart, and summed. `}
        {kind === "plan" && last?.estimate && <Sentence {...props} of={last} />}
      </p>
    </>
  );
}
