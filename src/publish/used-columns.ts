import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { withAncestors } from "../graph/node.js";
import type { Notebook } from "../notebook/notebook.js";
import { createReporter, type Report } from "../notebook/report.js";
import { notesOf, resultsOf } from "../notebook/results.js";
import type { Setting } from "../notebook/settings.js";
import type { Files } from "../read/source.js";
import { WatchedFiles } from "../read/usage.js";
import { columnName } from "../tally/role.js";
import { type Extract, extractColumns, TITLE } from "./extract.js";

export interface ReducedFiles {
  readonly files: Files;
  readonly extracts: ReadonlyMap<string, Extract>;
  /** Warnings that only the whole files draw, without the cells that they quote. */
  readonly caveats: string[];
}

/**
 * The files cut down to what the analysis uses. The report is computed both ways, and a column without which any
 * result differs is put back.
 */
export async function withUsedColumns(notebook: Notebook, files: Files): Promise<ReducedFiles> {
  // A slow cell reads nothing that the quick ones have not.
  const quick = notebook.catalogue.cells.filter((cell) => withAncestors([cell]).every(({ kind }) => kind !== "slow"));
  const compute = (tables: Files): Promise<Report> => createReporter(notebook.cells, tables, quick)(notebook);
  const watched = new WatchedFiles(files);
  const whole = await compute(watched);
  const named = new Set(
    wordsIn(notebook.settings).flatMap((word) => [columnName(word), `release_${columnName(word)}`]),
  );

  const attempt = async (keeps: (column: string) => boolean) => {
    const extracts = new Map(
      [...files].flatMap(([path, bytes]) => {
        const uses = watched.uses.filter((use) => use.path === path);
        return bytes instanceof Uint8Array && uses.length > 0
          ? [[path, extractColumns(bytes, uses, (column) => named.has(column) || keeps(column))] as const]
          : [];
      }),
    );
    const unread = { problem: "This table was not used, and so is not in the published file." };
    const cut: Files = new Map(
      [...files].map(([path, file]) => [
        path,
        extracts.get(path)?.bytes ?? (file instanceof Uint8Array ? unread : file),
      ]),
    );
    const report = [...cut].every(([path, file]) => file === files.get(path)) ? whole : await compute(cut);
    return {
      files: cut,
      extracts,
      caveats: lostWarnings(whole, report),
      isFaithful: isEqual(comparableResults(whole), comparableResults(report)),
    };
  };

  const least = await attempt(() => false);
  if (least.isFaithful) return least;
  const spare = unique([TITLE, ...[...least.extracts.values()].flatMap(({ leftOut }) => leftOut.map(columnName))]);
  const kept = new Set(spare);
  let best = await attempt(() => true);
  if (!best.isFaithful)
    throw new InputError(
      "The tables cannot be cut down to their columns without changing a result. Take out what you would not publish, and build with --all-columns.",
    );
  for (const column of spare) {
    const fewer = await attempt((other) => other !== column && kept.has(other));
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

/** The account of the rows differs by design, since totals and remarks are gone. */
function comparableResults(report: Report): unknown {
  const { data, ...rest } = resultsOf(report);
  return { ...rest, hasData: Boolean(data) };
}

function lostWarnings(whole: Report, cut: Report): string[] {
  const headsOf = (report: Report): string[] =>
    notesOf(report).flatMap(({ level, message }) =>
      level === "warning" ? (/^[\d,]+ rows? ha[^:]*/.exec(message)?.[0] ?? []) : [],
    );
  return headsOf(whole).filter((head) => !headsOf(cut).includes(head));
}
