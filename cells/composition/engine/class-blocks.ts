import { at, positionsWhere, unique } from "../../../src/common/lists.js";
import { type Entry, type Table, table } from "../../../src/report/blocks.js";
import { fixed, NO_NUMBER, ofResult, withSe } from "../../../src/report/format.js";
import { sexLabel } from "../../common/names.js";
import type { ClassTable, SexAge } from "./class-table.js";
import type { Share } from "./shares.js";

/** Sets tables of the same classes side by side under their names. `labels` head the entries of each table. */
export function sideBySide<Row>(
  caption: string,
  tables: readonly (ClassTable<Row> & { readonly name: string; readonly path: string })[],
  labels: readonly string[],
  toEntries: (row: Row, path: string) => Entry[],
): Table {
  const { bySexAge = [], byAge = [], bySex = [] } = tables[0] ?? {};
  const keys = [
    ...unique(bySex.map(({ sex }) => sex)).flatMap((sex) => [
      ...bySexAge.filter((row) => row.sex === sex),
      { sex, age: null },
    ]),
    ...byAge.map(({ age }) => ({ sex: null, age })),
  ];
  return table({
    caption,
    columns: [
      { label: "Sex" },
      { label: "Age", words: true },
      ...tables.flatMap(({ name }) => labels.map((label) => ({ label, ...(tables.length > 1 && { group: name }) }))),
    ],
    rows: keys.map((key, index) => [
      key.sex === keys[index - 1]?.sex ? "" : sexLabel(key.sex),
      key.age ?? "All",
      ...tables.flatMap((classes) => {
        const list = key.sex === null ? "byAge" : key.age === null ? "bySex" : "bySexAge";
        const rows: readonly (SexAge & Row)[] = classes[list];
        const position = rows.findIndex(({ sex = null, age = null }) => sex === key.sex && age === key.age);
        return position >= 0
          ? toEntries(at(rows, position), `${classes.path}.${list}.${position}`)
          : labels.map(() => NO_NUMBER);
      }),
    ]),
    totals: bySexAge.length > 0 ? positionsWhere(keys, ({ age }) => age === null) : [],
  });
}

/** Lists a cell's periods, if it has several, and then its season, each with the path of its result. */
export function listSeasonParts<Part>(
  cell: string,
  each: readonly Part[],
  season: Part,
): (Part & { readonly path: string })[] {
  const periods = each.length > 1 ? each.map((part, period) => ({ ...part, path: `${cell}.each.${period}` })) : [];
  return [...periods, { ...season, path: `${cell}.season` }];
}

export const FISH_LABELS = ["%", "Fish", "SE"];

export function shareEntries(
  { proportion, abundance }: Pick<Share, "proportion" | "abundance">,
  path: string,
): Entry[] {
  return [
    ...ofResult(`${path}.proportion`, fixed(100 * proportion.value, 1)),
    ...ofResult(`${path}.abundance`, ...withSe(abundance)),
  ];
}
