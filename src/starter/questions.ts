import { groups } from "d3";
import { sources } from "../../cells/data/tables/sources.js";
import { catalogue } from "../../cells/index.js";
import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { collectNotes } from "../common/notes.js";
import { countOf } from "../common/words.js";
import { parseNotebook } from "../notebook/notebook.js";
import { readFish } from "../read/fish/study.js";
import { OpenQuestions, type Question, readWithQuestions } from "../read/questions.js";
import { type Draft, type DraftQuestion, groupIntoSources, questionId, refuseIfEmpty } from "./draft.js";
import { filesAndSheets, writeNotebook } from "./write.js";

interface DraftQuestions {
  /** Every question raised, including those already answered. */
  readonly questions: readonly DraftQuestion[];
  /** A fault that no answer would mend. */
  readonly problem: string | undefined;
}

/**
 * Collects the questions that the draft's files raise. The files are read again after each round of answers, since one
 * answer can raise the next question.
 */
export function collectQuestions(draft: Draft): DraftQuestions {
  const questions = new Map<string, DraftQuestion>();
  const answers = new Map<string, string>();
  for (;;) {
    const { asked, problem } = tryReading({ ...draft, answers });
    for (const question of asked) if (!questions.has(question.id)) questions.set(question.id, question);
    const newlyAnswered = [...draft.answers].filter(([id]) => questions.has(id) && !answers.has(id));
    if (newlyAnswered.length === 0) return { questions: [...questions.values()], problem };
    for (const [id, answer] of newlyAnswered) answers.set(id, answer);
  }
}

function tryReading(draft: Draft): { asked: DraftQuestion[]; problem: string | undefined } {
  const draftSources = groupIntoSources(draft);
  const asked: Question[] = [];
  let problem: string | undefined;
  try {
    refuseIfEmpty(draft);
    const dataSources = parseNotebook(writeNotebook(draft, []), "The notebook", catalogue).assumed(sources);
    readWithQuestions(draft.files, collectNotes(), (reading) => readFish(dataSources, reading), asked);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!(error instanceof OpenQuestions))
      problem = error.message.replace(/^The notebook, line \d+: data: /, "The roles do not make a study: ");
  }
  const all = asked.flatMap((question) => {
    const source = draftSources.find((candidate) =>
      isEqual(filesAndSheets(candidate), { file: question.source.file, sheet: question.source.sheet }),
    );
    return source ? [{ ...question, source, id: questionId(source, question.key) }] : [];
  });
  // Stacked files raise the same question, and one answer serves for them all.
  const merged = groups(all, ({ id }) => id).map(([, duplicates]) => {
    const first = at(duplicates, 0);
    const others =
      duplicates.length > 1 ? ` The same is found in ${countOf(duplicates.length - 1, "more table")}.` : "";
    return { ...first, text: first.text + others };
  });
  return { asked: merged, problem };
}
