import { sumOf } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { TRAIT_COLUMNS } from "../../read/fish/fish-rows.js";
import { DROP } from "../../read/source.js";
import type { DraftQuestion } from "../answers.js";
import type { Draft } from "../draft.js";
import { answerTo, withAnswer } from "../draft.js";
import { cellsUnder } from "../tables.js";
import { mustBeAnswered } from "../write-data.js";

/** A word in the tag column that is on more of the rows than this may decide the whole study. */
const FEW_ROWS = 0.05;

/**
 * Answers the open questions for the sake of a proposal alone, so that a stray word does not leave a study untested.
 * Returns undefined if an answer could change the proposal much, as the order of a date's parts would.
 */
export function answerProvisionally(draft: Draft, questions: readonly DraftQuestion[]): Draft | undefined {
  const open = questions.filter((question) => mustBeAnswered(question) && answerTo(draft, question) === undefined);
  return open.reduce<Draft | undefined>((answered, question) => {
    const answer = harmlessAnswer(question);
    return answered && answer !== undefined ? withAnswer(answered, question, answer) : undefined;
  }, draft);
}

function harmlessAnswer({ key: [kind = "", column, word = ""], answers, tables }: DraftQuestion): string | undefined {
  const isOfTrait = kind === "codes" && TRAIT_COLUMNS.includes(column ?? "");
  if (["ages", "repeats", "unreadable"].includes(kind) || isOfTrait || column === "tag_lost") return answers[0];
  if (kind !== "codes") return undefined;
  const cells = tables.flatMap((table) => cellsUnder(table, table.columns[column ?? ""]?.[0]));
  const rows = sumOf(cells, (cell) => Number(normaliseName(cell) === normaliseName(word)));
  return rows <= FEW_ROWS * cells.length ? answers.find((answer) => answer === DROP) : undefined;
}
