import { resolve } from "node:path";
import { InputError } from "../common/errors.js";
import { UNSAVED } from "../notebook/embedded.js";
import type { Trust } from "../notebook/own-cells/index.js";
import { type Draft, refuseIfEmpty, startDraft } from "../starter/draft.js";
import { ROLE_LABELS } from "../starter/tables.js";
import { writeNotebook } from "../starter/write.js";
import { isNotebook, loadStudy, parseStudy, readBeside, readBytes, type Study } from "./load.js";
import { log } from "./terminal.js";

/** Whether the arguments are data files, and not one notebook. */
export function areDataFiles(paths: readonly string[]): boolean {
  const notebook = paths.find(isNotebook);
  if (notebook !== undefined && paths.length > 1) {
    throw new InputError(
      `${notebook} is a notebook, and names its own tables. Give it alone, or give only data files.`,
    );
  }
  return notebook === undefined;
}

/** `nameOf` gives the path by which the notebook is to name a file. */
export function draftFromFiles(paths: readonly string[], nameOf = (path: string): string => path): Draft {
  const repeated = paths.find((path, index) => paths.findIndex((other) => resolve(other) === resolve(path)) < index);
  if (repeated !== undefined)
    throw new InputError(`${repeated} is given twice, which would double its fish. Keep one.`);
  const draft = startDraft(new Map(paths.map((path) => [nameOf(path), readBytes(path, "Check the path.")])));
  refuseIfEmpty(draft);
  return draft;
}

export function logRoles({ tables }: Draft): void {
  for (const { label, role, why } of tables) log(`${label}: ${ROLE_LABELS[role]}. ${why}`);
}

/** The study of a notebook or of data files. What was made of each file is told, since it is a guess. */
export function loadNotebookOrData(paths: readonly string[], sets: readonly string[] = [], trust: Trust = {}): Study {
  if (!areDataFiles(paths)) return loadStudy(paths[0] ?? "", sets, trust);
  const draft = draftFromFiles(paths);
  logRoles(draft);
  if (draft.tables.some(({ isUncertain }) => isUncertain)) {
    throw new InputError(
      "The roles above are not sure enough to compute from. Settle them in a notebook, which escapement new will start.",
    );
  }
  return parseStudy(
    UNSAVED,
    writeNotebook(draft, []),
    sets,
    (names) =>
      new Map([
        ...readBeside(
          UNSAVED,
          names.filter((name) => !draft.files.has(name)),
        ),
        ...draft.files,
      ]),
  );
}
