import { zipSync } from "fflate/browser";
import { SHORT_FORMS } from "../../cells/short-forms.js";
import { type EmbeddedStudy, embeddedFiles } from "../notebook/embedded.js";
import { splitFrontMatter } from "../notebook/front-matter.js";
import { rewriteNotebook } from "../notebook/rewrite.js";
import { applyEdits } from "../notebook/settings.js";
import { fileName } from "./folders.js";

/** Zips the files with a fixed date, so that the same files always give the same bytes. */
export function zipReproducibly(files: Readonly<Record<string, Uint8Array>>): Uint8Array<ArrayBuffer> {
  return new Uint8Array(zipSync(files, { mtime: new Date(2000, 0, 1) }));
}

/** Zips the notebook and its tables, ready to unpack and open. A published study has no folders. */
export function studyArchive(embedded: EmbeddedStudy): Uint8Array<ArrayBuffer> {
  const tables = [...embeddedFiles(embedded)].flatMap(([name, bytes]) =>
    bytes instanceof Uint8Array ? [[fileName(name), bytes] as const] : [],
  );
  const settings = applyEdits(splitFrontMatter(embedded.source, embedded.name).settings, embedded.edits, SHORT_FORMS);
  return zipReproducibly({
    [fileName(embedded.name)]: new TextEncoder().encode(rewriteNotebook(embedded.source, settings)),
    ...Object.fromEntries(tables),
  });
}
