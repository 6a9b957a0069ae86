import { sumOf } from "../common/lists.js";
import {
  EUROPEAN,
  isPartialAge,
  isUnreadScale,
  parseAgeMadeDate,
  parseOwnClass,
  parsePaddedAge,
  SUBSCRIPTED,
} from "./age-forms.js";
import { isGilbertRich, looksGilbertRich, notationInHeader, notationOfCells, pairOf } from "./age-notation.js";
import { isNotRecorded } from "./not-recorded.js";
import { AGE_NOTATIONS, type AgeNotation } from "./source.js";
import { AmbiguousValue, BadValue, type ColumnContext, type ColumnType, isUnknown } from "./values.js";

const READ_AS: Record<AgeNotation, string> = {
  european: "European, so that 13 is 1.3",
  "gilbert-rich": "Gilbert-Rich, so that 52 is 1.3",
  years: "plain years",
};

/**
 * Reads ages as European text ("1.3"), plain years ("5") or a class with spawning checks ("2.2s1"). An age that is only
 * partly read is unknown.
 */
export const ageColumn: ColumnType = {
  onBadValue: ["unknown"],
  join: (cells) => (cells.every(isUnknown) ? "" : cells.map((cell) => (isUnknown(cell) ? "x" : cell)).join(".")),
  reader: (context) => {
    const { cells, note } = context;
    // 1.10 is ten years at sea, unless its column shows two decimals throughout.
    const isPadded = cells.some((cell) => !EUROPEAN.test(cell) && parsePaddedAge(cell));
    const unpad = (text: string): string => (isPadded && parsePaddedAge(text)) || text;
    const readFullAge = createAgeReader({ ...context, cells: cells.map(unpad) });
    return (text) => {
      if (isNotRecorded(text)) return null;
      if (isPartialAge(text)) {
        note("partial ages, such as 2.x or M3, count as unaged.");
        return null;
      }
      if (isUnreadScale(text)) {
        note("a laboratory's codes for a scale that it could not read, such as RG or E4, count as unaged.");
        return null;
      }
      const ownClass = parseOwnClass(text);
      if (ownClass) return ownClass;
      if (unpad(text) !== text) note("ages with further decimals, such as 1.30, are read with one.");
      if (/^\d+\+$/.test(text)) note(`an age with a plus, such as 3+, is read as that many years.`);
      return readFullAge(unpad(text));
    };
  },
};

function createAgeReader(context: ColumnContext): (text: string) => string {
  const { source, cells, header, note } = context;
  const dotted = cells.filter((cell) => EUROPEAN.test(cell));
  const hasEuropean = dotted.some((cell) => !/[.,]0$/.test(cell)) || cells.some((cell) => parseOwnClass(cell));
  const named = notationInHeader(header);
  const isDottedGilbertRich = named === "gilbert-rich" && dotted.every((cell) => isGilbertRich(pairOf(cell) ?? 0));
  const ofPairs = named ?? notationOfCells(cells);
  const hasPairs = cells.some((cell) => /^\d\d$/.test(cell));
  // A spreadsheet drops the zeros of 03 and 04, which are all the ages of chum salmon.
  const hasOnlyDigits = !hasEuropean && !hasPairs && cells.some((cell) => /^\d$/.test(cell));
  if (!source.ages) doubtNotation(context, named, dotted, hasOnlyDigits);

  const notationOf = (text: string): AgeNotation => {
    if (SUBSCRIPTED.test(text)) return "gilbert-rich";
    if (/^\d\d$/.test(text) || (!hasEuropean && /^\d\.0$/.test(text))) {
      const notation = text.includes(".") ? named : ofPairs;
      if (!notation) throw ambiguity(text);
      note(
        `the ages are read as ${READ_AS[notation]}, ${named ? "as the header says" : "since only that fits them all"}.`,
      );
      return notation;
    }
    if (isDottedGilbertRich && /^\d\D\d$/.test(text)) {
      note("ages such as 5.2 are read as Gilbert-Rich, as the header says.");
      return "gilbert-rich";
    }
    if (hasPairs && ofPairs) return ofPairs === "gilbert-rich" && EUROPEAN.test(text) ? "european" : ofPairs;
    return !hasEuropean && /^(\d|\d{3}|\d+\+)$/.test(text) ? "years" : "european";
  };
  return (text) => {
    const notation = source.ages ?? notationOf(text);
    if (notation === "european" && hasOnlyDigits && /^\d$/.test(text)) {
      note("ages such as 3 are read as 0.3, which has lost its zero.");
      return `0.${text}`;
    }
    const age = parseAge(text, notation);
    if (age === undefined) throw unreadable(text, notation, cells);
    return age;
  };
}

/** Doubts a column that can be read as it stands, but is likelier to mean something else. */
function doubtNotation(
  { cells, doubt }: ColumnContext,
  named: AgeNotation | undefined,
  dotted: readonly string[],
  hasOnlyDigits: boolean,
): void {
  if (named === "european" && hasOnlyDigits) {
    const text =
      "ages such as 3 are read as plain years, though the header says European, and 03 may have lost its zero.";
    doubt?.({ key: "ages", text, answers: ["european", "years"], assumed: "years" });
  } else if (!named && looksGilbertRich(dotted.map((cell) => pairOf(cell) ?? 0)) && !cells.some(parseOwnClass)) {
    const text = `ages such as ${dotted.toSorted().at(-1)} are read as European, though they would be long in fresh water and all could be Gilbert-Rich.`;
    doubt?.({ key: "ages", text, answers: ["european", "gilbert-rich"], assumed: "european" });
  }
}

function ambiguity(text: string): AmbiguousValue {
  const [first, second] = text;
  const gilbertRich = isGilbertRich(Number(text)) ? `, Gilbert-Rich ${text}` : "";
  const readings = second === "." ? `a European age or ${first}` : `${first}.${second}${gilbertRich} or ${text}`;
  return new AmbiguousValue(`could be ${readings} years.`, "ages", AGE_NOTATIONS);
}

function parseAge(text: string, notation: AgeNotation): string | undefined {
  if (notation === "years") {
    const years = /^(\d{1,3})(\+|[.,]0| ?(y|yrs?|years?))?$/i.exec(text)?.[1];
    return years && String(Number(years));
  }
  const [first, second] = (SUBSCRIPTED.exec(text) ?? EUROPEAN.exec(text) ?? /^(\d) ?[-/:.]? ?(\d)$/.exec(text) ?? [])
    .slice(1)
    .filter(Boolean)
    .map((digits) => Number(digits.normalize("NFKC")));
  if (first === undefined) return undefined;
  if (notation === "european") return SUBSCRIPTED.test(text) ? undefined : `${first}.${second}`;
  return second && second <= first ? `${second - 1}.${first - second}` : undefined;
}

const EXPECTED: Record<AgeNotation, string> = {
  european: "a European age such as 1.3",
  "gilbert-rich": "a Gilbert-Rich age such as 52",
  years: "an age in whole years",
};

function unreadable(text: string, notation: AgeNotation, cells: readonly string[]): BadValue {
  const date = notation === "years" ? undefined : parseAgeMadeDate(text);
  if (date) {
    // The spreadsheet may have put either the day or the month first. Most fish spend longer at sea than in fresh water.
    const isMonthSmaller =
      sumOf(cells, (cell) => parseAgeMadeDate(cell)?.reduce((month, day) => day - month) ?? 0) >= 0;
    const [first, second] = isMonthSmaller === (notation === "european") ? date : date.toReversed();
    const likely = notation === "european" ? `${first}.${second}` : `${first}${second}`;
    return new BadValue(`is a date, which a spreadsheet probably made of the age ${first}-${second}.`, likely);
  }
  const bare = text.replace(/[?*'"()]/g, "").trim();
  const lostZero = cells.some((cell) => /^\d\d$/.test(cell)) ? `0.${text}` : `${text}.0`;
  const likely = notation === "european" && /^[1-5]$/.test(text) ? lostZero : bare;
  const isLikely = likely !== text && !/^([3-5]\.0|\d\d)$/.test(likely) && parseAge(likely, notation) !== undefined;
  return new BadValue(`is not ${EXPECTED[notation]}.`, isLikely ? likely : undefined);
}
