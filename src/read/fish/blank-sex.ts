import { totalCount } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { createCodeLookup } from "../column.js";
import { isNotRecorded } from "../not-recorded.js";
import type { Reading } from "../questions.js";
import type { TextRow } from "../sheet.js";
import type { TextTable } from "../text-table.js";
import { isUnknown, parseSex } from "../values.js";

/** A run of rows in which one sex is never written. */
interface Stretch {
  first: number;
  last: number;
  /** The fish of the other sex. */
  written: number;
  blanks: number;
  /** How often a blank is followed by a sex. In a table sorted by sex it hardly ever is. */
  alternations: number;
}

/** What is known of one sex, as the rows are read in order. */
interface SexRecord {
  readonly sex: string;
  count: number;
  readonly sinceLast: Stretch;
  /** Of the stretches that lack this sex, the one with the most fish of the other. */
  longest: Stretch;
}

const NO_STRETCH: Readonly<Stretch> = { first: 0, last: 0, written: 0, blanks: 0, alternations: 0 };
const LEAST_BLANKS = 5;
const CHANCE_OF_A_STRETCH = 0.01;

/** Asks what a blank sex means, since some crews write down one sex and leave the other blank. */
export function askAboutBlankSex(table: TextTable, rows: readonly TextRow[], { ask }: Reading): void {
  const { file, source, layout } = table;
  if (!layout.has("sex") || source.codes?.sex?.[""] !== undefined) return;
  const cells = rows.map(table.cellIn("sex"));
  if (!cells.includes("")) return;
  const sexOf = new Map([...new Set(cells)].map(createSexReader(table)));
  const sexes = [...new Set(sexOf.values())].filter((sex): sex is string => Boolean(sex));
  const finding =
    sexes.length === 1
      ? cells.filter((cell) => cell === "").length > rows.length / 10 && "only one sex is recorded"
      : sexes.length === 2 && !layout.has("count") && findNeglectedSex(recordSexes(table, rows, cells, sexOf, sexes));
  if (!finding) return;
  const text = `${file}, column sex: ${finding}, and a blank counts as unknown though it could be the other.`;
  ask({ source, key: ["codes", "sex", ""], text, answers: ["F", "M", "unknown"], assumed: "unknown" });
}

/** Pairs a cell with its sex: "" for a blank, null for unknown, and the word itself if it has no code yet. */
function createSexReader(table: TextTable): (cell: string) => [string, string | null] {
  const lookUpCode = createCodeLookup(table, "sex");
  return (cell) => {
    if (cell === "") return [cell, ""];
    const word = lookUpCode(cell) ?? cell;
    const parsed = isUnknown(word) || isNotRecorded(word) ? null : parseSex(word);
    return [cell, parsed === undefined ? normaliseName(word) : parsed];
  };
}

function recordSexes(
  { layout, cellIn }: TextTable,
  rows: readonly TextRow[],
  cells: readonly string[],
  sexOf: ReadonlyMap<string, string | null>,
  sexes: readonly string[],
): { records: SexRecord[]; blanks: number } {
  const lengthIn = layout.has("length") && rows.some(cellIn("length")) ? cellIn("length") : undefined;
  const records = sexes.map((sex) => ({ sex, count: 0, sinceLast: { ...NO_STRETCH }, longest: NO_STRETCH }));
  let [blanks, wasBlank] = [0, false];
  rows.forEach((row, index) => {
    const sex = sexOf.get(cells[index] ?? "");
    // A fish that was not measured, where others were, was most likely not sexed either.
    if (sex === null || (sex === "" && lengthIn?.(row) === "")) return;
    if (sex === "") blanks++;
    for (const record of records) {
      if (sex === record.sex) {
        record.count++;
        closeStretch(record);
        continue;
      }
      const stretch = record.sinceLast;
      stretch.first ||= row.number;
      stretch.last = row.number;
      if (sex === "") stretch.blanks++;
      else stretch.written++;
      if (sex && wasBlank) stretch.alternations++;
    }
    wasBlank = sex === "";
  });
  records.forEach(closeStretch);
  return { records, blanks };
}

function closeStretch(record: SexRecord): void {
  const stretch = record.sinceLast;
  if (stretch.written > record.longest.written) record.longest = { ...stretch };
  stretch.first = stretch.written = stretch.blanks = stretch.alternations = 0;
}

/** Describes a sex that is hardly ever written, or that gives way to blanks while the other sex is still written. */
function findNeglectedSex({ records, blanks }: ReturnType<typeof recordSexes>): string | undefined {
  if (blanks < LEAST_BLANKS) return undefined;
  const sexed = totalCount(records);
  const opening = `${blanks} of ${blanks + sexed} sexes are blank`;
  for (const { sex, count, longest: stretch } of records) {
    const [sexedOutside, blanksOutside] = [sexed - stretch.written, blanks - stretch.blanks];
    // The chance that any of the gaps between fish of this sex would hold so many of the other.
    const chance = (count + 1) * (1 - count / (sexedOutside + 1)) ** stretch.written;
    const blankInside = stretch.blanks / (stretch.blanks + stretch.written);
    const blankOutside = blanksOutside / (blanksOutside + sexedOutside);
    const isReplaced =
      stretch.blanks >= LEAST_BLANKS && stretch.alternations >= 3 && blankInside > 0.2 + 1.5 * blankOutside;
    if (isReplaced && chance < CHANCE_OF_A_STRETCH)
      return `${opening}. No ${sex} is written from row ${stretch.first} to row ${stretch.last}, where one sex still is`;
    if (count < sexed / 12 && blanks > sexed / 2)
      return `${opening}. All but ${count} of the ${sexed} that are written are of one sex`;
  }
  return undefined;
}
