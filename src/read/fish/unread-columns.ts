import { sort } from "d3";
import { sumOf } from "../../common/lists.js";
import { joinWords } from "../../common/words.js";
import { headerColumnName, lookAlikes } from "../header.js";
import type { Question, Reading } from "../questions.js";
import { NO_COLUMN } from "../source.js";
import type { TextTable } from "../text-table.js";
import { headersShapedLike } from "./column-shapes.js";
import type { TableRole } from "./fish-rows.js";
import { TRAIT_COLUMNS } from "./fish-rows.js";

const UNTESTED = "Selectivity by a length or sex that is not read goes untested.";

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
  const hasNoUseForTags = role === "samples" || layout.has("history") || layout.has("recaptured");
  const wanted =
    role === "passage" ? ["date"] : [...TRAIT_COLUMNS, ...(hasNoUseForTags ? [] : ["tag", "tag_lost"]), "date"];
  const isFishKnown = [...TRAIT_COLUMNS, "tag", "count", "history"].some((column) => layout.has(column));
  const offered: string[] = [];
  const questions: Question[] = [];
  const isTaken = (header: string): boolean =>
    offered.includes(header) || !layout.has(headerColumnName(header)) || known.includes(headerColumnName(header));
  // Two columns of the very name have been asked about already.
  const isUnread = (column: string): boolean =>
    !layout.has(column) && !source.columns?.[column] && !headers.map(headerColumnName).includes(column);
  const isSought = (column: string): boolean =>
    !layout.has("history") && (column !== "tag" || (needsTags && !layout.has("count")));
  for (const column of wanted.filter(isUnread)) {
    const byName = mostFilledFirst(lookAlikes(column, headers, layout, known), table);
    const candidates = byName.length === 0 && isSought(column) ? headersShapedLike(column, table, isTaken) : byName;
    if (candidates.length === 0) continue;
    offered.push(...(byName.length > 0 ? byName : candidates.slice(0, 1)));
    const quoted = candidates.map((header) => `"${header}"`);
    const text =
      byName.length > 0
        ? `${file} has no column "${column}", and ${joinWords(quoted)} ${quoted.length > 1 ? "are" : "is"} not read as one.`
        : `${file}: ${joinWords(quoted, "or")} could be the ${column}.`;
    if (column === "date") notes.info(`${text} To use dates, add columns: {date: …} to its source.`);
    else {
      const isTested = role !== "samples" && ["length", "sex"].includes(column);
      // The tag is sought last, among the columns that are left, but matters most.
      questions[column === "tag" ? "unshift" : "push"]({
        source,
        key: ["columns", column],
        text: isTested ? `${text} ${UNTESTED}` : text,
        answers: [...candidates, NO_COLUMN],
        assumed: column === "tag" && needsTags ? undefined : NO_COLUMN,
        isGrave: role === "samples" && !isFishKnown,
      });
    }
  }
  for (const question of questions) ask(question);
  return offered.map(headerColumnName);
}

function mostFilledFirst(candidates: readonly string[], { headers, rows }: TextTable): string[] {
  const filled = (position: number): number => sumOf(rows, ({ cells }) => (cells[position] ? 1 : 0));
  return sort(candidates, (header) => -filled(headers.indexOf(header)));
}
