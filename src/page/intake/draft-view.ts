import { countOf } from "../../common/words.js";
import { noteElement } from "../../report/html/blocks.js";
import { element } from "../../report/html/dom.js";
import { type Draft, type DraftQuestion, withFiles } from "../../starter/draft.js";
import { collectQuestions } from "../../starter/questions.js";
import { mayDiscard } from "../state/unsaved-work.js";
import { workOnFile } from "./draft-work.js";
import { questionView } from "./question-view.js";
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
  const unanswered = questions.filter(({ id }) => !draft.answers.has(id)).length;
  const removeFile = (removed: string): void => {
    if (mayDiscard(workOnFile(draft, questions, removed), `Removing ${removed}`))
      update(withFiles(draft, new Map([...draft.files].filter(([path]) => path !== removed))));
  };
  const cards = draft.tables.map((table, index) =>
    tableCard(
      table,
      (changed) => update({ ...draft, tables: draft.tables.with(index, { ...changed, isChosen: true }) }),
      () => removeFile(table.path),
    ),
  );
  const elements = [
    ...(inquiry.problem ? [noteElement({ level: "error", message: inquiry.problem })] : []),
    ...cards,
    ...(questions.length > 0 ? [element("h2", {}, "Questions")] : []),
    ...questions.map((question) =>
      questionView(question, draft.answers.get(question.id), (value) =>
        update({ ...draft, answers: new Map(draft.answers).set(question.id, value) }),
      ),
    ),
  ];
  const isReady = draft.tables.length > 0 && unanswered === 0 && !inquiry.problem;
  const readiness = isReady ? "Ready." : "There is no study to read yet: see above.";
  const status = unanswered > 0 ? `${countOf(unanswered, "question")} to answer.` : readiness;
  return { elements, questions, isReady, status };
}
