import { runInThread } from "./thread-runner.js";
import "./document.js";
import { basename } from "node:path";
import { joinWords } from "../common/words.js";
import { encodedFiles } from "../notebook/embedded.js";
import type { Report } from "../notebook/report.js";
import { collectCellNotes } from "../notebook/results.js";
import { CORRECTIONS } from "../publish/corrections/list.js";
import { sha256 } from "../publish/page-html.js";
import { publishedHtml } from "../publish/published-html.js";
import { reportRecord } from "../publish/record.js";
import { RELEASE } from "../publish/release.js";
import type { Format } from "../publish/server-calls.js";
import { type ReducedFiles, withUsedColumns } from "../publish/used-columns.js";
import { readAssets } from "./assets.js";
import { computeReport, type Study } from "./load.js";

interface Rendered {
  readonly content: string | Uint8Array;
  readonly report: Report;
  /** These remarks tell the author what the file reveals of the notebook and of each table. */
  readonly remarks: readonly string[];
}

/** Renders a study as a web page, a Word document or a workbook. */
export async function render(study: Study, format: Format, allColumns = false): Promise<Rendered> {
  if (format === "html") return renderPage(study, allColumns);
  const report = await computeReport(study, undefined, runInThread);
  const mayQuote = collectCellNotes(report).some(({ cell, level }) => cell === "data" && level === "warning");
  const remarks = mayQuote
    ? ["The warnings about the data can quote the crews' remarks. Read them before you share this file."]
    : [];
  if (format === "xlsx")
    return { report, remarks, content: (await import("../publish/excel.js")).excelWorkbook(report) };
  const [{ wordDocument }, { loadRasteriser }] = await Promise.all([
    import("../publish/word/index.js"),
    import("./rasterise.js"),
  ]);
  return { report, remarks, content: await wordDocument(report, await loadRasteriser()) };
}

async function renderPage(study: Study, allColumns: boolean): Promise<Rendered> {
  const { path: notebookPath, source, edits, notebook } = study;
  const unreduced: ReducedFiles = { files: study.files, extracts: new Map(), caveats: [] };
  const { files, extracts, caveats } = allColumns ? unreduced : await withUsedColumns(notebook, study.files);
  const report = await computeReport({ ...study, files }, undefined, runInThread);
  const embedded = [...study.files].flatMap(([path, original]) => {
    const reduced = files.get(path);
    return original instanceof Uint8Array && reduced instanceof Uint8Array
      ? [{ path, original, reduced, ...extracts.get(path) }]
      : [];
  });
  const tables = await Promise.all(
    embedded.map(async ({ path, original, reduced, columns = null }) => ({
      path,
      sha256: await sha256(original),
      embeddedSha256: await sha256(reduced),
      columns,
    })),
  );
  const corrections = CORRECTIONS.map(({ name }) => name);
  const record = { ...RELEASE, corrections, tables, caveats, ...reportRecord(report) };
  const content = await publishedHtml(
    { format: 1, name: basename(notebookPath), source, edits, files: encodedFiles(files), record },
    report,
    readAssets("packed.js"),
  );
  const remarks = embedded.map(({ path, columns, leftOut = [] }) => {
    const columnList = columns ? joinWords(columns) : "every cell";
    return `Embedded from ${path}: ${columnList}.${leftOut.length > 0 ? ` Left out: ${joinWords(leftOut)}.` : ""}`;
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
