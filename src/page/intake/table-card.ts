import { countOf } from "../../common/words.js";
import { button, element } from "../../report/html/dom.js";
import { GUESSED_COLUMNS } from "../../starter/columns.js";
import { withColumn, withRole } from "../../starter/draft.js";
import { type DraftRole, type DraftTable, isRole, ROLE_LABELS } from "../../starter/tables.js";
import { columnWords } from "../../tally/fish-set.js";
import { dropDown } from "./drop-down.js";

const ROWS_PREVIEWED = 3;
const OF_ROLE: Partial<Record<DraftRole, readonly string[]>> = {
  recaptures: ["release_date", "release_site", "release_length", "release_sex"],
  captures: ["marked", "examined", "recaptured"],
  surveys: ["abundance", "se"],
  fecundity: ["eggs"],
};

/** Shows a table's first rows, with its role and the meaning of each column for the user to confirm or change. */
export function tableCard(
  table: DraftTable,
  isInDoubt: boolean,
  onChange: (table: DraftTable) => void,
  onRemove: () => void,
): HTMLElement {
  const { label, role, why, headers, rows, columns } = table;
  const roleChoice = dropDown(
    `What ${label} holds`,
    [...(isInDoubt ? [["", "To be decided"] as const] : []), ...Object.entries(ROLE_LABELS)],
    isInDoubt ? "" : role,
    (chosen) => onChange(isRole(chosen) ? { ...withRole(table, chosen), doubt: undefined } : table),
  );
  const offered = [...GUESSED_COLUMNS, ...(OF_ROLE[role] ?? []), ...Object.keys(columns)];
  const options: [string, string][] = [["", "–"], ...new Map(offered.map((column) => [column, columnWords(column)]))];
  const isMatrix = role === "matrix";
  const shown = (isMatrix ? [] : headers).flatMap((header, position) => (header ? [{ header, position }] : []));
  const head = shown.map(({ header }) => {
    const column = Object.keys(columns).find((known) => columns[known]?.includes(header)) ?? "";
    const picker = dropDown(`Read "${header}" of ${label} as`, options, column, (chosen) =>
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
        .slice(0, ROWS_PREVIEWED)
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
    "section",
    { class: "card", "data-table": label },
    element(
      "div",
      { class: "card-head" },
      element("h3", {}, label),
      roleChoice,
      button(table.sheet === undefined ? "Remove file" : "Remove workbook", onRemove, {
        "aria-label": `Remove ${table.sheet === undefined ? "file" : "workbook"} of ${label}`,
      }),
    ),
    element(
      "p",
      { class: "help" },
      `${countOf(isMatrix ? table.content.rows.length : rows.length, "row")}. ${isInDoubt ? "Its role is asked below." : why}`,
    ),
    (role !== "unused" || isInDoubt) &&
      element(
        "div",
        { class: "scroller", tabindex: 0, role: "group", "aria-label": `Some rows of ${label}` },
        element(
          "table",
          {},
          head.length > 0 && element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Row"), ...head)),
          element("tbody", {}, ...body),
        ),
      ),
  );
}

function countFilledCells({ headers, columns }: DraftTable, cells: readonly string[]): number {
  return Object.values(columns)
    .flat()
    .filter((header) => cells[headers.indexOf(header)]).length;
}
