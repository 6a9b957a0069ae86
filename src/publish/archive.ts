import { zipSync } from "fflate/browser";
import { SHORT_FORMS } from "../../cells/short-forms.js";
import { type EmbeddedStudy, embeddedFiles } from "../notebook/embedded.js";
import { splitFrontMatter } from "../notebook/front-matter.js";
import { rewriteNotebook } from "../notebook/rewrite.js";
import { applyEdits, isSettings, type Setting } from "../notebook/settings.js";

/** Zips the files with a fixed date, so that the same files always give the same bytes. */
export function zipReproducibly(files: Readonly<Record<string, Uint8Array>>): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync(files, { mtime: new Date(2000, 0, 1) }));
}

/**
 * Zips the notebook and its tables, ready to unpack and open. If any table lies outside the notebook's folder, all move
 * to `data/` and the notebook's paths follow.
 */
export function studyArchive(embedded: EmbeddedStudy): Uint8Array<ArrayBuffer> {
  const tables = [...embeddedFiles(embedded)].flatMap(([path, bytes]) =>
    bytes instanceof Uint8Array ? [{ path, bytes, name: fileName(path) }] : [],
  );
  const areInsideFolder = tables.every(({ path }) => !/^\/|[\\:]|(^|\/)\.\.?\//.test(path));
  const archivePaths = new Map(
    tables.map(({ path, name }, index) => {
      const isRepeated = tables.findIndex((other) => other.name.toLowerCase() === name.toLowerCase()) < index;
      return [path, areInsideFolder ? path : `data/${isRepeated ? `${index}/` : ""}${name}`];
    }),
  );
  const withArchivePaths = (setting: Setting): Setting => {
    if (setting === null || typeof setting === "string") return archivePaths.get(setting ?? "") ?? setting;
    return isSettings(setting)
      ? Object.fromEntries(Object.entries(setting).map(([key, item]) => [key, withArchivePaths(item)]))
      : setting.map(withArchivePaths);
  };
  const settings = applyEdits(splitFrontMatter(embedded.source, embedded.name).settings, embedded.edits, SHORT_FORMS);
  const source = rewriteNotebook(embedded.source, { ...settings, data: withArchivePaths(settings.data ?? null) });
  return zipReproducibly({
    [fileName(embedded.name)]: new TextEncoder().encode(source),
    ...Object.fromEntries(tables.map(({ path, bytes }) => [archivePaths.get(path), bytes])),
  });
}

function fileName(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}
