import { InputError } from "../common/errors.js";
import type { EmbeddedStudy } from "../notebook/embedded.js";
import type { Report } from "../notebook/report.js";
import { rewriteNotebook } from "../notebook/rewrite.js";
import type { Difference } from "../notebook/settings.js";
import type { Assets } from "./page-html.js";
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
  const { settings, trust } = report.notebook;
  if (record.ranCode && !trust.libraries)
    throw new InputError("The copy would lack the results of this report's own cells. Choose Run its code first.");
  const changedFrom = {
    seal: record.changedFrom?.seal ?? seal,
    changes: [...(record.changedFrom?.changes ?? []), ...changes],
  };
  const copy = {
    ...embedded,
    source: rewriteNotebook(embedded.source, settings),
    edits: [],
    record: { ...record, ...reportRecord(report), changedFrom },
  };
  return publishedHtml(copy, report, assets);
}
