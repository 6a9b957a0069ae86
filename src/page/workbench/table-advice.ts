import { joinFirstFew } from "../../common/words.js";
import type { EmbeddedStudy } from "../../notebook/embedded.js";
import { shortName } from "../../read/source.js";
import { findName } from "../intake/same-name.js";
import type { OpenStudy } from "./live-page.js";

const shortNames = (paths: readonly string[]): string[] => paths.map((path) => shortName(path, paths));

/** Names those of the tables that share a name with one of the files. */
export function namesAmong(files: readonly File[], paths: readonly string[]): string[] {
  return files.flatMap(({ name }) => findName(name, shortNames(paths)) ?? []);
}

/** Says how to change the tables of a notebook that is read from disk, which dropping files cannot do. */
export function adviceForDisk({ name, files: tables }: EmbeddedStudy, dropped: readonly File[]): string {
  const paths = tables.map(({ path }) => path);
  const named = namesAmong(dropped, paths);
  return named.length > 0
    ? `To correct ${joinFirstFew(named)} in ${name} instead, close this and replace the file on disk. The report will follow.`
    : `To correct a table of ${name} instead, close this and replace its file on disk. The report will follow.`;
}

export function adviceForDropped({ name, files }: OpenStudy): string {
  const tables = joinFirstFew(shortNames([...files.keys()]));
  return `To correct a table of ${name} instead, close this and drop only files with the names of its tables (${tables}).`;
}
