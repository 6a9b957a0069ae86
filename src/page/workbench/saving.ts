import { joinWords } from "../../common/words.js";
import { download } from "../../report/html/downloads.js";
import { isUnfiled } from "../add-step/file-names.js";
import { addedTables } from "../state/added-tables.js";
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
  page: LivePage,
  writing: WritingTools,
  name: string,
  currentSource: NotebookSource,
): boolean {
  if (!writing.finish()) return false;
  download(name, currentSource());
  const unfiled = [...addedTables(page, new Map())].filter(([, bytes]) => isUnfiled(bytes));
  for (const [table, bytes] of unfiled) download(table, new Uint8Array(bytes));
  const names = joinWords(unfiled.map(([table]) => table));
  const advice = `${name} reads ${names}, so the browser was given ${unfiled.length > 1 ? "those" : "that"} to download too. Keep them in one folder with the study's other tables.`;
  page.bar.notify("download", unfiled.length > 0 ? advice : undefined, undefined, "info");
  page.work.markKept(page.editor.current());
  return true;
}

/** Adds saving by download, for a notebook with no file on disk. */
export function saveByDownload(
  page: LivePage,
  writing: WritingTools,
  name: string,
  currentSource: NotebookSource,
): void {
  addSaveButton(page, "Save notebook", () => {
    if (downloadNotebook(page, writing, name, currentSource)) void page.editor.markSaved(page.editor.current());
  });
}
