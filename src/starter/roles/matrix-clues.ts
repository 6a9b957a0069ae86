import { at, sum, sumOf } from "../../common/lists.js";
import { recogniseColumn } from "../../read/column-names.js";
import { looksLikeMatrix, splitMatrix } from "../../read/fish/matrix-file.js";
import type { Clue } from "./clue.js";
import { clueIf } from "./clue.js";
import { namesOf } from "./names.js";
import type { TableProfile } from "./profile.js";

const UNMARKED_OR_LOST = /\b(never|not|un(marked|tagged|recovered|seen|caught)|non\w*|missing)\b/i;

/** The evidence that a table of numbers is a recapture matrix, or undefined if it has not the shape of one. */
export function cluesToMatrix({ table, timing }: TableProfile): Clue[] | undefined {
  const { content, headers } = table;
  // A matrix may have a column for the site or the date of each row, but names nothing else.
  const namesOther = headers.some((header, position) =>
    (position > 0 ? /^(count|length|tag|age|sex|year)$/ : /^(length|tag|age|sex|year|history)$/).test(
      recogniseColumn(header) ?? "",
    ),
  );
  if (namesOther || table.columns.history || table.columns.marked || !looksLikeMatrix(content)) return undefined;
  const { header, body } = splitMatrix(content);
  const counts = body.map(({ cells }) => cells.map((cell) => Number(cell.replace(/[, ]/g, "")) || 0));
  const [releases, unmarked] = [counts.slice(0, -1), at(counts, counts.length - 1)];
  const recaptured = sumOf(releases, (row) => sum(row.slice(0, -1)));
  const neverRecovered = sumOf(releases, (row) => row.at(-1) ?? 0);
  const lastLabel = at(body, body.length - 1).label;
  const isLastDated = timing !== undefined && /\d/.test(lastLabel);
  return [
    { points: 1, text: "It holds only counts, laid out as SPAS takes them." },
    ...clueIf(Math.min(neverRecovered, sum(unmarked)) > recaptured / 2 && recaptured > 0, 3),
    ...clueIf(UNMARKED_OR_LOST.test(`${header.at(-1)} ${lastLabel}`), 4),
    ...clueIf(/\b(matrix|spas|darroch)/.test(namesOf(table).join(" ")), 3, "Its name says so."),
    ...clueIf(sum(unmarked) === 0 || neverRecovered === 0, -8),
    ...clueIf(
      counts.flat().every((count) => count <= 1),
      -8,
    ),
    ...clueIf(isLastDated || /total/i.test(lastLabel), -8),
    ...clueIf(
      counts.flat().some((count) => !Number.isInteger(count)),
      -3,
    ),
  ];
}
