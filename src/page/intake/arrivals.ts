import { joinFirstFew } from "../../common/words.js";
import type { Files } from "../../read/source.js";
import { button, element } from "../../report/html/dom.js";
import { type Draft, withFiles } from "../../starter/draft.js";
import { findName } from "./same-name.js";

/** A file that was dropped since the report was last read. */
export interface Arrival {
  /** The file's name in the draft, which is that of any file that it replaces, so that the answers about it hold. */
  readonly path: string;
  readonly droppedAs: string;
  readonly isReplacement: boolean;
}

/** Puts dropped files among a draft's, each in the place of any of its name. */
export function placeFiles(earlier: Files, dropped: Files): { files: Files; arrivals: Arrival[] } {
  const files = new Map(earlier);
  const arrivals = [...dropped].map(([droppedAs, bytes]) => {
    const path = findName(droppedAs, earlier.keys()) ?? droppedAs;
    files.set(path, bytes);
    return { path, droppedAs, isReplacement: earlier.has(path) };
  });
  return { files, arrivals };
}

/** Adds the files of a new study to the open one, with the answers and choices of both. */
export function joinDrafts(open: Draft, added: Draft): Draft {
  const answers = new Map([...open.answers, ...added.answers]);
  const { files } = placeFiles(open.files, added.files);
  return withFiles({ ...open, answers, tables: [...added.tables, ...open.tables] }, files);
}

/** Makes a study of the files that were just dropped, and of no others. */
export function arrivalsAlone(draft: Draft, arrivals: readonly Arrival[]): Draft {
  const files = [...draft.files].filter(([name]) => arrivals.some(({ path }) => path === name));
  return withFiles(draft, new Map(files));
}

function noteWithButtons(message: string, actions: Readonly<Record<string, (() => void) | undefined>>): HTMLElement {
  const buttons = Object.entries(actions).map(([label, act]) => act && button(label, act));
  return element("div", { class: "plan" }, element("p", { role: "status" }, message), ...buttons);
}

export function newStudyNote(
  advice: string | undefined,
  join: (() => void) | undefined,
  addAsStep: () => void,
): HTMLElement {
  const message = `What you dropped starts a new study, in the place of the open report. ${advice ?? ""}`;
  return noteWithButtons(message.trim(), {
    "Add to the open study instead": join,
    "Add as a step of the open study": addAsStep,
  });
}

/** Says what the dropped files do to a study. `startAnew` is given if that study's report is open. */
export function arrivalNotes(arrivals: readonly Arrival[], startAnew: (() => void) | undefined): HTMLElement[] {
  const added = arrivals.flatMap(({ path, isReplacement }) => (isReplacement ? [] : path));
  const sentences = arrivals.flatMap(({ path, droppedAs, isReplacement }) =>
    isReplacement ? `The ${droppedAs} that you dropped replaces the earlier ${path}.` : [],
  );
  if (startAnew && added.length > 0) sentences.push(`The open study gains ${joinFirstFew(added)}.`);
  if (sentences.length === 0) return [];
  if (startAnew) sentences.push("The report changes when you press Read the report, and keeps your work.");
  return [noteWithButtons(sentences.join(" "), { "Start a new study instead": startAnew })];
}
