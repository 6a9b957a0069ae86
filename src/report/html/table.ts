import type { Action, Column, Entry, PoolButton, Table } from "../blocks.js";
import type { ApplyEdits } from "../controls.js";
import { entryText } from "../format.js";
import { button, type Child, element } from "./dom.js";
import { offerDownloads } from "./downloads.js";

const LONGEST_UNBROKEN_LABEL = 16;

export function numberedCaption(kind: "Table" | "Figure", caption: string): Child[] {
  return [element("b", { "data-numbered": kind }), " ", caption];
}

/** Writes each label, as "Table 3", at the start of the next caption within the root. */
export function numberCaptions(root: Element, labels: readonly (string | undefined)[]): void {
  for (const [index, place] of [...root.querySelectorAll("[data-numbered]")].entries()) {
    const label = labels[index];
    if (!label || place.textContent === `${label}.`) continue;
    place.textContent = `${label}.`;
    place.id = anchorId(label);
  }
}

export function anchorId(label: string): string {
  return label.toLowerCase().replace(" ", "-");
}

export function tableElement(table: Table, edit?: ApplyEdits): HTMLElement {
  const { caption, columns, rows, totals = [], footnote } = table;
  const { poolButtons, actions } = edit ? table : { poolButtons: undefined, actions: undefined };
  const poolButton = (list: readonly PoolButton[] | undefined, before: number, axis: string): Child => {
    const pool = list?.find((candidate) => candidate.before === before);
    return (
      pool &&
      button("", () => void edit?.(pool.edits), { class: `seam ${axis}`, "aria-label": pool.label, title: pool.label })
    );
  };
  // The watch key includes the table's shape, because in another shape the same position holds a different quantity.
  const identity = `${caption} ${rows.length} ${columns.length}`;
  const alignment = (index: number): string => (index === 0 || columns[index]?.words ? "words" : "number");
  const cellElement = (entry: Entry, row: number, column: number): HTMLElement =>
    column === 0 && entry !== ""
      ? element(
          "th",
          { scope: "row", class: entryText(entry).length > LONGEST_UNBROKEN_LABEL ? "words" : "words unbroken" },
          entryText(entry),
          poolButton(poolButtons?.rows, row, "between-rows"),
        )
      : element(
          "td",
          {
            class: alignment(column),
            "data-watch": `${identity} ${row} ${column}`,
            "data-result": edit && typeof entry !== "string" && entry.path,
          },
          entryText(entry),
        );

  const labels = columns.map(({ label }, index) =>
    element(
      "th",
      { scope: "col", class: alignment(index) },
      label,
      poolButton(poolButtons?.columns, index - 1, "between-columns"),
    ),
  );
  const body = rows.map((entries, row) =>
    element(
      "tr",
      { class: totals.includes(row) ? "total" : undefined },
      ...entries.map((entry, column) => cellElement(entry, row, column)),
      actions && element("td", { class: "screen-only" }, actionButton(actions[row], edit)),
    ),
  );
  const canPool = Boolean(poolButtons && poolButtons.rows.length + poolButtons.columns.length > 0);
  return element(
    "div",
    { class: canPool ? "table poolable" : "table" },
    element("p", { class: "caption" }, ...numberedCaption("Table", caption)),
    element(
      "div",
      { class: "scroller", tabindex: 0, role: "group", "aria-label": caption },
      element(
        "table",
        { "aria-label": caption, style: `--columns: ${columns.length}` },
        element(
          "thead",
          {},
          groupRow(columns),
          element("tr", {}, ...labels, actions && element("td", { class: "screen-only" })),
        ),
        element("tbody", {}, ...body),
      ),
    ),
    Boolean(footnote) && element("p", { class: "footnote" }, footnote),
    canPool && element("p", { class: "hint" }, "Click a + between two strata to pool them."),
    edit && offerDownloads(caption, { table }),
  );
}

function actionButton(action: Action | undefined, edit?: ApplyEdits): Child {
  return action && button(action.label, () => void edit?.(action.edits), { "aria-label": action.description });
}

function groupRow(columns: readonly Column[]): Child {
  if (columns.every(({ group }) => group === undefined)) return undefined;
  const cells = columns.map(({ group }, index) => {
    if (group === undefined) return element("td");
    const colspan = columns.filter((column) => column.group === group).length;
    return (
      group !== columns[index - 1]?.group && element("th", { scope: "colgroup", colspan }, element("span", {}, group))
    );
  });
  return element("tr", { class: "groups" }, ...cells);
}
