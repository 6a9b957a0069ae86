import { describeError } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { encodedFiles } from "../../notebook/embedded.js";
import type { Notebook } from "../../notebook/notebook.js";
import { rewriteNotebook } from "../../notebook/rewrite.js";
import type { OnDisk, ServerCalls } from "../../publish/server-calls.js";
import { addedTables, renameTables } from "../state/added-tables.js";
import { keepEditsAcrossReloads } from "../state/kept-edits.js";
import { watchServer } from "../state/server-link.js";
import { mayDiscard, reloadUnasked } from "../state/unsaved-work.js";
import type { WritingTools } from "../writing/tools.js";
import { callServer } from "./call-server.js";
import { clashesWithEdits, haveTablesChanged, withNewTables } from "./disk-changes.js";
import type { LivePage, OpenStudy } from "./live-page.js";
import { addSaveButton, downloadNotebook, type NotebookSource } from "./saving.js";

type Sent = ServerCalls["/save"]["reply"] & { notebook: Notebook; source: string; added: string[] };

const SLOW_SAVE_MILLISECONDS = 4000;

/** Saves to the notebook's own file, and follows that file and its tables on disk. */
export async function saveToDisk(
  page: LivePage,
  writing: WritingTools,
  study: OpenStudy,
  firstStamp: string,
): Promise<NotebookSource> {
  const { editor, bar, work, signal } = page;
  const { name } = study;
  let base = study.source;
  let tables = firstStamp;
  const written = new Set(study.files.keys());
  let disk: OnDisk = { source: base, tables };
  let isSaving = false;
  const kept = await keepEditsAcrossReloads(page, name, () => base);
  base = kept.outdatedBase ?? base;
  const currentSource: NotebookSource = () => rewriteNotebook(base, editor.current().settings, editor.current().body);
  const offerDownload = (message: string): void =>
    bar.notify("save", message, {
      "Download the notebook": () => downloadNotebook(page, writing, name, currentSource),
    });

  /** Sends the notebook with its new tables, and gives another name to each that would replace a file. */
  async function send(overwritten: OnDisk | undefined): Promise<Sent> {
    const [notebook, source, added] = [editor.current(), currentSource(), addedTables(page, written)];
    const reply = await callServer("/save", {
      source,
      base: overwritten ? overwritten.source : base,
      keepsBase: overwritten !== undefined,
      tables: encodedFiles(added),
    });
    if (reply.taken) return renameTables(page, reply.taken).then(() => send(overwritten));
    for (const table of reply.conflict ? [] : added.keys()) written.add(table);
    return { ...reply, notebook, source, added: [...added.keys()] };
  }

  async function save(overwritten?: OnDisk): Promise<void> {
    if (isSaving || !writing.finish()) return;
    isSaving = true;
    const timer = setTimeout(offerDownload, SLOW_SAVE_MILLISECONDS, "Not saved yet. The server has not answered.");
    try {
      const { notebook, source, conflict, copy, added } = await send(overwritten).finally(() => clearTimeout(timer));
      if (conflict) return askAboutConflict(conflict, copy, source);
      [base, disk] = [source, { ...disk, source }];
      work.markKept(notebook);
      await editor.markSaved(notebook);
      bar.notify("save", copy && `Saved. The version that was on disk is kept as ${copy}.`);
      bar.notify(
        "tables",
        added.length > 0 ? `Saved, with ${joinWords(added)} beside ${name}.` : undefined,
        undefined,
        "info",
      );
      // Edits from a link or --set are now in the notebook, and must not be applied again over later edits.
      history.replaceState(null, "", location.href.replace(/#.*/, ""));
      for (const topic of ["link", "set"]) bar.notify(topic);
      saveButton.textContent = "Saved";
      setTimeout(() => saveButton.replaceChildren("Save"), 1000);
      followDisk();
    } catch (error) {
      offerDownload(`Not saved. ${describeError(error)} Your edits are still here.`);
      followDisk();
    } finally {
      clearTimeout(timer);
      isSaving = false;
    }
  }

  function askAboutConflict(conflict: OnDisk, copy: string | undefined, copied: string): void {
    const takeTheirs = (): void => {
      const isCopied = !writing.hasDraft() && currentSource() === copied;
      const action = `You have made edits that ${copy} does not have. Taking the one on disk`;
      if (isCopied || mayDiscard(work.unsaved(), action)) {
        kept.forget();
        reloadUnasked();
      } else askAboutConflict(conflict, copy, copied);
    };
    const keepMine = (): void => void save(conflict);
    const later = { "Decide later": followDisk };
    const copyNotice = `Your version is kept beside it, as ${copy}.`;
    bar.notify("disk");
    if (conflict.source === null)
      bar.notify("save", `${name} is gone from its folder, or cannot be read. ${copyNotice}`, {
        "Write it again": keepMine,
        ...later,
      });
    else
      bar.notify(
        "save",
        `${name} changed on disk while you were editing, and has not been overwritten. ${copyNotice} Which should ${name} be?`,
        { Mine: keepMine, "The one on disk": takeTheirs, ...later },
      );
  }

  /** Reloads after a change on disk if that would lose nothing, and otherwise warns. */
  function followDisk(): void {
    if (disk.source === base) tables = withNewTables(tables, disk.tables);
    // A table that could not be reached when the page loaded is already an error in the report.
    const trouble = (disk.source === null || disk.tables !== tables) && disk.trouble;
    const outlook = "The report stands as it was last read, and will follow the disk again when it is back.";
    bar.notify("trouble", trouble ? `${trouble} ${outlook}` : undefined);
    if (disk.source === null && disk.trouble) return;
    if (disk.source === base && !haveTablesChanged(tables, disk.tables)) bar.notify("disk");
    else if (document.querySelector("dialog[open]")) return;
    else if (isReloadHarmless()) reloadUnasked();
    else
      bar.notify(
        "disk",
        disk.source === base
          ? "A table changed on disk, and these numbers are from the old one. Save, and the page will reload."
          : `${name} changed on disk, and you have edits that are not saved. Save will keep both versions, and ask.`,
      );
  }

  function isReloadHarmless(): boolean {
    const editedPaths = editor.changes().map(({ path }) => path);
    if (work.editedText() || clashesWithEdits(base, disk.source, editedPaths)) return false;
    return editedPaths.length === 0 || kept.store();
  }

  const saveButton = addSaveButton(page, "Save", () => void save());
  if (study.edits.length > 0)
    bar.notify(
      "set",
      `This page was opened with --set ${joinWords(study.edits.map(({ path }) => path))}, so these are not the numbers of ${name} as it is on disk. Save writes that into it.`,
    );
  const onDisk = (state: OnDisk): void => {
    disk = state;
    if (!isSaving) followDisk();
  };
  watchServer({ onDisk }, signal);
  // A change is not followed while the dialog of dropped files is open, since a reload would lose them.
  addEventListener("close", () => setTimeout(() => signal.aborted || isSaving || followDisk()), {
    capture: true,
    signal,
  });
  return currentSource;
}
