import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { withAncestors } from "../graph/node.js";
import type { Notebook } from "../notebook/notebook.js";
import { createReporter, type Report } from "../notebook/report.js";
import { collectCellNotes, collectResults } from "../notebook/results.js";
import type { Setting } from "../notebook/settings.js";
import type { Files } from "../read/source.js";
import { WatchedFiles } from "../read/usage.js";
import { columnName } from "../tally/fish-set.js";
import { type Extract, extractColumns, TITLE } from "./extract.js";

export interface ReducedFiles {
  readonly files: Files;
  readonly extracts: ReadonlyMap<string, Extract>;
  /** The warnings that only the whole files raise, without the cells that they quote. */
  readonly caveats: string[];
}

/**
 * Cuts the files down to what the analysis uses. The report is computed both ways, and a column without which any
 * result differs is put back.
 */
export async function withUsedColumns(notebook: Notebook, files: Files): Promise<ReducedFiles> {
  // Only quick cells are run, since a slow cell reads nothing that they have not.
  const quickCells = notebook.catalogue.cells.filter((cell) =>
    withAncestors([cell]).every(({ kind }) => kind !== "slow"),
  );
  const compute = (tables: Files): Promise<Report> => createReporter(notebook.cells, tables, quickCells)(notebook);
  const watched = new WatchedFiles(files);
  const fullReport = await compute(watched);
  const namedColumns = new Set(
    wordsIn(notebook.settings).flatMap((word) => [columnName(word), `release_${columnName(word)}`]),
  );

  const tryKeeping = async (keeps: (column: string) => boolean) => {
    const extracts = new Map(
      [...files].flatMap(([path, bytes]) => {
        const uses = watched.uses.filter((use) => use.path === path);
        return bytes instanceof Uint8Array && uses.length > 0
          ? [[path, extractColumns(bytes, uses, (column) => namedColumns.has(column) || keeps(column))] as const]
          : [];
      }),
    );
    const unread = { problem: "This table was not used, and so is not in the published file." };
    const reducedFiles: Files = new Map(
      [...files].map(([path, file]) => [
        path,
        extracts.get(path)?.bytes ?? (file instanceof Uint8Array ? unread : file),
      ]),
    );
    const report = [...reducedFiles].every(([path, file]) => file === files.get(path))
      ? fullReport
      : await compute(reducedFiles);
    return {
      files: reducedFiles,
      extracts,
      caveats: lostWarnings(fullReport, report),
      isFaithful: isEqual(comparableResults(fullReport), comparableResults(report)),
    };
  };

  const minimal = await tryKeeping(() => false);
  if (minimal.isFaithful) return minimal;
  const optional = unique([TITLE, ...[...minimal.extracts.values()].flatMap(({ leftOut }) => leftOut.map(columnName))]);
  const kept = new Set(optional);
  let best = await tryKeeping(() => true);
  if (!best.isFaithful)
    throw new InputError(
      "The tables cannot be cut down to their columns without changing a result. Take out what you would not publish, and build with --all-columns.",
    );
  for (const column of optional) {
    const fewer = await tryKeeping((other) => other !== column && kept.has(other));
    if (!fewer.isFaithful) continue;
    kept.delete(column);
    best = fewer;
  }
  return best;
}

function wordsIn(setting: Setting): string[] {
  if (setting === null || typeof setting === "string") return setting ? [setting] : [];
  return Object.entries(setting).flatMap(([key, item]) =>
    key === "title" || key === "published" ? [] : [key, ...wordsIn(item)],
  );
}

/** Gives the results without those of `data`, whose account of the rows changes when totals and remarks are cut. */
function comparableResults(report: Report): unknown {
  const { data, ...rest } = collectResults(report);
  return { ...rest, hasData: Boolean(data) };
}

function lostWarnings(fullReport: Report, reducedReport: Report): string[] {
  const warningOpenings = (report: Report): string[] =>
    collectCellNotes(report).flatMap(({ level, message }) =>
      level === "warning" ? (/^[\d,]+ rows? ha[^:]*/.exec(message)?.[0] ?? []) : [],
    );
  return warningOpenings(fullReport).filter((opening) => !warningOpenings(reducedReport).includes(opening));
}
