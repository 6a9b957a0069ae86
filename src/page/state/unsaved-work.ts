import { joinWords } from "../../common/words.js";

const KINDS = ["text", "assumptions", "answers", "choices of roles and columns"] as const;

/** A kind of work that can be in the page and in no file. */
export type Work = (typeof KINDS)[number];

const holders = new Set<() => readonly Work[]>();
let isReloading = false;

/** Counts a part of the page among those that hold work, until the signal is aborted. */
export function holdWork(listUnsaved: () => readonly Work[], signal?: AbortSignal): void {
  holders.add(listUnsaved);
  signal?.addEventListener("abort", () => holders.delete(listUnsaved));
}

/** Lists all that closing the tab would lose. */
export function unsavedWork(): Work[] {
  const held = [...holders].flatMap((listUnsaved) => listUnsaved());
  return KINDS.filter((kind) => held.includes(kind));
}

/** Asks whether an action may discard the work, if there is any. Whatever discards work must come through here. */
export function mayDiscard(work: readonly string[], action: string, comfort = ""): boolean {
  return (
    work.length === 0 ||
    confirm(`${action} will discard your unsaved ${joinWords(work)}. ${comfort && `${comfort} `}Go on?`)
  );
}

/** Has the browser ask before a link, a reload or closing the tab discards any work. */
export function guardUnloading(): void {
  addEventListener("beforeunload", (event) => {
    if (!isReloading && unsavedWork().length > 0) event.preventDefault();
  });
}

/** Reloads without the browser's question, for a caller who knows that the work will be restored. */
export function reloadUnasked(): void {
  isReloading = true;
  location.reload();
}
