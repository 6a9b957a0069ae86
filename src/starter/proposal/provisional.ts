import { sumOf } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { DROP } from "../../read/source.js";
import type { Draft, DraftQuestion } from "../draft.js";
import { collectQuestions } from "../questions.js";
import { cellsUnder } from "../tables.js";

/** A word in the tag column that is on more of the rows than this may decide the whole study. */
const FEW_ROWS = 0.05;

/**
 * Answers the open questions for the sake of a proposal alone, so that a stray word does not leave a study untested.
 * Returns undefined if an answer could change the proposal much, as the order of a date's parts would.
 */
export function answerProvisionally(draft: Draft, questions: readonly DraftQuestion[]): Draft | undefined {
  const open = questions.filter(({ id, assumed }) => assumed === undefined && !draft.answers.has(id));
  if (open.length === 0) return draft;
  const answers = new Map(draft.answers);
  for (const question of open) {
    const answer = harmlessAnswer(question);
    if (answer === undefined) return undefined;
    answers.set(question.id, answer);
  }
  const answered = { ...draft, answers };
  return answerProvisionally(answered, collectQuestions(answered).questions);
}

function harmlessAnswer({ key: [kind, column, word = ""], answers, source }: DraftQuestion): string | undefined {
  if (kind === "ages" || kind === "repeats" || (kind === "codes" && column !== "tag")) return answers[0];
  if (kind !== "codes") return undefined;
  const cells = source.tables.flatMap((table) => cellsUnder(table, table.columns.tag?.[0]));
  const rows = sumOf(cells, (cell) => Number(normaliseName(cell) === normaliseName(word)));
  return rows <= FEW_ROWS * cells.length ? answers.find((answer) => answer === DROP) : undefined;
}
