import "./document.js";
import { basename } from "node:path";
import { joinWords } from "../common/words.js";
import { encodedFiles } from "../notebook/embedded.js";
import type { Report } from "../notebook/report.js";
import { notesOf } from "../notebook/results.js";
import { sha256 } from "../publish/page-html.js";
import { publishedHtml } from "../publish/published-html.js";
import { reportRecord } from "../publish/record.js";
import { RELEASE } from "../publish/release.js";
import type { Format } from "../publish/server-calls.js";
import { type ReducedFiles, withUsedColumns } from "../publish/used-columns.js";
import { readAssets } from "./assets.js";
import { computeReport, type Study } from "./load.js";

export interface Rendered {
  readonly content: string | Uint8Array;
  readonly report: Report;
  /** What the file gives away of the notebook and each table. */
  readonly remarks: readonly string[];
}

/** A study as a web page, a Word document or a workbook. */
export async function render(study: Study, format: Format, allColumns = false): Promise<Rendered> {
  if (format === "html") return renderPage(study, allColumns);
  const report = await computeReport(study);
  const mayQuote = notesOf(report).some(({ cell, level }) => cell === "data" && level === "warning");
  const remarks = mayQuote
    ? ["The warnings about the data can quote the crews' remarks. Read them before you share this file."]
    : [];
  if (format === "xlsx")
    return { report, remarks, content: (await import("../publish/excel.js")).excelWorkbook(report) };
  const [{ wordDocument: wordOf }, { loadRasteriser: rasteriser }] = await Promise.all([
    import("../publish/word/index.js"),
    import("./rasterise.js"),
  ]);
  return { report, remarks, content: await wordOf(report, await rasteriser()) };
}

async function renderPage(study: Study, allColumns: boolean): Promise<Rendered> {
  const { path: own, source, edits, notebook } = study;
  const whole: ReducedFiles = { files: study.files, extracts: new Map(), caveats: [] };
  const { files, extracts, caveats } = allColumns ? whole : await withUsedColumns(notebook, study.files);
  const report = await computeReport({ ...study, files });
  const embedded = [...study.files].flatMap(([path, original]) => {
    const kept = files.get(path);
    return original instanceof Uint8Array && kept instanceof Uint8Array
      ? [{ path, original, kept, ...extracts.get(path) }]
      : [];
  });
  const tables = await Promise.all(
    embedded.map(async ({ path, original, kept, columns = null }) => ({
      path,
      sha256: await sha256(original),
      embeddedSha256: await sha256(kept),
      columns,
    })),
  );
  const record = { ...RELEASE, tables, caveats, ...reportRecord(report) };
  const content = await publishedHtml(
    { format: 1, name: basename(own), source, edits, files: encodedFiles(files), record },
    report,
    readAssets("packed.js"),
  );
  const remarks = embedded.map(({ path, columns, leftOut = [] }) => {
    const kept = columns ? joinWords(columns) : "every cell";
    return `Embedded from ${path}: ${kept}.${leftOut.length > 0 ? ` Left out: ${joinWords(leftOut)}.` : ""}`;
  });
  return {
    content,
    report,
    remarks: [
      "The notebook is embedded whole, with its comments.",
      ...remarks,
      ...caveats.map((caveat) => `In the columns left out, ${caveat}. The file says so, and run shows the rows.`),
    ],
  };
}
