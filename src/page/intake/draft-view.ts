import { countOf } from "../../common/words.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element } from "../../report/html/dom.js";
import type { DraftQuestion } from "../../starter/answers.js";
import { groupQuestions, isRoleUndecided } from "../../starter/answers.js";
import { answerTo, type Draft, withAnswer, withFiles } from "../../starter/draft.js";
import { collectQuestions, findSideFault } from "../../starter/questions.js";
import { mayDiscard } from "../state/unsaved-work.js";
import { workOnFile } from "./draft-work.js";
import { questionGroupView } from "./question-view.js";
import { tableCard } from "./table-card.js";

export interface DraftView {
  readonly elements: readonly HTMLElement[];
  readonly questions: readonly DraftQuestion[];
  /** True if the draft can be read as a report. */
  readonly isReady: boolean;
  readonly status: string;
}

/** Shows a draft's tables and questions, and decides whether it is ready. */
export function draftView(draft: Draft, update: (draft: Draft) => void): DraftView {
  const inquiry = draft.tables.length > 0 ? collectQuestions(draft) : { questions: [], problem: undefined };
  const { questions } = inquiry;
  const answerOf = (question: DraftQuestion): string | undefined => answerTo(draft, question);
  const grouped = groupQuestions(questions);
  const unanswered = grouped.filter((alike) => !alike.every((question) => answerOf(question) !== undefined)).length;
  const problem = inquiry.problem ?? (unanswered === 0 ? findSideFault(draft) : undefined);
  const removeFile = (removed: string): void => {
    if (mayDiscard(workOnFile(draft, questions, removed), `Removing ${removed}`))
      update(withFiles(draft, new Map([...draft.files].filter(([path]) => path !== removed))));
  };
  const cards = draft.tables.map((table, index) =>
    tableCard(
      table,
      isRoleUndecided(table, draft.answers),
      (changed) => update({ ...draft, tables: draft.tables.with(index, { ...changed, isChosen: true }) }),
      () => removeFile(table.path),
    ),
  );
  const elements = [
    ...(problem ? [noteElement({ level: "error", message: problem })] : []),
    ...cards,
    ...(questions.length > 0 ? [element("h2", {}, "Questions")] : []),
    ...grouped.map((alike) =>
      questionGroupView(alike, answerOf, (answers) =>
        update(answers.reduce((before, [question, value]) => withAnswer(before, question, value), draft)),
      ),
    ),
    ...(questions.some(({ isShared, key }) => isShared && key[0] !== "where")
      ? [button("The tables differ: ask about each", () => update({ ...draft, asksApart: true }))]
      : []),
  ];
  const isReady = draft.tables.length > 0 && unanswered === 0 && !problem;
  const lack = draft.tables.length > 0 ? "There is no study to read yet: see above." : "Add the study's files.";
  const readiness = isReady ? "Ready." : lack;
  const status = unanswered > 0 ? `${countOf(unanswered, "question")} to answer.` : readiness;
  return { elements, questions, isReady, status };
}
