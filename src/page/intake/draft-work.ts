import type { DraftQuestion } from "../../starter/answers.js";
import type { Draft } from "../../starter/draft.js";
import { withoutLapsedAnswers } from "../../starter/draft.js";
import type { DraftTable } from "../../starter/tables.js";
import type { Work } from "../state/unsaved-work.js";

export const EMPTY_DRAFT: Draft = { files: new Map(), tables: [], answers: new Map() };

const describeChoice = ({ label, role, columns }: DraftTable): string => JSON.stringify([label, role, columns]);

/** Lists the work that a draft holds and an earlier one does not. */
export function workInDraft({ tables, answers }: Draft, earlier: Draft = EMPTY_DRAFT): Work[] {
  const earlierChoices = new Set(earlier.tables.map(describeChoice));
  const work: Work[] = [];
  if (tables.length > 0 && [...answers].some(([id, answer]) => earlier.answers.get(id) !== answer))
    work.push("answers");
  if (tables.some((table) => table.isChosen && !earlierChoices.has(describeChoice(table))))
    work.push("choices of roles and columns");
  return work;
}

/** Lists the work that bears on one file of a draft. */
export function workOnFile(draft: Draft, questions: readonly DraftQuestion[], path: string): Work[] {
  const isOfFile = (table: DraftTable): boolean => table.path === path;
  const { answers } = withoutLapsedAnswers(
    draft,
    questions.filter(({ tables }) => tables.some(isOfFile)),
  );
  return workInDraft({ ...draft, tables: draft.tables.filter(isOfFile), answers });
}
