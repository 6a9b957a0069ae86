import { download } from "../../report/html/downloads.js";
import type { WritingTools } from "../writing/tools.js";
import type { LivePage } from "./live-page.js";

/** Gives the notebook's text as the page now has it. */
export type NotebookSource = () => string;

export function addSaveButton({ bar, signal }: LivePage, label: string, save: () => void): HTMLButtonElement {
  const onKey = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    save();
  };
  addEventListener("keydown", onKey, { signal });
  return bar.addButton(label, save);
}

/** Downloads the notebook with every edit, unless an open editor's text has a fault, which that editor then shows. */
export function downloadNotebook(
  { editor, work }: LivePage,
  writing: WritingTools,
  name: string,
  currentSource: NotebookSource,
): void {
  if (!writing.finish()) return;
  download(name, currentSource());
  work.markKept(editor.current());
}

/** Adds saving by download, for a notebook with no file on disk. */
export function saveByDownload(
  page: LivePage,
  writing: WritingTools,
  name: string,
  currentSource: NotebookSource,
): void {
  addSaveButton(page, "Save notebook", () => downloadNotebook(page, writing, name, currentSource));
}
