import { createCodeLookup } from "../column.js";
import type { TextRow } from "../sheet.js";
import type { TextTable } from "../text-table.js";
import { AND, isNumbered } from "./tags.js";

const UNUSED =
  /^\W*(tag (\S*\d\S* )?(was |is )?)?(void(ed)?|(not|never) (used|applied|deployed|put out)|unused|skipped|spare)\b(?! (for|in|scales?|lengths?)\b)/i;
// In the second event a broken tag is on a fish.
const SPOILT =
  /\b(tag (was |is )?(broke|broken|bent|destroyed|discarded|dropped|wasted|misfired|defective)|(broke|broken|bent|bad|defective|dropped|wasted) tag|misfired?|(broke|jammed) in (the )?gun)\b/i;
const ABOUT_A_FISH = /\b(tags?|tagged|recap\w*|mark\w*|clip\w*|punch\w*|fish|carcass\w*|lost|floy|pit|radio)\b/i;
const COLOUR = /\b(red|orange|yellow|green|blue|purple|pink|white|grey|gray|black|brown)\b/i;
// A word that many rows have describes a column, as "not used" may an anaesthetic.
const GREATEST_SHARE = 0.2;

/**
 * Leaves out the rows whose tag is void or is a remark, where they have no length, sex or age. A row that has such
 * words but may still be a fish is flagged.
 */
export function withoutFalseTags(
  table: TextTable,
  rows: readonly TextRow[],
  traits: readonly number[],
  role: "marks" | "examined" | "captures",
): readonly TextRow[] {
  const { ledger, headers } = table;
  const [tagIn, lookUpCode] = [table.cellIn("tag"), createCodeLookup(table, "tag")];
  const isMeasured = ({ cells }: TextRow): boolean =>
    traits.some((position) => /[1-9\p{L}]/u.test(cells[position] ?? "") && !UNUSED.test(cells[position] ?? ""));
  const verdicts = new Map<string, boolean>();
  const saysVoid = (cell: string): boolean => {
    // Most cells are short codes, or numbers and dates, which sort before the letters.
    if (cell.length < 4 || (cell < "A" && !cell.includes(" ") && cell >= "0")) return false;
    if (!verdicts.has(cell)) verdicts.set(cell, UNUSED.test(cell) || (role === "marks" && SPOILT.test(cell)));
    return verdicts.get(cell) === true;
  };
  const voided = new Map<TextRow, number>();
  const wordy: TextRow[] = [];
  for (const row of rows) {
    const tag = tagIn(row);
    if (tag === "") continue;
    const position = role === "examined" ? -1 : row.cells.findIndex(saysVoid);
    if (position < 0 && !tag.includes(" ")) continue;
    if (lookUpCode(tag) !== undefined) continue;
    if (position >= 0) voided.set(row, position);
    else if (isNumbered(tag) && !tag.includes(AND) && /\p{L}{3}/u.test(tag)) wordy.push(row);
  }
  const reasons = new Map<TextRow, string>();
  const doubt = ({ number, cells }: TextRow, position: number): void =>
    ledger.flag("doubtfulFish", number, `Under "${headers[position]}" it has "${cells[position]}".`);
  const measured = [...voided.keys()].filter(isMeasured);
  const isCommon = (count: number): boolean => count > Math.max(2, GREATEST_SHARE * rows.length);
  if (!isCommon(measured.length) && (traits.length > 0 || !isCommon(voided.size))) {
    for (const [row, position] of voided) {
      const cell = row.cells[position] ?? "";
      if (!isMeasured(row)) reasons.set(row, "is a tag that was not used");
      else if (/\b(tag|void)/i.test(cell) && isNumbered(tagIn(row)) && !/\b(re-?tagged|replaced|new tag)/i.test(cell))
        doubt(row, position);
    }
  }
  // A tag can have words, as "dark green 12" has, but then other tags have them too.
  const wordsOf = (row: TextRow): string =>
    tagIn(row)
      .toLowerCase()
      .replace(/\P{L}+/gu, " ")
      .trim();
  const tagWords = new Set(wordy.filter(isMeasured).map(wordsOf));
  const remarks = wordy.filter(
    (row) => wordsOf(row).includes(" ") && !tagWords.has(wordsOf(row)) && !COLOUR.test(tagIn(row)),
  );
  for (const row of isCommon(remarks.length) ? [] : remarks) {
    if (traits.length > 0 && !ABOUT_A_FISH.test(tagIn(row))) reasons.set(row, "has a remark in place of a tag");
    else doubt(row, Math.max(0, row.cells.indexOf(tagIn(row))));
  }
  return reasons.size > 0 ? ledger.keep(rows, (row) => reasons.get(row)) : rows;
}
