import { memoise } from "../../common/memoise.js";
import { recogniseColumn } from "../column-names.js";
import type { TextGrid } from "../grid.js";
import type { TextRow } from "../sheet.js";
import { SPECIES } from "../species.js";

// This passes over nearly every fish without a regular expression.
const startsWithDigit = (cell: string): boolean => cell.charCodeAt(0) >= 48 && cell.charCodeAt(0) <= 57;

/** Finds a row that names known columns where the header has others, and has typed rows below it. */
export function findLowerHeader({ header, rows }: TextGrid): TextRow | undefined {
  const meaningOf = memoise(recogniseColumn);
  const meanings = header.cells.map(meaningOf);
  const hasDigit = (cell: string): boolean => /\d/.test(cell);
  return rows.find(({ cells }, index) => {
    // The first row may be the rest of the header.
    if (index < 2 || cells.some(startsWithDigit) || cells.some(hasDigit)) return false;
    const named = cells.map((cell) => (cell.length < 25 ? meaningOf(cell) : undefined));
    const next = rows[index + 1];
    return (
      new Set(named.filter(Boolean)).size > 1 &&
      named.some((meaning, position) => cells[position] && meanings[position] && meaning !== meanings[position]) &&
      next !== undefined &&
      !next.formulas &&
      next.cells.some(hasDigit)
    );
  });
}

/** Finds a title over a repeated header that names another species or year than an earlier title does. */
export function findOtherTitle({ title, header, rows }: TextGrid): TextRow | undefined {
  if (title.length === 0) return undefined;
  const isHeader = (row: TextRow | undefined): boolean =>
    row !== undefined && header.cells.every((name, position) => name === (row.cells[position] ?? ""));
  const lower = rows.filter((row, index) => isHeader(rows[index + 1]) && row.cells.filter(Boolean).length === 1);
  const titles = [...title.slice(-1), ...lower];
  // A column of the kind tells the fish apart, and a day's title has a year too.
  const kinds = [
    ...(header.cells.some((name) => /^(species|spp?\b)/i.test(name)) ? [] : [SPECIES]),
    ...(header.cells.some((name) => recogniseColumn(name) === "year") ? [] : [/(?<=^\D*)(19|20)\d\d(?=\D*$)/]),
  ];
  return kinds.flatMap((kind) => {
    const named = titles.flatMap((row) => {
      const [name] = kind.exec(row.cells.join(" ").toLowerCase()) ?? [];
      return name ? [{ row, name: name.replace(/s$/, "") }] : [];
    });
    return named.find(({ name }) => name !== named[0]?.name)?.row ?? [];
  })[0];
}
