import { mean, median, pairs } from "d3";
import { at, sumOf, unique } from "../../common/lists.js";
import { columnName } from "../../tally/fish-set.js";
import { recogniseColumn } from "../column-names.js";
import type { TextRow } from "../sheet.js";
import type { FoundGrid } from "../totals-grid.js";

/** Tables that stand side by side. Each runs from its start to the next one's, and the columns before them are shared. */
export interface SideBySide {
  readonly starts: readonly number[];
  /** Why they cannot simply be stacked, as the end of a sentence. */
  readonly obstacle: string | undefined;
}

interface Part {
  readonly start: number;
  readonly end: number;
  readonly names: readonly string[];
  /** The position of each known column. */
  readonly known: ReadonlyMap<string, number>;
}

const ROWS_COMPARED = 2000;
const OF_A_CAPTURE = /rel|rec|mark|tagg|first|initial|read/;
const SHARED = ["date", "year", "site", "gear", "mesh"];

/** The positions of the first name that is repeated. */
export function findRepeats(names: readonly (string | undefined)[]): number[] {
  const repeated = names.find((name, position) => name && names.includes(name, position + 1));
  return repeated ? names.flatMap((name, position) => (name === repeated ? position : [])) : [];
}

/** Finds tables side by side. Columns that tell of the same fish twice, as two readers or two captures do, are not such. */
export function findSideBySide({ title, header, rows: all, isRearranged }: FoundGrid): SideBySide | undefined {
  const [names, meanings] = [header.cells.map(columnName), header.cells.map(recogniseColumn)];
  const rows = isRearranged ? [] : all.slice(0, ROWS_COMPARED);
  const divideAt = (starts: readonly number[]): Part[] =>
    pairs([...starts, names.length], (start, end) => {
      const positions = [...names.keys()].slice(start, end).filter((position) => names[position]);
      const known = positions.flatMap((position) =>
        meanings[position] ? [[meanings[position], position] as const] : [],
      );
      return { start, end, names: positions.map((position) => at(names, position)), known: new Map(known.reverse()) };
    });
  const isGap = (position: number): boolean => !names[position] && !rows.some(({ cells }) => cells[position]);
  const afterGaps = [...names.keys()].filter((position) => names[position] && isGap(position - 1));
  const byName = divideAt(findRepeats(names));
  const isLedByShared = ([first]: readonly Part[]): boolean =>
    names.slice(0, first?.start).every((name, position) => !name || SHARED.includes(meanings[position] ?? ""));
  const holdOtherFish = ([first, ...others]: readonly Part[]): boolean =>
    first !== undefined && others.some((other) => areOtherFish(first, other, rows));

  if (areAlike(byName) && isLedByShared(byName) && holdOtherFish(byName))
    return { starts: byName.map(({ start }) => start), obstacle: findObstacle(byName, title.at(-1), rows) };
  const byMeaning = divideAt(findRepeats(meanings));
  const areLists =
    !names.some((name) => OF_A_CAPTURE.test(name)) &&
    byMeaning.every(({ known }) => known.has("length") && known.size > 1) &&
    isLedByShared(byMeaning);
  const apart = [divideAt(afterGaps).filter(({ known }) => known.size > 1), areLists ? byMeaning : []].find(
    holdOtherFish,
  );
  return apart && { starts: apart.map(({ start }) => start), obstacle: "whose columns differ" };
}

/** The last block may be followed by a column of remarks. */
function areAlike(parts: readonly Part[]): boolean {
  const { names = [], known } = parts[0] ?? {};
  return parts.every(
    (part) => names.every((name, index) => part.names[index] === name) && part.known.size === known?.size,
  );
}

/** Whether a row's cells in one part are of another fish, or another day, than its cells in the other. */
function areOtherFish(first: Part, second: Part, rows: readonly TextRow[]): boolean {
  const paired = (column: string): (readonly [string, string])[] =>
    rows.flatMap(({ cells }) => {
      const [left, right] = [first, second].map(({ known }) => cells[known.get(column) ?? -1]);
      return left && right ? [[left, right] as const] : [];
    });
  const agreeing = (column: string): number =>
    mean(paired(column), ([left, right]) => Number(left.toLowerCase() === right.toLowerCase())) ?? Number.NaN;
  if (agreeing("tag") > 0.5) return false;
  const lengths = paired("length")
    .map(([left, right]) => [Number(left.replace(",", ".")), Number(right.replace(",", "."))] as const)
    .filter(([left, right]) => left > 0 && right > 0);
  const areLists = [first, second].every(({ known }) => known.has("tag") && known.size > 1);
  // One tag in a row names one fish, however much it grew.
  const hasOneTag = first.known.has("tag") !== second.known.has("tag");
  if (lengths.length > 0) return !hasOneTag && (agreeing("sex") < 0.7 || !areOneFish(lengths, areLists));
  if (areLists) return paired("tag").length > 0;
  if (first.known.has("count") !== second.known.has("count"))
    return [first, second].some(({ known }) => known.has("length") || known.has("tag")) && agreeing("date") < 0.5;
  return first.known.has("count") ? agreeing("date") < 0.5 : agreeing("sex") < 0.7 && paired("age").length > 0;
}

const FEWEST_TO_CORRELATE = 8;

/** Whether two lengths in a row go together, as one fish's do in any unit and after some growth. */
function areOneFish(lengths: readonly (readonly [number, number])[], haveOtherTags: boolean): boolean {
  if (lengths.length < FEWEST_TO_CORRELATE)
    return !haveOtherTags && lengths.every(([left, right]) => Math.abs(Math.log(left / right)) < 0.1);
  // The differences of unrelated fish vary by 1.4 times as much as their lengths. Medians keep a slip from deciding.
  const spread = (values: readonly number[]): number => {
    const middle = median(values) ?? 0;
    return median(values, (value) => Math.abs(value - middle)) ?? 0;
  };
  const differences = lengths.map(([left, right]) => Math.log(left / right));
  return spread(differences) <= 0.6 * spread(lengths.map(([left]) => Math.log(left)));
}

const CONTINUED = /\b(page|p|card|sheet|block|cont|continued|cont'd)\b\.? ?\d*|[^\p{L}\p{N}]/giu;

function findObstacle(
  parts: readonly Part[],
  above: TextRow | undefined,
  rows: readonly TextRow[],
): string | undefined {
  const titles = parts.map(({ start, end }) => above?.cells.slice(start, end).filter(Boolean).join(" ") ?? "");
  if (titles.every(Boolean) && unique(titles.map((text) => text.replace(CONTINUED, "").toLowerCase())).length > 1)
    return `under different titles ("${titles.join('", "')}")`;
  const tags = parts.map(
    ({ known }) =>
      new Set(rows.map(({ cells }) => cells[known.get("tag") ?? -1] ?? "").filter((tag) => /\d/.test(tag))),
  );
  const sharesTags = pairs(tags).some(
    ([left, right]) => sumOf([...right], (tag) => Number(left.has(tag))) > Math.max(1, right.size / 4),
  );
  return sharesTags ? "that share tags, as two events would" : undefined;
}
