import { isEqual } from "../common/equal.js";
import { at, unique } from "../common/lists.js";
import type { Note } from "../common/notes.js";
import { joinWords } from "../common/words.js";
import { describeQuestions } from "../read/question-wording.js";
import { OpenQuestions } from "../read/questions.js";
import type { Edit } from "../report/controls.js";
import type { DraftQuestion } from "../starter/answers.js";
import { APART, groupQuestions, isWhichFish, namesFish } from "../starter/answers.js";
import type { Draft } from "../starter/draft.js";
import { collectQuestions } from "../starter/questions.js";
import { mustBeAnswered } from "../starter/write-data.js";
import { columnName } from "../tally/fish-set.js";

/**
 * Stops with every question at once, if the files raise one that must be answered. Otherwise returns the questions of
 * which fish, whose assumed answers the report then takes.
 */
export function stopForQuestions(draft: Draft, edits: readonly Edit[]): DraftQuestion[] {
  const questions = collectQuestions(draft).questions.filter((question) => !mayBeSetBy(edits, question));
  if (!questions.some((question) => mustBeAnswered(question) && !followsChoice(question, questions)))
    return questions.filter(isWhichFish);
  const asked = questions.filter((question) => !isWhichFish(question) || !namesFish(question.assumed));
  throw new OpenQuestions(groupQuestions(asked).map(putQuestion).join("\n"));
}

/** Says what was assumed about which fish. Fish that are pooled need no note here, since the report warns of them. */
export function describeAssumedFish({ key, text, assumed }: DraftQuestion): Note[] {
  if (namesFish(assumed))
    return [
      { level: "info", code: "remark", message: `${text} The samples are all ${assumed}, so only those are counted.` },
    ];
  const message = `${text} Each is estimated apart, and the estimate is their sum. To report on one, add ${setting(key)}`;
  return assumed === APART ? [{ level: "warning", code: "estimated-apart", message }] : [];
}

function setting(key: readonly string[]): string {
  return `--set data.all.${key.join(".")}=…`;
}

/** Whether a question is about a column that goes unread until the user chooses it. */
function followsChoice({ key: [kind, column], tables }: DraftQuestion, questions: readonly DraftQuestion[]): boolean {
  const subject = kind === "ages" ? "age" : kind === "codes" || kind === "unreadable" ? column : undefined;
  return questions.some(
    (choice) =>
      isEqual(choice.key, ["columns", subject]) &&
      !mustBeAnswered(choice) &&
      tables.every((table) => choice.tables.includes(table)),
  );
}

/** Whether `--set` may have answered a question. If it has not, the reader puts its own questions again. */
function mayBeSetBy(edits: readonly Edit[], { key: [kind, column = ""] }: DraftQuestion): boolean {
  if (kind === "where")
    return edits.some((edit) => JSON.stringify(edit).split(/[."]/).map(columnName).includes(column));
  return kind !== "role" && edits.some(({ path }) => /^data\b/.test(path));
}

function putQuestion(alike: readonly DraftQuestion[]): string {
  const { key, isShared } = at(alike, 0);
  const texts = unique(alike.map(({ text }) => text)).join(" ");
  if (key[0] === "role") return `${texts} Say which role ${alike.length > 1 ? "each table" : "it"} has.`;
  if (key[0] !== "where") return describeQuestions(alike, isShared ? "under data.all" : "to its source");
  const how = alike.map((question) =>
    question.isShared ? setting(question.key) : `where: {${question.key[1]}: …} in each source that has it`,
  );
  return `${texts} Choose the fish to report on, as with ${joinWords(how)}.`;
}
