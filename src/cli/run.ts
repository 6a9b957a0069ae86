import { InputError } from "../common/errors.js";
import { proseNotes } from "../notebook/quote.js";
import { collectCellNotes, collectResults, lookUp } from "../notebook/results.js";
import { OpenQuestions } from "../read/questions.js";
import { areDataFiles, loadNotebookOrData } from "./draft.js";
import { computeReport, type LoadOptions, loadTrust, type Study } from "./load.js";
import { reportText } from "./report-text.js";
import { EXIT, type ExitStatus, log, logFailures, logWarnings, print, printJson } from "./terminal.js";

interface RunOptions extends LoadOptions {
  readonly json?: boolean;
  readonly get?: string;
}

export async function run(paths: readonly string[], options: RunOptions): Promise<ExitStatus> {
  try {
    return await printStudy(loadNotebookOrData(paths, options.set, await loadTrust(options)), options);
  } catch (error) {
    if (!(error instanceof OpenQuestions) || !areDataFiles(paths)) throw error;
    throw new InputError(
      `${error.message}\nTo answer, give these files to escapement open, or to escapement new with -o study.md.`,
    );
  }
}

async function printStudy(study: Study, { json, get }: RunOptions): Promise<ExitStatus> {
  if (get !== undefined) return printResult(study, get);

  const report = await computeReport(study);
  const quotationErrors = proseNotes(report);
  const assumed = (study.notes ?? []).map((note) => ({ cell: "data", ...note }));
  const notes = [...assumed, ...collectCellNotes(report), ...quotationErrors];
  if (json) printJson({ results: collectResults(report), notes });
  else print(reportText(report));
  for (const { message } of quotationErrors) log(`error: ${message}`);
  return logFailures(report) || quotationErrors.length > 0 ? EXIT.noResult : EXIT.ok;
}

async function printResult(study: Study, path: string): Promise<ExitStatus> {
  const [cellId] = path.split(".");
  const targets = study.notebook.cells.filter(({ id }) => id === cellId);
  const report = await computeReport(study, targets);
  const lookup = lookUp(report, path);
  if ("problem" in lookup) throw new InputError(`--get ${path}: ${lookup.problem}`);
  printJson(lookup.value, 0);
  logWarnings(report);
  return logFailures(report) ? EXIT.noResult : EXIT.ok;
}
