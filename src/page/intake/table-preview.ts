import { element } from "../../report/html/dom.js";
import { withColumn } from "../../starter/draft.js";
import type { DraftTable } from "../../starter/tables.js";
import { dropDown } from "./drop-down.js";

/** Shows some of a table's rows, with a list over each column that says how it is read. */
export function tablePreview(
  table: DraftTable,
  options: readonly (readonly [column: string, label: string])[],
  rowsShown: number,
  onChange: (table: DraftTable) => void,
): HTMLElement {
  const { label, headers, rows, columns } = table;
  const isMatrix = table.role === "matrix";
  const shown = (isMatrix ? [] : headers).flatMap((header, position) => (header ? [{ header, position }] : []));
  const head = shown.map(({ header }) => {
    const column = Object.keys(columns).find((known) => columns[known]?.includes(header)) ?? "";
    const picker = dropDown(`Read "${header}" of ${label} as`, [["", "–"], ...options], column, (chosen) =>
      onChange(withColumn(table, header, chosen || undefined)),
    );
    return element("th", { scope: "col", class: column ? "read" : undefined }, element("div", {}, header), picker);
  });
  // A workbook's first rows are often days without a catch, which show little.
  const preview = isMatrix
    ? table.content.rows.slice(0, 12)
    : rows
        .slice(0, 60)
        .toSorted((a, b) => countFilledCells(table, b.cells) - countFilledCells(table, a.cells))
        .slice(0, rowsShown)
        .sort((a, b) => a.number - b.number);
  const body = preview.map(({ number, cells }) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, String(number)),
      ...(isMatrix ? cells : shown.map(({ position }) => cells[position] ?? "")).map((cell) => element("td", {}, cell)),
    ),
  );
  return element(
    "div",
    { class: "scroller", tabindex: 0, role: "group", "aria-label": `Some rows of ${label}` },
    element(
      "table",
      {},
      head.length > 0 && element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Row"), ...head)),
      element("tbody", {}, ...body),
    ),
  );
}

function countFilledCells({ headers, columns }: DraftTable, cells: readonly string[]): number {
  return Object.values(columns)
    .flat()
    .filter((header) => cells[headers.indexOf(header)]).length;
}
