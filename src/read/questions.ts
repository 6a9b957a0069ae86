import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { joinFirstFew, joinWords } from "../common/words.js";
import type { Files, Source } from "./source.js";

/** Something that a file does not settle, and the key of its source that would. */
export interface Question {
  readonly source: Source;
  readonly key: readonly string[];
  /** What was found and where, as a sentence. */
  readonly text: string;
  /** What the crew wrote there. It is shown, but not written into a notebook, which may be published. */
  readonly remark?: string;
  /** The possible answers. The list is empty where the answer is a date. */
  readonly answers: readonly string[];
  /** The answer that is assumed until the user gives one. Without it, nothing is computed. */
  readonly assumed?: string | undefined;
}

/**
 * The most unknown words of one column that are asked about. More than this suggest the wrong column, and not a crew's
 * codes.
 */
export const MOST_WORDS_ASKED = 30;

/** What every reader is given: the files, and the means to leave a note or ask a question. */
export interface Reading {
  readonly files: Files;
  readonly notes: Notes;
  ask(question: Question): void;
}

/** Thrown when reading cannot finish until the user answers some questions. */
export class OpenQuestions extends InputError {}

/** Reads on past each question, so that all can be put at once. `asked` collects them, even if this throws. */
export function readWithQuestions<Result>(
  files: Files,
  notes: Notes,
  read: (reading: Reading) => Result,
  asked: Question[] = [],
): Result {
  const ask = (question: Question): void => {
    asked.push(question);
    if (question.assumed !== undefined) notes.warn(describeQuestion(question));
  };
  const stopIfOpen = (): void => {
    const open = asked.filter(({ assumed }) => assumed === undefined);
    if (open.length > 0) throw new OpenQuestions(open.map(describeQuestion).join("\n"));
  };
  try {
    const result = read({ files, notes, ask });
    stopIfOpen();
    return result;
  } catch (error) {
    // A later fault may be only the result of a value that is still in question.
    if (error instanceof InputError) stopIfOpen();
    throw error;
  }
}

/** Quotes a word if YAML would otherwise not read it as text. */
export function quoteForYaml(word: string): string {
  return /^[a-z][\w-]*$/i.test(word) && !/^null$/i.test(word) ? word : JSON.stringify(word);
}

export function describeAnswers(answers: Question["answers"]): string {
  return answers.length > 0 ? joinWords(answers.map(quoteForYaml), "or") : "a date such as 2024-07-01";
}

function describeQuestion({ key, text, remark = "", answers, assumed }: Question): string {
  const line = key.reduceRight(
    (inner, step, depth) => `${quoteForYaml(step)}: ${depth < key.length - 1 ? `{${inner}}` : inner}`,
    "…",
  );
  return `${text}${remark} ${assumed === undefined ? "Add" : "To settle it, add"} ${line} to its source, with ${describeAnswers(answers)}.`;
}

/** Names rows for a message, as "marks.csv, rows 3, 8 and 12". */
export function placeOfRows(file: string, rows: readonly number[]): string {
  return `${file}, ${rows.length === 1 ? "row" : "rows"} ${joinFirstFew(rows)}`;
}
