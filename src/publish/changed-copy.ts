import { InputError } from "../common/errors.js";
import type { EmbeddedStudy } from "../notebook/embedded.js";
import { encodedFiles } from "../notebook/embedded.js";
import type { Report } from "../notebook/report.js";
import { rewriteNotebook } from "../notebook/rewrite.js";
import type { Difference } from "../notebook/settings.js";
import type { Assets } from "./page-html.js";
import { sha256 } from "./page-html.js";
import { publishedHtml } from "./published-html.js";
import { reportRecord } from "./record.js";

/** Publishes a file again under a reader's assumptions. A copy of a copy still names the first original. */
export function changedCopy(
  embedded: EmbeddedStudy,
  seal: string,
  report: Report,
  changes: readonly Difference[],
  assets: Assets,
): Promise<string> {
  const { record } = embedded;
  if (!record || changes.length === 0)
    throw new InputError("You have changed nothing, so this file is already the copy.");
  const { settings, body, trust } = report.notebook;
  if (record.ranCode && !trust.libraries)
    throw new InputError("The copy would lack the results of this report's own cells. Choose Run its code first.");
  const changedFrom = {
    seal: record.changedFrom?.seal ?? seal,
    changes: [...(record.changedFrom?.changes ?? []), ...changes],
  };
  const copy = {
    ...embedded,
    source: rewriteNotebook(embedded.source, settings, body),
    edits: [],
    record: { ...record, ...reportRecord(report), changedFrom },
  };
  return publishedHtml(copy, report, assets);
}

/** Embeds the tables that a reader has added. They go in whole, since only the terminal can cut a table down. */
export async function withAddedTables(
  embedded: EmbeddedStudy,
  added: ReadonlyMap<string, Uint8Array>,
): Promise<EmbeddedStudy> {
  const { record, files } = embedded;
  const tables = await Promise.all(
    [...added].map(async ([path, bytes]) => {
      const hash = await sha256(bytes);
      return { path, sha256: hash, embeddedSha256: hash, columns: null };
    }),
  );
  return {
    ...embedded,
    files: [...files, ...encodedFiles(added)],
    ...(record && { record: { ...record, tables: [...record.tables, ...tables] } }),
  };
}
