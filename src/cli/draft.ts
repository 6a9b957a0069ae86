import { InputError } from "../common/errors.js";
import type { Note } from "../common/notes.js";
import { UNSAVED_NOTEBOOK_NAME } from "../notebook/embedded.js";
import type { Trust } from "../notebook/own-cells/index.js";
import type { Files } from "../read/source.js";
import { type Draft, refuseIfEmpty, startDraft } from "../starter/draft.js";
import { writeStarter } from "../starter/index.js";
import { ROLE_LABELS } from "../starter/tables.js";
import { isSameFile } from "./file-identity.js";
import { isNotebook, loadStudy, parseSet, parseStudy, readBeside, readBytes, type Study } from "./load.js";
import { log } from "./terminal.js";
import { describeAssumedFish, stopForQuestions } from "./unanswered.js";

/** Tells whether the arguments are data files rather than one notebook. A mixture is refused. */
export function areDataFiles(paths: readonly string[]): boolean {
  const notebook = paths.find(isNotebook);
  if (notebook !== undefined && paths.length > 1) {
    throw new InputError(
      `${notebook} is a notebook, and names its own tables. Give it alone, or give only data files.`,
    );
  }
  return notebook === undefined;
}

/** Starts a draft from data files. `pathInNotebook` gives the path by which the notebook is to name each one. */
export function draftFromFiles(paths: readonly string[], pathInNotebook = (path: string): string => path): Draft {
  const repeated = paths.find((path, index) => paths.slice(0, index).some((other) => isSameFile(other, path)));
  if (repeated !== undefined)
    throw new InputError(`${repeated} is given twice, which would double its fish. Keep one.`);
  const draft = startDraft(new Map(paths.map((path) => [pathInNotebook(path), readBytes(path, "Check the path.")])));
  refuseIfEmpty(draft);
  return draft;
}

export function logRoles({ tables }: Draft): void {
  for (const { label, role, why, doubt } of tables)
    log(doubt ? `${label}: Its role is in doubt.` : `${label}: ${ROLE_LABELS[role]}. ${why}`);
}

/** Loads a study from a notebook or from data files. The roles of data files are logged, and so is any proposal. */
export function loadNotebookOrData(paths: readonly string[], sets: readonly string[] = [], trust: Trust = {}): Study {
  if (!areDataFiles(paths)) return loadStudy(paths[0] ?? "", sets, trust);
  const draft = draftFromFiles(paths);
  logRoles(draft);
  const edits = sets.map(parseSet);
  const whichFish = stopForQuestions(draft, edits);
  const readFiles = (names: string[]): Files => {
    const unread = names.filter((name) => !draft.files.has(name));
    return unread.length === 0 ? draft.files : new Map([...readBeside(UNSAVED_NOTEBOOK_NAME, unread), ...draft.files]);
  };
  const { source, proposal } = writeStarter(draft, whichFish, edits, readFiles);
  if (proposal) log(proposal.reason);
  const assumed = whichFish.flatMap(describeAssumedFish);
  for (const { level, message } of assumed) log(level === "warning" ? `warning: ${message}` : message);
  const unused = draft.tables.flatMap(({ label, role, why }): Note[] =>
    role === "unused" ? [{ level: "info", code: "remark", message: `${label} is not used. ${why}` }] : [],
  );
  return { ...parseStudy(UNSAVED_NOTEBOOK_NAME, source, sets, readFiles), notes: [...assumed, ...unused] };
}
