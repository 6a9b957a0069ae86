export interface Note {
  readonly level: "info" | "warning" | "error";
  readonly message: string;
}

/** Where a computation says what it did, or what a reader should doubt, without stopping. */
export interface Notes {
  info(message: string): void;
  warn(message: string): void;
}

/** Creates notes that gather in `list`, each message once. */
export function collectNotes(): Notes & { readonly list: Note[] } {
  const list: Note[] = [];
  const add = (level: Note["level"]) => (message: string) => {
    if (!list.some((note) => note.message === message)) list.push({ level, message });
  };
  return { list, info: add("info"), warn: add("warning") };
}

/** Wraps notes so that each message starts with the given words, and goes on in lower case. */
export function prefixed(notes: Notes, words: string): Notes {
  const addPrefix = (message: string): string =>
    words +
    message.replace(
      /^(The|There|For|Capture|Females|Both|With|Every|All|Only|Expected|Release|Abundance|No|An?)\b/,
      (word) => word.toLowerCase(),
    );
  return { info: (message) => notes.info(addPrefix(message)), warn: (message) => notes.warn(addPrefix(message)) };
}

export function warningMessages(notes: readonly Note[]): string[] {
  return notes.flatMap(({ level, message }) => (level === "warning" ? [message] : []));
}
