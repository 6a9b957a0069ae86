import { recogniseColumn, splitHeader } from "../../read/column-names.js";
import { isNumbered, looseTag } from "../../read/fish/tags.js";
import { listFilledColumns, type SheetColumn } from "../layouts/sheet-columns.js";
import { mayHoldTags } from "../layouts/tag-pairs.js";
import { cellsUnder, type FoundTable } from "../tables.js";

const FOUND_ON_FISH =
  /\b(re ?cap\w*|recover\w*|found|old|existing|previous|prev|prior|original|observed|seen|present)\b/;

/** Reads a column of tags found together with that of tags put on, where the found ones were put on in another table. */
export function withRecoveredTags(tables: readonly FoundTable[]): readonly FoundTable[] {
  const pairs = tables.map((table) => (tables.length > 1 ? findPair(table) : undefined));
  const isAnyRecovered = tables.some((table, index) => {
    const found = new Set(tagsUnder(table, pairs[index]?.slice(1) ?? []));
    for (const own of tagsUnder(table, pairs[index]?.slice(0, 1) ?? [])) found.delete(own);
    const appliedIn = (other: FoundTable, position: number): string[] =>
      tagsUnder(other, pairs[position]?.slice(0, 1) ?? other.columns.tag ?? []);
    return (
      found.size > 0 &&
      tables.some((other, position) => other !== table && appliedIn(other, position).some((tag) => found.has(tag)))
    );
  });
  if (!isAnyRecovered) return tables;
  // A fish that is caught twice within an event does not make its table one of both events.
  return tables.map((table, index) => {
    const tag = pairs[index];
    return tag ? { ...table, columns: { ...table.columns, tag }, hasTagsSeenAgain: false } : table;
  });
}

function findPair({ headers, rows, columns, tagCodes }: FoundTable): string[] | undefined {
  const isOfFound = (header: string): boolean => FOUND_ON_FISH.test(splitHeader(header));
  const named = headers.filter((header) => recogniseColumn(header) === "tag" && !isOfFound(header));
  if (tagCodes || columns.event || named.length !== 1 || !headers.some(isOfFound)) return undefined;
  // A column of ones and noughts says only whether each fish was a recapture.
  const holdsTags = ({ words, meaning }: SheetColumn): boolean =>
    meaning === "tag" || (words?.filter(isNumbered).some((word) => word.length > 1) ?? true);
  const [found, other] = listFilledColumns(headers, rows).filter(
    (column) =>
      isOfFound(column.header) &&
      mayHoldTags(column) &&
      holdsTags(column) &&
      /tag|floy|pit|number|no|id|^re\w+$/.test(column.name),
  );
  return found && !other ? [...named, found.header] : undefined;
}

function tagsUnder(table: FoundTable, headers: readonly string[]): string[] {
  return headers.flatMap((header) => cellsUnder(table, header).filter(isNumbered).map(looseTag));
}
