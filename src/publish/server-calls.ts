import type { EmbeddedStudy } from "../notebook/embedded.js";
import type { Disclosure } from "./disclosure.js";

/** Gives each `OnDisk` as it arises, over a WebSocket or as an event stream. */
export const CHANGES_ROUTE = "/changes";

/** A notebook's text on disk, and a stamp that differs whenever one of its tables has changed. */
export interface OnDisk {
  readonly source: string | null;
  readonly tables: string;
  /** Why the notebook or a table cannot be reached, as when a network drive has stopped answering. */
  readonly trouble?: string;
}

/** The tables' stamp has a part for each, with commas between. This is the part of one that cannot be reached. */
export const UNREACHED = "unreached";

export const SERVER_GONE = "The program that served this page has stopped.";

/** What a served page is told about its server. */
export interface Serving {
  /** A stamp of the notebook's tables, present only if the notebook is saved to disk. */
  readonly tables?: string;
  readonly isTrusted: boolean;
}

export const FORMATS = { html: "Web page", docx: "Word", xlsx: "Excel" } as const;

export type Format = keyof typeof FORMATS;

interface StudyToPublish extends Pick<EmbeddedStudy, "name" | "source" | "files"> {
  /** Whether to embed the rows that `where` or a code of `drop` leaves out. */
  readonly allRows?: boolean;
}

export interface ServerCalls {
  readonly "/save": {
    /** `base` is the text that the page believes is on disk. With `keepsBase`, that text is first copied aside. */
    readonly request: {
      readonly base: string | null;
      readonly source: string;
      readonly keepsBase?: boolean;
      /** The tables that were added in the page, to be written beside the notebook. */
      readonly tables?: EmbeddedStudy["files"];
    };
    /**
     * `copy` names any copy that was kept. In a conflict the file is left alone, and the copy holds the page's text.
     * `taken` lists the new tables whose names other files have, in which case nothing is written.
     */
    readonly reply: { readonly conflict?: OnDisk; readonly copy?: string; readonly taken?: readonly string[] };
  };
  readonly "/disclose": { readonly request: StudyToPublish; readonly reply: Disclosure };
  readonly "/publish": {
    readonly request: StudyToPublish & { readonly format: Format };
    readonly reply: { readonly base64: string; readonly remarks: readonly string[] };
  };
}

/** Tells whether a page may save a table under this name: one with no folder, that every system allows. */
export function isTableName(name: string): boolean {
  const isDevice = /^(con|prn|aux|nul|com\d|lpt\d)\s*\./i.test(name);
  return !isDevice && /^(?![.\s])[^\p{Cc}<>:"/\\|?*]{1,150}\.(csv|tsv|txt|xlsx?|ods)$/iu.test(name);
}
