import { isEqual } from "../../../src/common/equal.js";
import { collectNotes, type Note, type Notes } from "../../../src/common/notes.js";
import { type ParsedStudy, readFish } from "../../../src/read/fish/study.js";
import { readWithQuestions } from "../../../src/read/questions.js";
import type { Files } from "../../../src/read/source.js";

type FishSources = Parameters<typeof readFish>[0];

const lastRead = new WeakMap<Files, { sources: FishSources; study: ParsedStudy; notes: readonly Note[] }>();

/**
 * Reads a study's fish, or gives those last read from the same files. A proposal reads them just before its report
 * does.
 */
export function readFishOnce(sources: FishSources, files: Files, notes: Notes): ParsedStudy {
  const last = lastRead.get(files);
  const heard = collectNotes();
  const isRead = last !== undefined && isEqual(last.sources, sources);
  try {
    const study = isRead ? last.study : readWithQuestions(files, heard, (reading) => readFish(sources, reading));
    if (!isRead) lastRead.set(files, { sources, study, notes: heard.list });
    return study;
  } finally {
    for (const { level, message } of isRead ? last.notes : heard.list)
      notes[level === "info" ? "info" : "warn"](message);
  }
}
