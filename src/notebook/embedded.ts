import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";

/** The id of the element of a page that holds its study. */
export const STUDY_ELEMENT = "escapement-study";

/** What the notebook is called that is drafted for files which have none. */
export const UNSAVED = "study.md";

/** What a page carries in order to recompute its report. */
export interface EmbeddedStudy {
  readonly format: 1;
  readonly name: string;
  readonly source: string;
  /** Those given to `build` with --set. */
  readonly edits: readonly Edit[];
  readonly files: readonly ({ readonly path: string } & ({ readonly base64: string } | { readonly problem: string }))[];
}

export function embeddedFiles({ files }: Pick<EmbeddedStudy, "files">): Files {
  return new Map(
    files.map((file) => [
      file.path,
      "problem" in file ? file : Uint8Array.from(atob(file.base64), (byte) => byte.charCodeAt(0)),
    ]),
  );
}
