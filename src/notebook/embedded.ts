import { decodeBase64, encodeBase64 } from "../common/base64.js";
import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import type { Difference } from "./settings.js";

/** The ids of two elements of a page: one holds its study, and the other what it knows of its server. */
export const [STUDY_ELEMENT, SERVING_ELEMENT] = ["escapement-study", "escapement-serving"];

/** The name of the notebook that is drafted for files which have none. */
export const UNSAVED_NOTEBOOK_NAME = "study.md";

/** What a page carries in order to recompute its report. */
export interface EmbeddedStudy {
  readonly format: 1;
  readonly name: string;
  readonly source: string;
  /** The edits given with --set. */
  readonly edits: readonly Edit[];
  readonly files: readonly ({ readonly path: string } & ({ readonly base64: string } | { readonly problem: string }))[];
  /** The record of how the results were made, which only a published file has. */
  readonly record?: StudyRecord;
}

interface TableRecord {
  readonly path: string;
  /** The hash of the analyst's own file. */
  readonly sha256: string;
  /** The hash of the part of the file that is embedded. */
  readonly embeddedSha256: string;
  /** The columns that are embedded, or null for a matrix, which is embedded whole. */
  readonly columns: readonly string[] | null;
  /** The number of rows that `where` or a code of `drop` left out, and that are not embedded. */
  readonly withheldRows?: number | undefined;
}

export interface StudyRecord {
  readonly version: string;
  /** A hash of the code, which tells apart two builds of one version. */
  readonly build: string;
  /** The names of the corrections that the code had. A file from before the first of them has no list. */
  readonly corrections?: readonly string[] | undefined;
  readonly seed: number;
  /** Whether the notebook's own cells were run. */
  readonly ranCode: boolean;
  readonly tables: readonly TableRecord[];
  /** Warnings about columns that are not embedded, which the page cannot give again. */
  readonly caveats: readonly string[];
  /** Other warnings that only the author's own files raise. */
  readonly fileWarnings?: readonly string[] | undefined;
  readonly results: Readonly<Record<string, unknown>>;
  /** For a reader's copy, the seal of the original and how the copy differs. */
  readonly changedFrom?: { readonly seal: string; readonly changes: readonly Difference[] };
}

export function embeddedFiles({ files }: Pick<EmbeddedStudy, "files">): Files {
  return new Map(files.map((file) => [file.path, "problem" in file ? file : decodeBase64(file.base64)]));
}

export function encodedFiles(files: Files): EmbeddedStudy["files"] {
  return [...files].map(([path, file]) =>
    file instanceof Uint8Array ? { path, base64: encodeBase64(file) } : { ...file, path },
  );
}
