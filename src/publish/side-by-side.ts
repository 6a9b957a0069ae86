import { at, sumOf, unique } from "../common/lists.js";
import { blockPrefix } from "../read/blocks/split.js";
import type { TextRow } from "../read/sheet.js";
import type { SheetToWrite } from "./table-bytes.js";
import type { RowCounts } from "./withheld-rows.js";

/** A sheet, or one block of it, cut down for publishing. */
export interface TrimmedSheet extends SheetToWrite {
  readonly columns: string[] | null;
  readonly leftOut: string[];
  readonly counts: RowCounts;
  readonly hasTitle: boolean;
  readonly isWhole: boolean;
}

/** Puts the blocks of a sheet back side by side once each is cut down, so that every row keeps its number. */
export function placeSideBySide(blocks: readonly TrimmedSheet[], headerRow: number): TrimmedSheet {
  const first = at(blocks, 0);
  const cellsByRow = blocks.map(({ rows }) => new Map(rows.map(({ number, cells }) => [number, cells])));
  const numbers = unique(cellsByRow.flatMap((block) => [...block.keys()])).sort((a, b) => a - b);
  const join = (number: number): TextRow => ({
    number,
    cells: cellsByRow.flatMap((block) =>
      (block.get(headerRow) ?? []).map((_, column) => block.get(number)?.[column] ?? ""),
    ),
  });
  const total = (key: keyof RowCounts): number => sumOf(blocks, ({ counts }) => counts[key]);
  return {
    ...first,
    rows: [
      ...first.rows.filter(({ number }) => number < headerRow),
      ...numbers.filter((number) => number >= headerRow).map(join),
    ],
    verdicts: blocks.flatMap(({ verdicts }, index) =>
      verdicts.map((verdict) => ({ ...verdict, step: blockPrefix(index + 1) + verdict.step })),
    ),
    notes: blocks.flatMap(({ notes = [] }) => notes),
    columns: unique(blocks.flatMap(({ columns }) => columns ?? [])),
    leftOut: unique(blocks.flatMap(({ leftOut }) => leftOut)),
    counts: {
      embedded: total("embedded"),
      withheld: total("withheld"),
      embeddedThoughLeftOut: total("embeddedThoughLeftOut"),
    },
    // The file may have columns without a name, which belong to no block.
    isWhole: false,
  };
}
