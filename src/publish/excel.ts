import { type CellObject, utils, type WorkSheet } from "@e965/xlsx";
import { valueAt } from "../common/paths.js";
import { outlineReport } from "../notebook/outline.js";
import type { Report } from "../notebook/report.js";
import { collectCellNotes } from "../notebook/results.js";
import { NOTE_LABELS } from "../report/blocks.js";
import { type GridCell, tableToGrid } from "../report/grid.js";
import { printable } from "../report/text/layout.js";
import { assumptionRows } from "./assumption-rows.js";
import { describeOpening } from "./opening.js";
import { RELEASE } from "./release.js";
import { cutTo, LONGEST_CELL, workbookBytes } from "./workbook-bytes.js";

const [NARROWEST, WIDEST] = [10, 80];

/** Every cell is typed as text or as a number, so none can be a formula. */
function excelCell(cell: GridCell): CellObject | null {
  if (cell === null) return null;
  if (typeof cell === "string") return { t: "s", v: cutTo(LONGEST_CELL, printable(cell)), z: "@" };
  return {
    t: "n",
    v: cell.value,
    z: `${cell.isPlain ? "0" : "#,##0"}${cell.decimals > 0 ? "." : ""}${"0".repeat(cell.decimals)}`,
  };
}

/** Builds a sheet. The lines above and below the rows overflow their cells, and do not widen a column. */
function buildSheet(
  above: readonly string[],
  rows: readonly (readonly GridCell[])[],
  below: readonly string[] = [],
): WorkSheet {
  const all = [...above.map((line) => [line]), [], ...rows, [], ...below.map((line) => [line])];
  const sheet = utils.aoa_to_sheet(all.map((row) => row.map(excelCell)));
  const displayLength = (cell: GridCell = null): number =>
    typeof cell === "string" ? cell.length : cell ? 1.4 * cell.value.toFixed(cell.decimals).length : 0;
  sheet["!cols"] = (rows[0] ?? []).map((_, column) => ({
    wch: Math.min(WIDEST, Math.max(NARROWEST, ...rows.map((row) => displayLength(row[column]) + 2))),
  }));
  return sheet;
}

/** Builds a workbook with a sheet for each table and its section's warnings, then the assumptions and every note. */
export function excelWorkbook(report: Report): Uint8Array {
  const { parts, labels } = outlineReport(report);
  const tables = parts
    .filter((part) => part.kind === "section")
    .flatMap((placed) =>
      placed.blocks
        .filter((block) => block.kind === "table")
        .map((table) => ({ placed, table, label: labels.get(table) ?? "" })),
    );
  const isSimulated = report.sections.some(
    ({ cell, result }) => cell.id === "data" && valueAt(result, "simulated") === true,
  );
  const caution = isSimulated ? ["These fish are simulated."] : [];
  const book = utils.book_new();
  const addSheet = (name: string, sheet: WorkSheet): void => void utils.book_append_sheet(book, sheet, name);
  const { byline, standing } = describeOpening(report);
  const contents = tables.map(({ placed, table, label }) => [label, placed.cell.title, table.caption]);
  addSheet(
    "Contents",
    buildSheet(
      [report.notebook.title, ...byline, ...standing, `Computed by Escapement ${RELEASE.version}.`, ...caution],
      [["Sheet", "Section", "Caption"], ...contents],
    ),
  );
  for (const { placed, table, label } of tables) {
    const { names, rows } = tableToGrid(table);
    const below = [
      table.footnote ?? [],
      caution,
      placed.alerts.map(({ level, message }) => `${NOTE_LABELS[level]}: ${message}`),
    ].flat();
    addSheet(label, buildSheet([`${label}. ${table.caption}`], [names, ...rows], below));
  }
  const assumptions = assumptionRows(report.notebook).map(({ path, label, value, isDefault }): GridCell[] => {
    const isNumber = String(Number(value)) === value && Number.isFinite(Number(value)) && path !== "title";
    return [
      path,
      label,
      isNumber ? { value: Number(value), decimals: value.split(".")[1]?.length ?? 0, isPlain: true } : value,
      isDefault ? "default" : "notebook",
    ];
  });
  addSheet(
    "Assumptions",
    buildSheet(["The assumptions in force."], [["Key", "Meaning", "Value", "From"], ...assumptions]),
  );
  addSheet(
    "Notes",
    buildSheet(
      ["Every note and warning."],
      [
        ["Section", "Level", "Message"],
        ...collectCellNotes(report).map(({ cell, level, message }) => [cell, NOTE_LABELS[level], message]),
      ],
    ),
  );
  return workbookBytes(book);
}
