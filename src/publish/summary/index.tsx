import { render } from "preact";
import { listByline, studyDetails } from "../../../cells/common/study.js";
import { readAnswer } from "../../../cells/overview/answer.js";
import { isOpen } from "../../../cells/overview/checks/doubts.js";
import { type Check, listChecks } from "../../../cells/overview/checks/index.js";
import { CHECKS_HEADING } from "../../../cells/overview/checks/titles.js";
import { countOf, joinWords } from "../../common/words.js";
import type { Report } from "../../notebook/report.js";
import { chooseFigure } from "./choose-figure.js";
import { type Heading, listContents } from "./contents.js";
import { Figure } from "./figure.js";
import { Statement } from "./statement.js";

/** The parts of the opening that read the whole report, and so are not read again during a drag. */
export interface Overview {
  readonly contents: readonly Heading[];
  /** The checks that have doubts which the analyst has not accepted. */
  readonly doubted: readonly Check[];
}

const CHECKS_ID = "assumption-checks";

export function readOverview(report: Report): Overview {
  const [headings, checks] = [listContents(report), listChecks(report)];
  const closing = headings.length > 0 && checks.length > 0 ? [{ id: CHECKS_ID, text: CHECKS_HEADING, level: 0 }] : [];
  return { contents: [...headings, ...closing], doubted: checks.filter(({ doubts }) => doubts.some(isOpen)) };
}

function Doubts({ doubted }: Pick<Overview, "doubted">) {
  const open = doubted.flatMap(({ doubts }) => doubts.filter(isOpen));
  const hasFailed = doubted.some(({ status }) => status === "failed");
  return (
    <p class="summary-doubts">
      <span class={hasFailed ? "status failed" : "status doubtful"} />{" "}
      <a href={`#${CHECKS_ID}`}>{countOf(open.length, "doubt")}</a> {open.length > 1 ? "remain" : "remains"} open, under{" "}
      {joinWords(doubted.map(({ title, status }) => `“${title}”${status === "failed" ? " (failed)" : ""}`))}.
    </p>
  );
}

function Summary({ report, doubted }: { readonly report: Report } & Pick<Overview, "doubted">) {
  const answer = readAnswer(report);
  if (!answer) return null;
  const figure = chooseFigure(report, answer);
  return (
    <section class="summary" aria-label="Summary">
      <Statement report={report} answer={answer} />
      {doubted.length > 0 && <Doubts doubted={doubted} />}
      {figure && <Figure figure={figure} confidence={answer.confidence} />}
    </section>
  );
}

function Contents({ contents }: Pick<Overview, "contents">) {
  return (
    <nav class="contents" aria-label="Contents">
      <p>Contents</p>
      <ul>
        {contents.map(({ id, text, level }) => (
          <li key={id} class={`level-${level}`}>
            <a href={`#${id}`}>{text}</a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

/**
 * Draws what follows the title, for the published file and the live page alike: the byline, the answer and the
 * contents. A lesson gets only its byline, since a summary would give its answers away.
 */
export function drawOpening(root: HTMLElement, report: Report, { contents, doubted } = readOverview(report)): void {
  const study = report.notebook.assumed(studyDetails);
  const byline = [...listByline(study), study.series].filter(Boolean).join(" · ");
  const { isLesson } = report.notebook.body;
  render(
    <>
      {byline && <p class="byline">{byline}</p>}
      {!isLesson && <Summary report={report} doubted={doubted} />}
      {!isLesson && contents.length > 0 && <Contents contents={contents} />}
    </>,
    root,
  );
}
