import { tablesNamedBy } from "../../../cells/index.js";
import { InputError } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { isSettings } from "../../notebook/settings.js";
import type { Files } from "../../read/source.js";
import { requireFile } from "../../read/source.js";
import { addUnfiled, nextFreeName } from "../add-step/file-names.js";
import type { Workbench } from "../workbench/workbench.js";

/** Gives the tables that the notebook now names, besides those that are known. */
export function addedTables(
  { editor, tables }: Pick<Workbench, "editor" | "tables">,
  known: Pick<Files, "has">,
): Map<string, Uint8Array> {
  return new Map(
    tablesNamedBy(editor.current()).flatMap((name) => {
      const bytes = tables.current().get(name);
      return bytes instanceof Uint8Array && !known.has(name) ? [[name, bytes] as const] : [];
    }),
  );
}

/** Gives added tables other names, as when files of their names turn out to be on disk. */
export async function renameTables(
  { editor, tables }: Pick<Workbench, "editor" | "tables">,
  names: readonly string[],
): Promise<void> {
  const renamed = new Map<string, string>();
  for (const name of names) {
    const free = nextFreeName(name, tables.current());
    addUnfiled(tables, new Map([[free, requireFile(tables.current(), name)]]));
    renamed.set(name, free);
  }
  const { data } = editor.current().settings;
  const edits = Object.entries(isSettings(data) ? data : {}).flatMap(([role, source]) => {
    const value = isSettings(source) && renamed.get(`${source.file}`);
    return value ? { path: `data.${role}.file`, value } : [];
  });
  if (edits.length === 0) throw new InputError(`Another file is already named ${joinWords(names)}. Rename that one.`);
  await editor.edit(edits);
}
