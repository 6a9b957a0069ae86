import { InputError } from "../../common/errors.js";
import { valueAt } from "../../common/paths.js";
import { joinWords } from "../../common/words.js";
import { type Difference, differences, type Setting } from "../../notebook/settings.js";
import { writeYaml } from "../../notebook/yaml.js";
import type { Editor } from "./editor.js";

/**
 * Carries the reader's edits across the reload that follows a change on disk. The reader is asked about any conflict
 * seen before the reload; an edit whose conflict appears only now is set aside. Resolves to a message that names such
 * edits.
 */
export async function keepEditsAcrossReloads(editor: Editor, name: string): Promise<string | undefined> {
  const key = `escapement ${location.pathname} ${name}`;
  let stored: Difference[];
  try {
    stored = JSON.parse(sessionStorage.getItem(key) ?? "[]");
  } catch {
    return "This browser allows no storage, so your edits will be lost when the page reloads.";
  }
  addEventListener("pagehide", () => sessionStorage.setItem(key, JSON.stringify(editor.changes())));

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
