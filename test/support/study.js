import { catalogue } from "../../cells/index.js";
import { loadStudy } from "../../src/cli/load.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { createReporter } from "../../src/notebook/report.js";
import { collectCellNotes, collectResults } from "../../src/notebook/results.js";
import { quickSets } from "./notebooks.js";

/** Turns tables by name, each as text or bytes, into a study's files. In text, " / " ends a row. */
export function encodeTables(tables) {
  const encode = (table) =>
    typeof table === "string" ? new TextEncoder().encode(table.replaceAll(" / ", "\n")) : table;
  return new Map(Object.entries(tables).map(([name, table]) => [name, encode(table)]));
}

/**
 * Computes every cell, or only the named ones and their inputs. `error`, `warning` and `info` give the notes of a cell
 * as one text.
 */
export async function compute(notebook, files, cellNames) {
  const targets = cellNames && notebook.cells.filter(({ id }) => cellNames.includes(id));
  const report = await createReporter(notebook.cells, files, targets)(notebook);
  const notes = collectCellNotes(report);
  const notesAt = (level) => (cell) =>
    notes
      .filter((note) => note.level === level && note.cell === cell)
      .map(({ message }) => message)
      .join("\n");
  return {
    report,
    results: collectResults(report),
    error: notesAt("error"),
    warning: notesAt("warning"),
    info: notesAt("info"),
  };
}

export function runNotebook(source, tables = {}, cellNames) {
  return compute(parseNotebook(source, "study.md", catalogue), encodeTables(tables), cellNames);
}

/** Runs a made-up study whose tables are named for their roles. A list of tables is a role's margins. */
export function runStudy(roles, assumptions = "", cellNames = undefined) {
  const margins = Object.entries(roles).map(([role, tables]) => [role, [tables].flat()]);
  const fileName = (role, index) => `${role}${index || ""}.csv`;
  const data = margins.map(([role, tables]) =>
    tables.length > 1
      ? `${role}: {margins: [${tables.map((_, index) => fileName(role, index))}]}`
      : `${role}: ${role}.csv`,
  );
  const files = margins.flatMap(([role, tables]) => tables.map((table, index) => [fileName(role, index), table]));
  return runNotebook(`---\ndata: {${data.join(", ")}}\n${assumptions}\n---\n`, Object.fromEntries(files), cellNames);
}

export function runMatrix(counts, assumptions = "") {
  return runNotebook(`---\ndata: {matrix: ${JSON.stringify(counts)}}\n${assumptions}\n---\n`);
}

/** Runs the named cells of a notebook, or all. Its slow cells are off unless the sets switch them on. */
export function runCells(cellNames, path, ...sets) {
  const { notebook, files } = loadStudy(path, [...quickSets(path), ...sets]);
  return compute(notebook, files, cellNames);
}

const sharedRuns = new Map();

/** Runs a whole notebook, as `runCells` does. Equal calls share one run, so a test of repeatability must use `runCells`. */
export function runBundled(path, ...sets) {
  const key = JSON.stringify([path, sets]);
  if (!sharedRuns.has(key)) sharedRuns.set(key, runCells(undefined, path, ...sets));
  return sharedRuns.get(key);
}

/** Rounds an estimate's value and SE for comparison with a printed pair. */
export function rounded({ value, se }, decimals = 0) {
  return [value, se].map((number) => (number === null ? null : Number(number.toFixed(decimals))));
}
