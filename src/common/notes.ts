export interface Note {
  readonly level: "info" | "warning" | "error";
  readonly message: string;
}

/** Where a computation says what it did, or what a reader should doubt, without stopping. */
export interface Notes {
  info(message: string): void;
  warn(message: string): void;
}

/** Notes that gather in `list`, each message once. */
export function collectNotes(): Notes & { readonly list: Note[] } {
  const list: Note[] = [];
  const add = (level: Note["level"]) => (message: string) => {
    if (!list.some((note) => note.message === message)) list.push({ level, message });
  };
  return { list, info: add("info"), warn: add("warning") };
}

/** Notes that start with the given words, and go on in lower case. */
export function prefixed(notes: Notes, words: string): Notes {
  const lead = (message: string): string =>
    words +
    message.replace(/^(The|There|Both|With|Every|All|Only|Expected|Release|Abundance|No|An?)\b/, (word) =>
      word.toLowerCase(),
    );
  return { info: (message) => notes.info(lead(message)), warn: (message) => notes.warn(lead(message)) };
}
