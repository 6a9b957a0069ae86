import { positionsWhere, unique } from "../../../src/common/lists.js";
import { type Entry, type Table, table } from "../../../src/report/blocks.js";
import { fixed, NO_NUMBER, withSe } from "../../../src/report/format.js";
import { sexLabel } from "../../common/names.js";
import type { ClassTable } from "./class-table.js";
import type { Share } from "./shares.js";

/** Sets tables of the same classes side by side under their names. `labels` head the entries of each table. */
export function sideBySide<Row>(
  caption: string,
  tables: readonly (ClassTable<Row> & { readonly name: string })[],
  labels: readonly string[],
  toEntries: (row: Row) => Entry[],
): Table {
  const { bySexAge = [], byAge = [], bySex = [] } = tables[0] ?? {};
  const keys = [
    ...unique(bySex.map(({ sex }) => sex)).flatMap((sex) => [
      ...bySexAge.filter((row) => row.sex === sex),
      { sex, age: null },
    ]),
    ...byAge.map(({ age }) => ({ sex: null, age })),
  ];
  const find = (classes: ClassTable<Row>, { sex, age }: (typeof keys)[number]): Row | undefined =>
    sex === null
      ? classes.byAge.find((row) => row.age === age)
      : age === null
        ? classes.bySex.find((row) => row.sex === sex)
        : classes.bySexAge.find((row) => row.sex === sex && row.age === age);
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
        const row = find(classes, key);
        return row ? toEntries(row) : labels.map(() => NO_NUMBER);
      }),
    ]),
    totals: bySexAge.length > 0 ? positionsWhere(keys, ({ age }) => age === null) : [],
  });
}

export const FISH_LABELS = ["%", "Fish", "SE"];

export function shareEntries({ proportion, abundance }: Pick<Share, "proportion" | "abundance">): Entry[] {
  return [fixed(100 * proportion.value, 1), ...withSe(abundance)];
}
