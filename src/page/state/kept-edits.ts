import { InputError } from "../../common/errors.js";
import { valueAt } from "../../common/paths.js";
import { joinWords } from "../../common/words.js";
import { type Difference, differences, type Setting } from "../../notebook/settings.js";
import { writeYaml } from "../../notebook/yaml.js";
import type { Editor } from "./editor.js";

/**
 * Carries the reader's edits across the reload that follows a change on disk. A clash that is seen beforehand is
 * asked about, so one found here came too late for that. Resolves to a message that names any edit set aside.
 */
export async function keepEditsAcrossReloads(editor: Editor, name: string): Promise<string | undefined> {
  const key = `escapement ${location.pathname} ${name}`;
  let kept: Difference[];
  try {
    kept = JSON.parse(sessionStorage.getItem(key) ?? "[]");
  } catch {
    return "This browser allows no storage, so your edits will be lost when the page reloads.";
  }
  addEventListener("pagehide", () => sessionStorage.setItem(key, JSON.stringify(editor.changes())));

  const fileHas = (path: string, setting: Setting): boolean =>
    differences(setting, (valueAt(editor.current().settings, path) ?? null) as Setting).length === 0;
  const unsaved = kept.filter(({ path, after }) => !fileHas(path, after));
  const overtaken = unsaved.filter(({ path, before }) => !fileHas(path, before));
  const setAside = (edits: readonly Difference[]): string =>
    `The notebook changed on disk, so your edit was set aside: ${joinWords(edits.map(describeEdit))}.`;
  try {
    await editor.edit(
      unsaved.filter((edit) => !overtaken.includes(edit)).map(({ path, after }) => ({ path, value: after })),
    );
    return overtaken.length > 0 ? setAside(overtaken) : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return setAside(unsaved);
  }
}

function describeEdit({ path, after }: Difference): string {
  return after === null ? `${path} cleared` : `${path} = ${writeYaml(after)}`;
}
