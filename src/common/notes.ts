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
