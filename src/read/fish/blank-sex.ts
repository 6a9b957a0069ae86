import { normaliseName } from "../../common/words.js";
import { createCodeLookup } from "../column.js";
import type { Reading } from "../questions.js";
import type { TextRow } from "../sheet.js";
import type { TextTable } from "../text-table.js";
import { isUnknown, parseSex } from "../values.js";

/** The rows of a table by what stands in their sex column: each sex that is written, and the blanks. */
interface SexTally {
  readonly written: ReadonlyMap<string, number>;
  readonly blanks: number;
}

/** A run of rows in which one sex is never written. */
interface Stretch {
  readonly first: number;
  readonly last: number;
  readonly written: number;
  readonly blanks: number;
  /** How often a blank is followed by a sex. In a table sorted by sex it hardly ever is. */
  readonly alternations: number;
}

const LEAST_BLANKS = 5;
const CHANCE_OF_A_STRETCH = 0.01;

/** Asks what a blank sex means, since some crews write down one sex and leave the other blank. */
export function askAboutBlankSex(table: TextTable, rows: readonly TextRow[], { ask }: Reading): void {
  const { file, source, layout } = table;
  if (!layout.has("sex") || source.codes?.sex?.[""] !== undefined) return;
  const cellIn = table.cellIn("sex");
  if (rows.every(cellIn)) return;
  const sexIn = createSexReader(table);
  const all = tallySexes(rows, sexIn);
  const finding =
    all.written.size === 1 && all.blanks > rows.length / 10
      ? "only one sex is recorded"
      : all.written.size === 2 && !layout.has("count") && findNeglectedSex(sampledRows(table, rows), sexIn);
  if (!finding) return;
  const text = `${file}, column sex: ${finding}, and a blank counts as unknown though it could be the other.`;
  ask({ source, key: ["codes", "sex", ""], text, answers: ["F", "M", "unknown"], assumed: "unknown" });
}

/** A row's sex: "" for a blank, null for a word that means unknown, and the word itself if it has no code yet. */
type SexReader = (row: TextRow) => string | null;

function createSexReader(table: TextTable): SexReader {
  const [cellIn, lookUpCode] = [table.cellIn("sex"), createCodeLookup(table, "sex")];
  const sexes = new Map<string, string | null>([["", ""]]);
  return (row) => {
    const cell = cellIn(row);
    const known = sexes.get(cell);
    if (known !== undefined) return known;
    const word = lookUpCode(cell) ?? cell;
    const parsed = isUnknown(word) ? null : parseSex(word);
    const sex = parsed === undefined ? normaliseName(word) : parsed;
    sexes.set(cell, sex);
    return sex;
  };
}

function tallySexes(rows: readonly TextRow[], sexIn: SexReader): SexTally {
  const written = new Map<string, number>();
  let blanks = 0;
  for (const row of rows) {
    const sex = sexIn(row);
    if (sex) written.set(sex, (written.get(sex) ?? 0) + 1);
    else if (sex === "") blanks++;
  }
  return { written, blanks };
}

/** A fish that was not measured, where others were, was most likely not sexed either. */
function sampledRows({ layout, cellIn }: TextTable, rows: readonly TextRow[]): readonly TextRow[] {
  if (!layout.has("length")) return rows;
  const lengthIn = cellIn("length");
  return rows.every(lengthIn) || !rows.some(lengthIn) ? rows : rows.filter(lengthIn);
}

/** Describes a sex that is hardly ever written, or that gives way to blanks while the other sex is still written. */
function findNeglectedSex(rows: readonly TextRow[], sexIn: SexReader): string | undefined {
  const { written, blanks } = tallySexes(rows, sexIn);
  if (blanks < LEAST_BLANKS) return undefined;
  const sexed = [...written.values()].reduce((sum, count) => sum + count, 0);
  const opening = `${blanks} of ${rows.length} sexes are blank`;
  for (const [sex, count] of written) {
    const stretch = longestStretchWithout(sex, rows, sexIn);
    const [sexedOutside, blanksOutside] = [sexed - stretch.written, blanks - stretch.blanks];
    // The chance that any of the gaps between fish of this sex would hold so many of the other.
    const chance = (count + 1) * (1 - count / (sexedOutside + 1)) ** stretch.written;
    const blankInside = stretch.blanks / (stretch.blanks + stretch.written);
    const blankOutside = blanksOutside / (blanksOutside + sexedOutside);
    const isReplaced =
      stretch.blanks >= LEAST_BLANKS && stretch.alternations >= 3 && blankInside > 0.2 + 1.5 * blankOutside;
    if (isReplaced && chance < CHANCE_OF_A_STRETCH)
      return `${opening}. Only one sex is written from row ${stretch.first} to row ${stretch.last}, where there is no ${sex}`;
    if (count < sexed / 12 && blanks > sexed / 2)
      return `${opening}. All but ${count} of the ${sexed} that are written are of one sex`;
  }
  return undefined;
}

/** Of the stretches that lack this sex, the one with the most fish of the other. */
function longestStretchWithout(missing: string, rows: readonly TextRow[], sexIn: SexReader): Stretch {
  let longest: Stretch = { first: 0, last: 0, written: 0, blanks: 0, alternations: 0 };
  let [first, written, blanks, alternations, wasBlank] = [0, 0, 0, 0, false];
  const close = (last: number): void => {
    if (written > longest.written) longest = { first, last, written, blanks, alternations };
    first = written = blanks = alternations = 0;
    wasBlank = false;
  };
  let previous = 0;
  for (const row of rows) {
    const sex = sexIn(row);
    if (sex === missing) close(previous);
    else if (sex !== null) {
      first ||= row.number;
      if (sex === "") blanks++;
      else written++;
      if (sex && wasBlank) alternations++;
      wasBlank = sex === "";
      previous = row.number;
    }
  }
  close(previous);
  return longest;
}
