import { rollups } from "d3";
import { data } from "../../cells/data/tables/index.js";
import type { InputError } from "../common/errors.js";
import { sumOf, unique } from "../common/lists.js";
import { firstSentences } from "../common/words.js";
import { withAncestors } from "../graph/node.js";
import { type Notebook, withSettings } from "../notebook/notebook.js";
import { createReporter, type Report, unreadableInput } from "../notebook/report.js";
import { collectCellNotes, collectResults } from "../notebook/results.js";
import { applyEdits } from "../notebook/settings.js";
import type { Files } from "../read/source.js";

/** What must not change when the tables are cut down for publishing. */
export interface Conclusions {
  readonly results: readonly unknown[];
  /** The first sentence of each warning. */
  readonly warnings: readonly string[];
  readonly fault: InputError | undefined;
  /** The fish of each table that `include` leaves out. */
  readonly excluded: readonly { readonly file: string; readonly fish: number }[];
  readonly hasDataWarning: boolean;
}

/** Computes the notebook and its variants. Only quick cells are run, since a slow one reads nothing more. */
export async function conclusionsFrom(
  notebook: Notebook,
  variants: readonly Notebook[],
  files: Files,
): Promise<Conclusions> {
  const quickCells = notebook.catalogue.cells.filter((cell) =>
    withAncestors([cell]).every(({ kind }) => kind !== "slow"),
  );
  const compute = createReporter(notebook.cells, files, quickCells);
  const own = await compute(notebook);
  const reports = [own, ...(await Promise.all(variants.map((variant) => compute(variant))))];
  return {
    results: reports.map(comparableResults),
    warnings: unique(openings(own, "warning")),
    fault: unreadableInput(own),
    excluded: excludedFish(own),
    hasDataWarning: hasDataWarning(own),
  };
}

/** The notebook under each of its scenarios and lesson steps, of those whose own assumptions pass the test. */
export function variantsOf(notebook: Notebook, test: (edits: unknown) => boolean): Notebook[] {
  const { settings, scenarios, body, catalogue } = notebook;
  const edits = [
    ...scenarios.flatMap((scenario) => (scenario.problem === null ? [scenario.edits] : [])),
    ...body.parts.flatMap((part) => (part.kind === "step" ? [part.from] : [])),
  ];
  return edits.filter(test).map((list) => withSettings(notebook, applyEdits(settings, list, catalogue.shortForms)));
}

export function hasDataWarning(report: Report): boolean {
  return collectCellNotes(report).some(({ cell, level }) => cell === "data" && level === "warning");
}

function excludedFish(report: Report): Conclusions["excluded"] {
  const outcome = report.snapshot(data);
  const tables = outcome.status === "done" ? outcome.value.tables : [];
  // The recaptures are among the examined fish, and so would be counted twice.
  const counted = tables.filter(({ role }) => role !== "recaptures");
  return rollups(
    counted,
    (alike) => Math.round(sumOf(alike, ({ found, fish }) => found - fish)),
    ({ file }) => file,
  ).flatMap(([file, fish]) => (fish > 0 ? { file, fish } : []));
}

function openings(report: Report, wanted: "warning" | "error"): string[] {
  return collectCellNotes(report).flatMap(({ level, message }) => (level === wanted ? firstSentences(message) : []));
}

/** Of the Data section only the counts are compared, since it also lists each table's columns and quotes from them. */
function comparableResults(report: Report): unknown {
  const { data: _, ...rest } = collectResults(report);
  const outcome = report.snapshot(data);
  const account = outcome.status === "done" && {
    fish: outcome.value.tables.map(({ found, fish }) => [found, fish]),
    rows: outcome.value.rows.map((table) => ({
      ...table,
      leftOut: Object.fromEntries(table.leftOut.map((left) => [left.reason, left])),
    })),
  };
  return { ...rest, account, errors: openings(report, "error") };
}
