import { isEqual } from "../../../src/common/equal.js";
import { collectNotes, type Note, type Notes } from "../../../src/common/notes.js";
import { type ParsedStudy, readFish } from "../../../src/read/fish/study.js";
import type { Question } from "../../../src/read/questions.js";
import { readWithQuestions } from "../../../src/read/questions.js";
import type { Files } from "../../../src/read/source.js";

type FishSources = Parameters<typeof readFish>[0];

interface Read {
  readonly sources: FishSources;
  readonly study: ParsedStudy;
  readonly notes: readonly Note[];
  readonly questions: readonly Question[];
}

const lastRead = new WeakMap<Files, Read>();

/**
 * Reads a study's fish, or gives those last read from the same files. The questions and the proposal each read them
 * just before the report does. `asked` collects the questions, even if this throws.
 */
export function readFishOnce(sources: FishSources, files: Files, notes: Notes, asked: Question[] = []): ParsedStudy {
  const last = lastRead.get(files);
  const heard = collectNotes();
  const isRead = last !== undefined && isEqual(last.sources, sources);
  if (isRead) asked.push(...last.questions);
  try {
    const study = isRead ? last.study : readWithQuestions(files, heard, (reading) => readFish(sources, reading), asked);
    if (!isRead) lastRead.set(files, { sources, study, notes: heard.list, questions: asked });
    return study;
  } finally {
    for (const note of isRead ? last.notes : heard.list) notes.add(note);
  }
}
