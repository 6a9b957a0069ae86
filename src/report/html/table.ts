import { isEqual } from "../../common/equal.js";
import { at } from "../../common/lists.js";
import type { Action, Column, Entry, Table } from "../blocks.js";
import type { ApplyEdits } from "../controls.js";
import { entryText } from "../format.js";
import { numberedCaption } from "./captions.js";
import { button, type Child, element, setAttributes } from "./dom.js";
import { offerDownloads } from "./downloads.js";

const LONGEST_UNBROKEN_LABEL = 16;

/** The table that each element now shows. Its buttons look there, since `updateTable` keeps them. */
const shownTables = new WeakMap<Element, Table>();

const SEAMS = { rows: "between-rows", columns: "between-columns" } as const;

export function tableElement(table: Table, edit?: ApplyEdits): HTMLElement {
  const { caption, columns, rows, totals = [], footnote } = table;
  const { poolButtons, actions } = edit ? table : { poolButtons: undefined, actions: undefined };
  const current = (): Table => shownTables.get(root) ?? table;
  const poolButton = (axis: keyof typeof SEAMS, before: number): Child => {
    const poolOf = (shown: Table["poolButtons"]) => shown?.[axis].find((pool) => pool.before === before);
    const { label } = poolOf(poolButtons) ?? {};
    const pool = (): void => void edit?.(poolOf(current().poolButtons)?.edits ?? []);
    return label && button("", pool, { class: `seam ${SEAMS[axis]}`, "aria-label": label, title: label });
  };
  // The watch key includes the table's shape, because in another shape the same position holds a different quantity.
  const identity = `${caption} ${rows.length} ${columns.length}`;
  const alignment = (index: number): string => (index === 0 || columns[index]?.words ? "words" : "number");
  const cellElement = (entry: Entry, row: number, column: number): HTMLElement =>
    column === 0 && entry !== ""
      ? element(
          "th",
          { scope: "row", class: isLong(entry) ? "words" : "words unbroken" },
          entryText(entry),
          poolButton("rows", row),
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
    element("th", { scope: "col", class: alignment(index) }, label, poolButton("columns", index - 1)),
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
  const root = element(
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
    edit && offerDownloads(caption, { table: current }),
  );
  if (edit) shownTables.set(root, table);
  return root;
}

function isLong(entry: Entry): boolean {
  return entryText(entry).length > LONGEST_UNBROKEN_LABEL;
}

/** Gives all that a table's elements depend on, but for the words in its cells and on its pool buttons. */
function shapeOf({ caption, columns, rows, totals, footnote, poolButtons }: Table): unknown {
  return [
    [caption, totals, footnote],
    columns.map(({ group, words }) => [group, words]),
    rows.map(([name = "", ...entries]) => [name === "", isLong(name), entries.map(pathOf)]),
    Object.values(poolButtons ?? {}).map((pools) => pools.map(({ before }) => before)),
  ];
}

function pathOf(entry: Entry): string | undefined {
  return typeof entry === "string" ? undefined : entry.path;
}

function setWords(cell: Element | undefined, text: string): void {
  const words = cell?.firstChild;
  if (words && words.nodeValue !== text) words.nodeValue = text;
}

/**
 * Makes a live table show another of the same shape by changing only its words, which is several times quicker than
 * building it again. Tells whether it could.
 */
export function updateTable(root: Element, next: Table): boolean {
  const [shown, grid] = [shownTables.get(root), root.querySelector("table")];
  if (!shown || !grid || shown.actions || next.actions || !isEqual(shapeOf(shown), shapeOf(next))) return false;
  shownTables.set(root, next);
  const heads = grid.tHead?.lastElementChild?.children;
  for (const [index, { label }] of next.columns.entries()) setWords(heads?.[index], label);
  for (const [row, entries] of next.rows.entries()) {
    const cells = grid.tBodies[0]?.children[row]?.children;
    for (const [column, entry] of entries.entries()) setWords(cells?.[column], entryText(entry));
  }
  // The buttons between the columns stand in the head, and so come first.
  const pools = [...(next.poolButtons?.columns ?? []), ...(next.poolButtons?.rows ?? [])];
  for (const [index, seam] of [...grid.querySelectorAll<HTMLElement>(".seam")].entries()) {
    const { label } = at(pools, index);
    if (seam.title !== label) setAttributes(seam, { "aria-label": label, title: label });
  }
  return true;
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
