import { unique } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import { button, element } from "../../report/html/dom.js";
import { GUESSED_COLUMNS } from "../../starter/columns.js";
import { withRole } from "../../starter/draft.js";
import { type DraftRole, type DraftTable, isRole, ROLE_LABELS } from "../../starter/tables.js";
import { columnWords } from "../../tally/fish-set.js";
import { dropDown } from "./drop-down.js";
import { tablePreview } from "./table-preview.js";

const ROWS_PREVIEWED = 3;
const named = (...columns: string[]) => Object.fromEntries(columns.map((column) => [column, columnWords(column)]));

/** The columns that only some roles have, or that they call by other words. */
const OF_ROLE: Partial<Record<DraftRole, Readonly<Record<string, string>>>> = {
  recaptures: named("release_date", "release_site", "release_length", "release_sex"),
  captures: named("marked", "examined", "recaptured"),
  surveys: { year: "year", count: "peak count", abundance: "estimate", se: "SE" },
  fecundity: named("length", "eggs"),
  harvest: { count: "fish taken", se: "SE", period: "period", year: "year" },
};

const HOLD_NO_FISH: readonly DraftRole[] = ["surveys", "fecundity", "harvest"];

/** Shows a table's first rows, with its role and the meaning of each column for the user to confirm or change. */
export function tableCard(
  table: DraftTable,
  isInDoubt: boolean,
  onChange: (table: DraftTable) => void,
  onRemove: () => void,
): HTMLElement {
  const { label, role, why, rows, columns } = table;
  const roleChoice = dropDown(
    `What ${label} holds`,
    [...(isInDoubt ? [["", "To be decided"] as const] : []), ...Object.entries(ROLE_LABELS)],
    isInDoubt ? "" : role,
    (chosen) => onChange(isRole(chosen) ? { ...withRole(table, chosen), doubt: undefined } : table),
  );
  const shownAs = isInDoubt && table.doubt?.roles.includes("harvest") ? "harvest" : role;
  const own = OF_ROLE[shownAs] ?? {};
  const offered = [...(HOLD_NO_FISH.includes(shownAs) ? [] : GUESSED_COLUMNS), ...Object.keys({ ...own, ...columns })];
  const options = unique(offered).map((column) => [column, own[column] ?? columnWords(column)] as const);
  const isMatrix = role === "matrix";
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
    (role !== "unused" || isInDoubt) && tablePreview(table, options, ROWS_PREVIEWED, onChange),
  );
}
