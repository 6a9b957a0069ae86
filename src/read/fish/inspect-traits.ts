import { median } from "d3";
import { unique } from "../../common/lists.js";
import { formatNumber } from "../../common/numbers.js";
import { joinFirstFew, joinWords } from "../../common/words.js";
import { parseLengthKind, parseLengthUnit } from "../column-names.js";
import { placeOfRows, type Reading } from "../questions.js";
import { numberIn, type TypedTable } from "../table.js";
import { LONGEST_SALMON, plausibleLengths } from "./length-range.js";

// Adult salmon in cm and smolts in mm both fall below this length, so the unit of shorter fish is in doubt.
const GREATEST_IN_CM = 130;
// Not even sturgeon have a median length beyond this.
const GREATEST_MEDIAN = 2500;
// No salmon spends more than eight winters in fresh water or seven at sea, or more than twelve in all.
const MOST_WINTERS = { freshwater: 8, ocean: 7, inAll: 12 };

/** Points to the lengths and ages that look like mistakes. */
export function inspectTraits(table: TypedTable, reading: Reading): void {
  const ages = unique(table.columns.get("age") ?? []).filter((age) => typeof age === "string");
  inspectLengths(table, ages, reading);
  inspectAges(table, ages, reading);
}

/** Flags lengths that look like mistakes, and asks about a unit that may not be the one assumed. */
function inspectLengths(table: TypedTable, ages: readonly string[], { ask }: Reading): void {
  const { file, source, rows, ledger, headers } = table;
  const typical = median(rows, (row) => (row.count > 0 ? numberIn(row, "length") : null));
  if (typical === undefined) return;
  const unit = parseLengthUnit(headers.get("length") ?? "");
  const doubt = source.length?.unit ? undefined : doubtUnit(typical, unit, () => holdsAdults(table, ages));
  if (doubt) {
    const text = `${file}, column length: lengths are near ${formatNumber(typical)}${doubt}`;
    ask({ source, key: ["length", "unit"], text, answers: ["mm", "cm", "in"], assumed: unit ?? "mm" });
  }
  const lengths = unique(table.columns.get("length") ?? []).filter((length) => typeof length === "number");
  const [least, greatest] = plausibleLengths(lengths, typical);
  // One doubt about the unit stands for all the lengths that it makes too great.
  const longest = !doubt && typical > GREATEST_MEDIAN ? LONGEST_SALMON : greatest;
  for (const row of rows) {
    const length = numberIn(row, "length");
    if (length === null || (length >= least && length <= longest)) continue;
    ledger.flag(
      "length",
      row.number,
      `A length of ${formatNumber(length)} mm, where the median is ${formatNumber(typical)}.`,
    );
  }
}

function doubtUnit(typical: number, unit: string | undefined, areAdults: () => boolean): string | undefined {
  if (typical < GREATEST_IN_CM && !unit) return ", and are read as mm though they could be cm.";
  if (typical < GREATEST_IN_CM && unit === "mm" && areAdults())
    return ", and are read as mm, as the header says, though for adult fish they could be cm.";
  if (typical > LONGEST_SALMON && unit && unit !== "mm")
    return ` mm when read as ${unit}, as the header says, so they could be in a smaller unit.`;
  return undefined;
}

/** Smolts have spent no winter at sea, and cannot be sexed by eye. */
function holdsAdults({ rows }: TypedTable, ages: readonly string[]): boolean {
  if (ages.length > 0) return ages.some((age) => /\.[1-9]|SW/.test(age));
  return rows.filter((row) => row.get("sex")).length > rows.length / 2;
}

function inspectAges({ file, rows }: TypedTable, ages: readonly string[], { notes }: Reading): void {
  const doubtful = ages.filter((age) => isBeyondSalmon(age) || isMissingValueCode(age, ages));
  if (doubtful.length === 0) return;
  const numbers = rows.flatMap((row) => (doubtful.includes(String(row.get("age"))) ? row.number : []));
  notes.warn(
    "implausible-age",
    `${placeOfRows(file, numbers)}, column age: no salmon reaches the age of ${joinFirstFew(doubtful)}, but it is used as it stands. ` +
      "Correct it, or, if it stands for a scale that was not read, give it a code of unknown.",
  );
}

function isBeyondSalmon(age: string): boolean {
  const [freshwater = 0, ocean = 0] = /^(\d+)\.(\d+)/.exec(age)?.slice(1).map(Number) ?? [];
  return freshwater > MOST_WINTERS.freshwater || ocean > MOST_WINTERS.ocean || freshwater + ocean > MOST_WINTERS.inAll;
}

/** Some fish live for a century, so plain years are doubted only where 99 or 999 stands far beyond the rest. */
function isMissingValueCode(age: string, ages: readonly string[]): boolean {
  return age === "999" || (age === "99" && !ages.some((other) => Number(other) > 50 && Number(other) < 99));
}

/**
 * Warns if the tables hold different kinds of length. Fork length is some 10% more than mid-eye length, which the tests
 * would take for selectivity.
 */
export function warnOfMixedLengths(tables: readonly TypedTable[], { notes }: Reading): void {
  const kinds = tables.flatMap(({ file, source, headers }) => {
    const kind = parseLengthKind(headers.get("length") ?? "");
    return kind && source.length?.slope === undefined && source.length?.intercept === undefined ? [{ file, kind }] : [];
  });
  if (unique(kinds.map(({ kind }) => kind)).length < 2) return;
  notes.warn(
    "mixed-length-kinds",
    `The lengths are of different kinds: ${joinWords(kinds.map(({ file, kind }) => `${kind} in ${file}`))}. ` +
      "Turn one into the other with length: {intercept: …, slope: …} in its source.",
  );
}
