import { InputError } from "../../common/errors.js";
import { valueAt } from "../../common/paths.js";
import { joinWords } from "../../common/words.js";
import type { EmbeddedStudy } from "../../notebook/embedded.js";
import { embeddedFiles, encodedFiles } from "../../notebook/embedded.js";
import { type Difference, differences, type Setting } from "../../notebook/settings.js";
import { writeYaml } from "../../notebook/yaml.js";
import { addUnfiled } from "../add-step/file-names.js";
import type { LivePage } from "../workbench/live-page.js";
import { addedTables } from "./added-tables.js";
import type { Editor } from "./editor.js";
import type { EditedText } from "./report-work.js";
import { withStorage } from "./tab-storage.js";
import { wholeChanges } from "./whole-changes.js";

interface StoredEdits {
  readonly changes: readonly Difference[];
  /** The tables that were added in the page, and are not on disk yet. */
  readonly files?: EmbeddedStudy["files"];
  /** The edited text, with the saved body that it was edited from, and the notebook that held that body. */
  readonly text?: EditedText & { readonly savedBody: string; readonly base: string };
}

export interface KeptEdits {
  /** The notebook that restored text was edited from, if the text on disk has changed since. Saving is then a conflict. */
  readonly outdatedBase: string | undefined;
  /** Stores the edits now, and tells whether the browser took them. */
  store(): boolean;
  /** Lets the edits go at the next reload. */
  forget(): void;
}

/** Carries the reader's assumptions and text across a reload, and restores those that the last one carried. */
export async function keepEditsAcrossReloads(
  page: LivePage,
  name: string,
  currentBase: () => string,
): Promise<KeptEdits> {
  const { editor, bar, work } = page;
  const key = `escapement edits ${location.pathname} ${name}`;
  const onDisk = page.tables.current();
  const {
    changes,
    text,
    files = [],
  }: StoredEdits = JSON.parse(withStorage((storage) => storage.getItem(key)) ?? "null") ?? {
    changes: [],
  };
  addUnfiled(page.tables, embeddedFiles({ files: files.filter(({ path }) => !onDisk.has(path)) }));
  bar.notify("kept", await restoreAssumptions(editor, changes));
  const bodyOnDisk = editor.saved().body.source;
  const isTextUnsaved = text && (text.open || text.body !== bodyOnDisk);
  if (isTextUnsaved) await work.restoreText(text);
  const isOutdated = isTextUnsaved && ![text.savedBody, text.body].includes(bodyOnDisk);
  const savedBody = (): string =>
    isOutdated && currentBase() === text.base ? text.savedBody : editor.saved().body.source;

  const clear = (): void => withStorage((storage) => storage.removeItem(key));
  function store(): boolean {
    const edited = work.editedText();
    const stored: StoredEdits = {
      changes: wholeChanges(editor.saved(), editor.current()),
      files: encodedFiles(addedTables(page, onDisk)),
      ...(edited && { text: { ...edited, savedBody: savedBody(), base: currentBase() } }),
    };
    const json = JSON.stringify(stored);
    withStorage((storage) => storage.setItem(key, json));
    return withStorage((storage) => storage.getItem(key)) === json;
  }
  clear();
  const forgetting = new AbortController();
  const forget = (): void => {
    forgetting.abort();
    clear();
  };
  const { signal } = forgetting;
  page.signal.addEventListener("abort", forget);
  addEventListener("pagehide", store, { signal });
  // A browser may unload a hidden tab to save memory, without any further event.
  document.addEventListener("visibilitychange", () => (document.hidden ? store() : clear()), { signal });
  return { outdatedBase: isOutdated ? text.base : undefined, store, forget };
}

/**
 * The reader is asked about any conflict seen before the reload; an edit whose conflict appears only now is set aside.
 * Resolves to a message that names such edits.
 */
async function restoreAssumptions(editor: Editor, stored: readonly Difference[]): Promise<string | undefined> {
  const fileHas = (path: string, setting: Setting): boolean =>
    differences(setting, (valueAt(editor.current().settings, path) ?? null) as Setting).length === 0;
  const unsaved = stored.filter(({ path, after }) => !fileHas(path, after));
  const conflicting = unsaved.filter(({ path, before }) => !fileHas(path, before));
  const setAsideMessage = (edits: readonly Difference[]): string =>
    `The notebook changed on disk, so your edit was set aside: ${joinWords(edits.map(describeEdit))}.`;
  try {
    await editor.edit(
      unsaved.filter((edit) => !conflicting.includes(edit)).map(({ path, after }) => ({ path, value: after })),
    );
    return conflicting.length > 0 ? setAsideMessage(conflicting) : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return setAsideMessage(unsaved);
  }
}

function describeEdit({ path, after }: Difference): string {
  return after === null ? `${path} cleared` : `${path} = ${writeYaml(after)}`;
}
