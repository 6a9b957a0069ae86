import { sort } from "d3";
import { at } from "../../common/lists.js";
import { headerWords, recogniseColumn } from "../../read/column-names.js";
import {
  areDates,
  areRowNumbers,
  couldBeValues,
  headersShapedLike,
  isForeignHeader,
} from "../../read/fish/column-shapes.js";
import { isNumbered } from "../../read/fish/tags.js";
import type { FoundTable } from "../tables.js";
import { cellsUnder, someCellsUnder } from "../tables.js";

/** The headers that probably hold each known column, whether or not the user is still to be asked. */
export type LikelyColumns = Readonly<Record<string, readonly string[] | undefined>>;

const NO_CATCH_DATE = /\b(entered|entry|modified|updated|created|edited|aged|read|received|stamp)\b/;
const JUDGED_BY_CELLS = ["length", "sex", "age", "tag"];

export function findLikelyColumns(tables: readonly FoundTable[]): LikelyColumns[] {
  const named = tables.map(likelyByHeader);
  const identifiers = tables.map((table, index) => {
    const taken = Object.values(at(named, index)).flat();
    return at(named, index).tag ?? headersShapedLike("tag", table, (header) => taken.includes(header)).slice(0, 1);
  });
  const holdsTags = (table: FoundTable, index: number): boolean => {
    const [header] = at(identifiers, index);
    return (
      header !== undefined &&
      (isForeignHeader("tag", header) ||
        (NAMES_A_FISH.test(headerWords(header)) && isSeenAgain(table, header)) ||
        tables.some(
          (other, position) => other !== table && shareTags(table, header, other, at(identifiers, position)[0]),
        ))
    );
  };
  return tables.map((table, index) => {
    const columns = at(named, index);
    return columns.tag || table.part || !holdsTags(table, index)
      ? columns
      : { ...columns, tag: at(identifiers, index) };
  });
}

function likelyByHeader(table: FoundTable): LikelyColumns {
  const likely: Record<string, readonly string[] | undefined> = { ...table.columns };
  const dates = table.headers.filter(
    (header) =>
      !recogniseColumn(header) && !NO_CATCH_DATE.test(headerWords(header)) && areDates(someCellsUnder(table, header)),
  );
  if (!likely.date && !likely.marked && dates.length === 1) likely.date = dates;
  for (const column of table.part && table.columns.count ? [] : JUDGED_BY_CELLS) {
    const isBorneOut = (header: string): boolean => couldBeValues(column, someCellsUnder(table, header));
    const isTaken = (header: string): boolean => Object.values(likely).flat().includes(header);
    const guessed = table.columns[column] ?? (column === "tag" ? findEmptyTags(table) : undefined);
    // A second event in which no mark was found has an empty column of tags.
    const isEmptyTags = column === "tag" && guessed?.every((header) => someCellsUnder(table, header).length === 0);
    const recognised = table.headers.filter((header) => recogniseColumn(header) === column && isBorneOut(header));
    const others = guessed
      ? []
      : recognised.length > 0 || column === "tag"
        ? sort(recognised, (header) => -someCellsUnder(table, header).length)
        : headersShapedLike(column, table, isTaken);
    const isCoded = column === "tag" && table.tagCodes !== undefined;
    likely[column] =
      isEmptyTags || isCoded || guessed?.some(isBorneOut) ? guessed : others[0] === undefined ? undefined : [others[0]];
  }
  return likely;
}

function findEmptyTags(table: FoundTable): string[] | undefined {
  const headers = table.headers.filter((header) => recogniseColumn(header) === "tag");
  return headers[0] && headers.every((header) => someCellsUnder(table, header).length === 0) ? [headers[0]] : undefined;
}

const NAMES_A_FISH = /^((fish|animal|individual|ind) ?)?(id|code)$|^(individual|mark)$|\b(pit|tag(?!ged|s\b)|floy)/;

function isSeenAgain(table: FoundTable, header: string): boolean {
  const cells = someCellsUnder(table, header);
  return table.columns.date !== undefined && !areRowNumbers(cells) && new Set(cells).size < cells.length - 1;
}

/** Tells tags from a numbering of the rows: only some fish of one table have them, and the other table has those. */
function shareTags(table: FoundTable, header: string, other: FoundTable, otherHeader: string | undefined): boolean {
  if (header !== otherHeader && recogniseColumn(otherHeader ?? "") !== "tag") return false;
  const [own = [], others = []] = [cellsUnder(table, header), cellsUnder(other, otherHeader)];
  const recovers = (sparse: readonly string[], full: readonly string[]): boolean => {
    const [numbered, released] = [sparse.filter(isNumbered), new Set(full)];
    const found = numbered.filter((tag) => released.has(tag)).length;
    return (
      numbered.length < 0.8 * sparse.length &&
      released.size > 0.8 * full.length &&
      found > Math.max(1, numbered.length / 2)
    );
  };
  return recovers(own, others) || recovers(others, own);
}

const PLAIN_COUNT =
  /^(daily )?(passage|count|fish|escapement|catch|number|examined|unmarked|untagged)$|^daily( total)?$|^(num|number|no|n)( of)?( fish)? (caught|counted)$/;

/** The header of a tally's counts, if one is plainly named. Beside sexes or ages, such a column may number the fish. */
export function findCountHeader(table: FoundTable, mayNumberFish = false): string | undefined {
  const [only, other] = table.headers.filter((header) => PLAIN_COUNT.test(headerWords(header)));
  const isDoubtful = mayNumberFish && /^(fish|number)$/.test(headerWords(only ?? ""));
  return table.columns.count?.[0] ?? (other === undefined && !isDoubtful ? only : undefined);
}

export const STANDARD_ERROR = /\b(se|std err(or)?|standard error)\b/;

export const SURVEY_HEADERS = {
  count: /\b(count|index|peak)\b/,
  abundance: /^(?!.*\b(se|count)\b).*\b(abundance|estimate|escapement)\b/,
  se: STANDARD_ERROR,
};

/** The columns of a table that has an index count for each year, or undefined if it is not one. */
export function findSurveyColumns(table: FoundTable): Record<string, string[]> | undefined {
  const years = cellsUnder(table, table.columns.year?.[0]);
  const found = Object.entries(SURVEY_HEADERS).flatMap(([column, pattern]) => {
    const [only, other] = table.headers.filter((header) => pattern.test(headerWords(header)));
    return only !== undefined && other === undefined ? [[column, [only]] as const] : [];
  });
  const isYearly = years.length > 0 && new Set(years).size === years.length && !table.columns.date;
  return isYearly && found[0]?.[0] === "count"
    ? Object.fromEntries(found.map(([column, headers]) => [column, [...headers]]))
    : undefined;
}
