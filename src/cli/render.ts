import { runInThread } from "./thread-runner.js";
import "./document.js";
import { InputError } from "../common/errors.js";
import { encodedFiles } from "../notebook/embedded.js";
import { parseNotebook } from "../notebook/notebook.js";
import type { Report } from "../notebook/report.js";
import { hasDataWarning } from "../publish/conclusions.js";
import { CORRECTIONS } from "../publish/corrections/list.js";
import { type CutFiles, cutDown } from "../publish/cut-down.js";
import { type Disclosure, describeCutFiles, describeWholeFiles, QUOTES_REMARKS } from "../publish/disclosure.js";
import { withoutFolders } from "../publish/folders.js";
import { sha256 } from "../publish/page-html.js";
import { publishedHtml } from "../publish/published-html.js";
import { reportRecord } from "../publish/record.js";
import { RELEASE } from "../publish/release.js";
import type { Format } from "../publish/server-calls.js";
import { withoutWithheldCodes } from "../publish/withheld-codes.js";
import { readAssets } from "./assets.js";
import { archiveWithDigest } from "./digest.js";
import { computeReport, type Study } from "./load.js";

interface Rendered {
  readonly content: string | Uint8Array;
  readonly report: Report;
  /** These remarks tell the author what the file reveals of the notebook and of each table. */
  readonly remarks: readonly string[];
}

/** What the author has asked a web page to hold, beyond what its report uses. */
export interface Embedding {
  /** Whether the files are embedded as they are. */
  readonly allColumns?: boolean | undefined;
  readonly allRows?: boolean | undefined;
}

/** Renders a study as a web page, a Word document or a workbook. */
export function render(study: Study, format: Format, embedding: Embedding = {}): Promise<Rendered> {
  return inOneFolder(study, (moved) =>
    format === "html" ? renderPage(moved, embedding) : renderOffice(moved, format),
  );
}

/** Says what a web page of the study would disclose, without making it. */
export function disclose(study: Study, allRows: boolean): Promise<Disclosure> {
  return inOneFolder(study, async ({ notebook, files }) => describeCutFiles(await cutDown(notebook, files, allRows)));
}

/** Does the work on a copy of the study that names no folder, so that no output can. */
async function inOneFolder<Result>(study: Study, work: (moved: Study) => Promise<Result>): Promise<Result> {
  const { name, source, edits, files } = withoutFolders({ ...study, name: study.path });
  const notebook = parseNotebook(source, name, study.notebook.catalogue, edits, study.notebook.trust);
  try {
    return await work({ path: name, source, edits, notebook, files });
  } catch (error) {
    // The author is told of a fault in a table by the name that the author knows.
    if (error instanceof InputError) await computeReport(study, undefined, runInThread);
    throw error;
  }
}

async function renderOffice(study: Study, format: Exclude<Format, "html">): Promise<Rendered> {
  const report = await computeReport(study, undefined, runInThread);
  const remarks = [
    "The file holds the report and its assumptions, and no table of fish.",
    ...(hasDataWarning(report) ? [QUOTES_REMARKS] : []),
  ];
  if (format === "xlsx")
    return { report, remarks, content: archiveWithDigest((await import("../publish/excel.js")).excelWorkbook(report)) };
  const [{ wordDocument }, { loadRasteriser }] = await Promise.all([
    import("../publish/word/index.js"),
    import("./rasterise.js"),
  ]);
  return { report, remarks, content: archiveWithDigest(await wordDocument(report, await loadRasteriser())) };
}

async function renderPage(study: Study, { allColumns, allRows }: Embedding): Promise<Rendered> {
  const cut: CutFiles = allColumns
    ? { files: study.files, extracts: new Map(), caveats: [], fileWarnings: [], excluded: [], hasDataWarning: false }
    : await cutDown(study.notebook, study.files, allRows);
  const { files, extracts, caveats, fileWarnings } = cut;
  const isWithholding = [...extracts.values()].some(({ rows }) => rows.withheld > 0);
  const published = isWithholding ? await withoutWithheldCodes(study, files) : study;
  const { path: name, source, edits } = published;
  const report = await computeReport({ ...published, files }, undefined, runInThread);
  const embedded = [...study.files].flatMap(([path, original]) => {
    const bytes = files.get(path);
    return original instanceof Uint8Array && bytes instanceof Uint8Array ? [{ path, original, bytes }] : [];
  });
  const tables = await Promise.all(
    embedded.map(async ({ path, original, bytes }) => ({
      path,
      sha256: await sha256(original),
      embeddedSha256: await sha256(bytes),
      columns: extracts.get(path)?.columns ?? null,
      withheldRows: extracts.get(path)?.rows.withheld,
    })),
  );
  const corrections = CORRECTIONS.map((correction) => correction.name);
  const record = { ...RELEASE, corrections, tables, caveats, fileWarnings, ...reportRecord(report) };
  const content = await publishedHtml(
    { format: 1, name, source, edits, files: encodedFiles(files), record },
    report,
    readAssets("page.js"),
  );
  const offer = isWithholding ? ["To embed the rows that you set aside, add --all-rows."] : [];
  const { lines } = allColumns ? describeWholeFiles(tables.map(({ path }) => path)) : describeCutFiles(cut);
  return { content, report, remarks: [...lines, ...offer] };
}
