import { joinFirstFew } from "../../common/words.js";
import type { DraftQuestion } from "../../starter/answers.js";
import { identify } from "../../starter/answers.js";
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

/** Names the answers and choices that a draft holds and an earlier one does not. */
export function describeWork(draft: Draft, earlier: Draft): string[] {
  const answers = [...draft.answers].flatMap(([id, answer]) => {
    const [about, ...key]: string[] = JSON.parse(id);
    const table = draft.tables.find((other) => identify(other) === about);
    const subject = key[0] === "codes" ? `${key[1]} "${key[2]}"` : key.at(-1);
    return table && earlier.answers.get(id) !== answer ? `${subject} as ${answer} in ${table.label}` : [];
  });
  const chosen = draft.tables.filter((table) => workInDraft({ ...EMPTY_DRAFT, tables: [table] }, earlier).length > 0);
  return [
    ...(answers.length > 0 ? [`answers (${joinFirstFew(answers)})`] : []),
    ...(chosen.length > 0
      ? [`choices of roles and columns for ${joinFirstFew(chosen.map(({ label }) => label))}`]
      : []),
  ];
}

/** Names the changes that a draft makes to the files of the open study. */
export function describeFileChanges({ files }: Draft, open: Draft): string[] {
  return [...files].flatMap(([path, after]) => {
    const before = open.files.get(path);
    return before !== after ? `${before ? "replacement" : "addition"} of ${path}` : [];
  });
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
