import { groups } from "d3";
import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { joinFirstFew } from "../common/words.js";
import type { Wording } from "./question-wording.js";
import { describeQuestions, groupByKind } from "./question-wording.js";
import type { Files, Source } from "./source.js";
import { recordQuestions } from "./usage.js";

/** Something that a file does not settle, and the key of its source that would. */
export interface Question extends Wording {
  readonly source: Source;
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
  const describe = (questions: readonly Question[]): string[] =>
    groups(questions, ({ source }) => source).flatMap(([, ofSource]) =>
      groupByKind(ofSource).map((alike) => describeQuestions(alike)),
    );
  const stopIfOpen = (): void => {
    const open = asked.filter(({ assumed }) => assumed === undefined);
    if (open.length > 0) throw new OpenQuestions(describe(open).join("\n"));
  };
  try {
    const result = read({ files, notes, ask: (question) => void asked.push(question) });
    stopIfOpen();
    for (const warning of describe(asked)) notes.warn("assumed-answer", warning);
    return result;
  } catch (error) {
    // A later fault may be only the result of a value that is still in question.
    if (error instanceof InputError) stopIfOpen();
    throw error;
  } finally {
    recordQuestions(files, asked);
  }
}

/** Names rows for a message, as "marks.csv, rows 3, 8 and 12". */
export function placeOfRows(file: string, rows: readonly number[]): string {
  return `${file}, ${rows.length === 1 ? "row" : "rows"} ${joinFirstFew(rows)}`;
}

/** Names rows that may be of several files. */
export function describeRows(rows: readonly { readonly file: string; readonly row: number }[]): string {
  return groups(rows, ({ file }) => file)
    .map(([file, own]) =>
      placeOfRows(
        file,
        own.map(({ row }) => row).sort((a, b) => a - b),
      ),
    )
    .join("; ");
}
