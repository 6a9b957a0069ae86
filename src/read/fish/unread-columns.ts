import { sort } from "d3";
import { sumOf } from "../../common/lists.js";
import { joinWords } from "../../common/words.js";
import { headerColumnName, lookAlikes } from "../header.js";
import type { Reading } from "../questions.js";
import { NO_COLUMN } from "../source.js";
import type { TextTable } from "../text-table.js";
import { headersShapedLike } from "./column-shapes.js";
import type { TableRole } from "./fish-rows.js";
import { TRAIT_COLUMNS } from "./fish-rows.js";

/**
 * Asks about the headers or cells that resemble a known column, since a length or a tag left unread would silently
 * change the report. Returns the columns that were offered as answers.
 */
export function askAboutUnreadColumns(
  table: TextTable,
  role: TableRole,
  needsTags: boolean,
  known: readonly string[],
  { ask, notes }: Reading,
): string[] {
  const { file, source, headers, layout } = table;
  const wanted =
    role === "passage" ? ["date"] : [...TRAIT_COLUMNS, ...(role === "samples" ? [] : ["tag", "tag_lost"]), "date"];
  const isFishKnown = [...TRAIT_COLUMNS, "tag", "count", "history"].some((column) => layout.has(column));
  const offered: string[] = [];
  const isTaken = (header: string): boolean =>
    offered.includes(header) || !layout.has(headerColumnName(header)) || known.includes(headerColumnName(header));
  for (const column of wanted.filter((name) => !layout.has(name) && !source.columns?.[name])) {
    const byName = lookAlikes(column, headers, layout, known);
    const isSought =
      column !== "tag" || (needsTags && !["history", "count", "recaptured"].some((name) => layout.has(name)));
    const candidates =
      byName.length > 0 || !isSought ? mostFilledFirst(byName, table) : headersShapedLike(column, table, isTaken);
    if (candidates.length === 0) continue;
    offered.push(...(byName.length > 0 ? byName : candidates.slice(0, 1)));
    const quoted = candidates.map((header) => `"${header}"`);
    const text =
      byName.length > 0
        ? `${file} has no column "${column}", and ${joinWords(quoted)} ${quoted.length > 1 ? "are" : "is"} not read as one.`
        : `${file} has no column "${column}", though ${joinWords(quoted, "or")} could be it.`;
    if (column === "date") notes.info(`${text} To use dates, add columns: {date: …} to its source.`);
    else {
      const isNeeded = column === "tag" ? needsTags : role === "samples" && !isFishKnown;
      const assumed = isNeeded ? undefined : NO_COLUMN;
      const loss = assumed && role !== "samples" && ["length", "sex"].includes(column);
      const consequence = loss ? ` Without it, selectivity by ${column} is untested.` : "";
      ask({ source, key: ["columns", column], text: text + consequence, answers: [...candidates, NO_COLUMN], assumed });
    }
  }
  return offered.map(headerColumnName);
}

function mostFilledFirst(candidates: readonly string[], { headers, rows }: TextTable): string[] {
  const filled = (position: number): number => sumOf(rows, ({ cells }) => (cells[position] ? 1 : 0));
  return sort(candidates, (header) => -filled(headers.indexOf(header)));
}
