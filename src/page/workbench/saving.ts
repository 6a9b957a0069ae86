import { describeError } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { splitFrontMatter } from "../../notebook/front-matter.js";
import { rewriteNotebook } from "../../notebook/rewrite.js";
import { differences } from "../../notebook/settings.js";
import { CHANGES_ROUTE, type OnDisk } from "../../publish/server-calls.js";
import { download } from "../../report/html/downloads.js";
import { keepEditsAcrossReloads } from "../state/kept-edits.js";
import { reloadUnasked } from "../state/unsaved-work.js";
import type { WritingTools } from "../writing/tools.js";
import { callServer } from "./call-server.js";
import type { LivePage, OpenStudy } from "./live-page.js";

/** Gives the notebook's text as the page now has it. */
export type NotebookSource = () => string;

function addSaveButton({ bar, signal }: LivePage, label: string, save: () => void): HTMLButtonElement {
  const onKey = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    save();
  };
  addEventListener("keydown", onKey, { signal });
  return bar.addButton(label, save);
}

/** Adds saving by download, for a notebook with no file on disk. */
export function saveByDownload(
  page: LivePage,
  writing: WritingTools,
  name: string,
  currentSource: NotebookSource,
): void {
  addSaveButton(page, "Save notebook", () => {
    if (!writing.finish()) return;
    download(name, currentSource());
    page.work.markKept(page.editor.current());
  });
}

/** Saves to the notebook's own file, and follows that file and its tables on disk. */
export async function saveToDisk(
  page: LivePage,
  writing: WritingTools,
  study: OpenStudy,
  tables: string,
): Promise<NotebookSource> {
  const { editor, bar } = page;
  let base = study.source;
  let disk: OnDisk = { source: base, tables };
  let isSaving = false;
  const currentSource: NotebookSource = () => rewriteNotebook(base, editor.current().settings, editor.current().body);

  async function save(overwritten?: OnDisk): Promise<void> {
    if (isSaving || !writing.finish()) return;
    isSaving = true;
    try {
      const [notebook, source] = [editor.current(), currentSource()];
      const { conflict, copy } = await callServer("/save", {
        source,
        base: overwritten ? overwritten.source : base,
        keepsBase: overwritten !== undefined,
      });
      if (conflict) return askAboutConflict(conflict, copy, source);
      [base, disk] = [source, { ...disk, source }];
      await editor.markSaved(notebook);
      bar.notify("disk", copy && `Saved. The version that was on disk is kept as ${copy}.`);
      // Edits from a link or --set are now in the notebook, and must not be applied again over later edits.
      history.replaceState(null, "", location.href.replace(/#.*/, ""));
      for (const topic of ["link", "set"]) bar.notify(topic);
      saveButton.textContent = "Saved";
      setTimeout(() => saveButton.replaceChildren("Save"), 1000);
      followDisk();
    } catch (error) {
      bar.notify("disk", `Not saved. ${describeError(error)} Your edits are still here.`, {
        "Download the notebook": () => download(study.name, currentSource()),
      });
    } finally {
      isSaving = false;
    }
  }

  function askAboutConflict(conflict: OnDisk, copy: string | undefined, copied: string): void {
    const takeTheirs = (): void => {
      const isCopied = !writing.hasDraft() && currentSource() === copied;
      if (isCopied || confirm(`You have made edits that ${copy} does not have. Give them up?`))
        void editor.reset().then(reloadUnasked);
      else askAboutConflict(conflict, copy, copied);
    };
    const keepMine = (): void => void save(conflict);
    const later = { "Decide later": () => undefined };
    const copyNotice = `Your version is kept beside it, as ${copy}.`;
    if (conflict.source === null)
      bar.notify("disk", `${study.name} is gone from its folder, or cannot be read. ${copyNotice}`, {
        "Write it again": keepMine,
        ...later,
      });
    else
      bar.notify(
        "disk",
        `${study.name} changed on disk while you were editing, and has not been overwritten. ${copyNotice} Which should ${study.name} be?`,
        { Mine: keepMine, "The one on disk": takeTheirs, ...later },
      );
  }

  /** Reloads after a change on disk if that would lose nothing, and otherwise warns. */
  function followDisk(): void {
    if (disk.source === base && disk.tables === tables) return;
    const isTextEdited = writing.hasDraft() || editor.current().body.source !== editor.saved().body.source;
    const editedPaths = editor.changes().map(({ path }) => path);
    if (!isTextEdited && !document.querySelector("dialog[open]") && !changesAnyPath(base, disk.source, editedPaths))
      reloadUnasked();
    else if (disk.source === base)
      bar.notify(
        "disk",
        "A table changed on disk, and these numbers are from the old one. Save, and the page will reload.",
      );
    else
      bar.notify(
        "disk",
        `${study.name} changed on disk, and you have edits that are not saved. Save will keep both versions, and ask.`,
      );
  }

  const saveButton = addSaveButton(page, "Save", () => void save());
  if (study.edits.length > 0)
    bar.notify(
      "set",
      `This page was opened with --set ${joinWords(study.edits.map(({ path }) => path))}, so these are not the numbers of ${study.name} as it is on disk. Save writes that into it.`,
    );
  bar.notify("kept", await keepEditsAcrossReloads(editor, study.name));
  const changes = new EventSource(CHANGES_ROUTE + location.search);
  changes.addEventListener("message", ({ data }) => {
    disk = JSON.parse(data);
    if (!isSaving) followDisk();
  });
  page.signal.addEventListener("abort", () => changes.close());
  return currentSource;
}

/** Tells whether the file changed at any of the paths. A file that cannot be parsed counts as changed. */
function changesAnyPath(before: string, now: string | null, paths: readonly string[]): boolean {
  if (paths.length === 0) return false;
  try {
    const [oldSettings, newSettings] = [before, now ?? ""].map((source) => splitFrontMatter(source, "").settings);
    return differences(oldSettings ?? null, newSettings ?? null).some(({ path }) =>
      paths.some((edited) => `${edited}.`.startsWith(`${path}.`) || path.startsWith(`${edited}.`)),
    );
  } catch {
    return true;
  }
}
