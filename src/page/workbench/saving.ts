import { messageOf } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { splitFrontMatter } from "../../notebook/front-matter.js";
import { rewrite } from "../../notebook/rewrite.js";
import { differences } from "../../notebook/settings.js";
import { CHANGES_ROUTE, type OnDisk } from "../../publish/server-calls.js";
import { download } from "../../report/html/downloads.js";
import { keepEditsAcrossReloads } from "../state/kept-edits.js";
import type { WritingTools } from "../writing/index.js";
import { callServer } from "./call-server.js";
import type { LivePage, OpenStudy } from "./live-page.js";

/** The notebook's text as the page now has it. */
export type NotebookSource = () => string;

/** Warns before the page is left with edits. The function that it gives lets the next departure pass. */
function warnBeforeLeaving({ signal }: LivePage, isUnsaved: () => boolean): () => void {
  let isAllowed = false;
  addEventListener("beforeunload", (event) => !isAllowed && isUnsaved() && event.preventDefault(), { signal });
  return () => {
    isAllowed = true;
  };
}

function addSaveButton({ bar, signal }: LivePage, label: string, save: () => void): HTMLButtonElement {
  const onKey = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    save();
  };
  addEventListener("keydown", onKey, { signal });
  return bar.addButton(label, save);
}

/** For a notebook that has no file to go back to. `isNew` if it holds answers that are in no file. */
export function saveByDownload(
  page: LivePage,
  writing: WritingTools,
  name: string,
  written: NotebookSource,
  isNew = false,
): void {
  let saved = isNew ? undefined : written();
  addSaveButton(page, "Save notebook", () => {
    if (!writing.finish()) return;
    saved = written();
    download(name, saved);
  });
  warnBeforeLeaving(page, () => writing.hasDraft() || saved !== written());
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
  const written: NotebookSource = () => rewrite(base, editor.current().settings, editor.current().body);
  const allowLeaving = warnBeforeLeaving(page, () => writing.hasDraft() || editor.isEdited());
  const reload = (): void => {
    allowLeaving();
    location.reload();
  };

  async function save(over?: OnDisk): Promise<void> {
    if (isSaving || !writing.finish()) return;
    isSaving = true;
    try {
      const [notebook, source] = [editor.current(), written()];
      const { conflict, copy } = await callServer("/save", {
        source,
        base: over ? over.source : base,
        keepsBase: over !== undefined,
      });
      if (conflict) return askOfConflict(conflict, copy, source);
      [base, disk] = [source, { ...disk, source }];
      await editor.markSaved(notebook);
      bar.notify("disk", copy && `Saved. The version that was on disk is kept as ${copy}.`);
      // What a link or --set brought is now the notebook's own, and must not come back over later edits.
      history.replaceState(null, "", location.href.replace(/#.*/, ""));
      for (const topic of ["link", "set"]) bar.notify(topic);
      button.textContent = "Saved";
      setTimeout(() => button.replaceChildren("Save"), 1000);
      follow();
    } catch (error) {
      bar.notify("disk", `Not saved. ${messageOf(error)} Your edits are still here.`, {
        "Download the notebook": () => download(study.name, written()),
      });
    } finally {
      isSaving = false;
    }
  }

  function askOfConflict(conflict: OnDisk, copy: string | undefined, copied: string): void {
    const takeTheirs = (): void => {
      const isCopied = !writing.hasDraft() && written() === copied;
      if (isCopied || confirm(`You have made edits that ${copy} does not have. Give them up?`))
        void editor.reset().then(reload);
      else askOfConflict(conflict, copy, copied);
    };
    const [mine, later] = [() => void save(conflict), { "Decide later": () => undefined }];
    const kept = `Your version is kept beside it, as ${copy}.`;
    if (conflict.source === null)
      bar.notify("disk", `${study.name} is gone from its folder, or cannot be read. ${kept}`, {
        "Write it again": mine,
        ...later,
      });
    else
      bar.notify(
        "disk",
        `${study.name} changed on disk while you were editing, and has not been overwritten. ${kept} Which should ${study.name} be?`,
        { Mine: mine, "The one on disk": takeTheirs, ...later },
      );
  }

  /** Reloads if that would lose nothing. */
  function follow(): void {
    if (disk.source === base && disk.tables === tables) return;
    const isTextEdited = writing.hasDraft() || editor.current().body.source !== editor.saved().body.source;
    if (
      !isTextEdited &&
      !changesAnyPath(
        base,
        disk.source,
        editor.changes().map(({ path }) => path),
      )
    )
      reload();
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

  const button = addSaveButton(page, "Save", () => void save());
  if (study.edits.length > 0)
    bar.notify(
      "set",
      `This page was opened with --set ${joinWords(study.edits.map(({ path }) => path))}, so these are not the numbers of ${study.name} as it is on disk. Save writes that into it.`,
    );
  bar.notify("kept", await keepEditsAcrossReloads(editor, study.name));
  const changes = new EventSource(CHANGES_ROUTE + location.search);
  changes.addEventListener("message", ({ data }) => {
    disk = JSON.parse(data);
    if (!isSaving) follow();
  });
  page.signal.addEventListener("abort", () => changes.close());
  return written;
}

/** Whether the file changed any of the keys, or cannot be read to tell. */
function changesAnyPath(before: string, now: string | null, paths: readonly string[]): boolean {
  if (paths.length === 0) return false;
  try {
    const [was, is] = [before, now ?? ""].map((source) => splitFrontMatter(source, "").settings);
    return differences(was ?? null, is ?? null).some(({ path }) =>
      paths.some((own) => `${own}.`.startsWith(`${path}.`) || path.startsWith(`${own}.`)),
    );
  } catch {
    return true;
  }
}
