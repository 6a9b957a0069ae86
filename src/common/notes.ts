import type { ErrorCode, WarningCode } from "./note-codes.js";

/** Words to show, at a level. */
export interface Notice {
  readonly level: "info" | "warning" | "error";
  readonly message: string;
}

export interface Warning extends Notice {
  readonly level: "warning";
  readonly code: WarningCode;
  /** The dotted path of the notebook's key that the warning is about. */
  readonly key?: string;
  /** The name of the group of fish that it is about. */
  readonly group?: string;
  /** The end of the message, which says what to write in the notebook. The page has a button in its place. */
  readonly advice?: string;
}

/** What a computation said, with a stable code for its kind. A remark that is a warning in other studies has that code. */
export type Note =
  | Warning
  | (Notice & { readonly level: "info"; readonly code: WarningCode | ErrorCode | "remark" })
  | (Notice & { readonly level: "error"; readonly code: ErrorCode });

/** Where a computation says what it did, or what a reader should doubt, without stopping. */
export interface Notes {
  add(note: Note): void;
  info(message: string): void;
  warn(code: WarningCode, finding: string, advice?: string): void;
  /** Warns of what matters, and only remarks on what does not. */
  warnIf(matters: boolean, code: WarningCode, message: string): void;
}

export function createNotes(add: Notes["add"]): Notes {
  return {
    add,
    info: (message) => add({ level: "info", code: "remark", message }),
    warn: (code, finding, advice) =>
      add({ level: "warning", code, message: finding, ...(advice && { message: `${finding} ${advice}`, advice }) }),
    warnIf: (matters, code, message) =>
      add(matters ? { level: "warning", code, message } : { level: "info", code, message }),
  };
}

/** Creates notes that gather in `list`, each message once. */
export function collectNotes(): Notes & { readonly list: Note[] } {
  const list: Note[] = [];
  const add = (note: Note): void => {
    if (!list.some(({ message }) => message === note.message)) list.push(note);
  };
  return { list, ...createNotes(add) };
}

/** Wraps notes so that each message starts with the given words, and goes on in lower case. */
export function prefixed(notes: Notes, words: string): Notes {
  const addPrefix = (message: string): string =>
    words +
    message.replace(
      /^(The|There|For|Capture|Females|Both|With|Every|All|Only|Expected|Release|Abundance|No|An?)\b/,
      (word) => word.toLowerCase(),
    );
  return createNotes((note) => notes.add({ ...note, message: addPrefix(note.message) }));
}

export function warningMessages(notes: readonly Notice[]): string[] {
  return notes.flatMap(({ level, message }) => (level === "warning" ? [message] : []));
}
