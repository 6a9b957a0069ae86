import { at } from "../../common/lists.js";
import { isSameSeries, namesSeries } from "../../read/fish/tag-series.js";
import { isNumbered, looseTag } from "../../read/fish/tags.js";
import type { FoundTable } from "../tables.js";

interface Sighting {
  readonly series: string;
  /** The table, and the event within it. */
  readonly place: string;
  readonly length: number;
}

const FEWEST_SHARED = 3;
// Two lengths that differ by more than this share are not one fish's.
const OTHER_FISH = 0.08;

/** Joins the colour or series to the number in every table, if different fish have the same numbers in different series. */
export function withTagSeries(tables: readonly FoundTable[]): readonly FoundTable[] {
  const headers = tables.map(({ headers, columns, tagCodes }) =>
    columns.tag?.length === 1 && !tagCodes ? headers.find(namesSeries) : undefined,
  );
  const first = new Map<string, Sighting>();
  const recurring: [Sighting, Sighting][] = [];
  for (const [index, table] of tables.entries()) {
    const header = headers[index];
    if (header === undefined) continue;
    const { tag, event, length } = table.columns;
    const positions = [header, tag?.[0], event?.[0], length?.[0]].map((each) => table.headers.indexOf(each ?? "\n"));
    for (const { cells } of table.rows) {
      const [series, number = "", occasion, size] = positions.map((position) => cells[position]);
      if (!series || !isNumbered(number)) continue;
      const sighting = { series, place: `${index} ${occasion}`, length: Number.parseFloat(size ?? "") };
      const earlier = first.get(looseTag(number));
      if (!earlier) first.set(looseTag(number), sighting);
      else if (!isSameSeries(earlier.series, series)) recurring.push([earlier, sighting]);
    }
  }
  if (!areOtherFish(recurring)) return tables;
  const hasTagSeries = tables.every(({ columns }, index) => !columns.tag || headers[index]);
  return tables.map((table, index) => {
    const [header, { columns }] = [headers[index], table];
    return header
      ? { ...table, hasTagSeries, columns: { ...columns, tag: [header, at(columns.tag ?? [], 0)] } }
      : table;
  });
}

/** A faded tag, or a fish's own colour, also differs between two rows, but the lengths then agree. */
function areOtherFish(recurring: readonly (readonly [Sighting, Sighting])[]): boolean {
  const changes = recurring.map(([a, b]) => Math.abs(a.length / b.length - 1)).filter(Number.isFinite);
  if (changes.length < FEWEST_SHARED) return recurring.filter(([a, b]) => a.place === b.place).length >= FEWEST_SHARED;
  return changes.filter((change) => change > OTHER_FISH).length >= Math.max(2, changes.length / 5);
}
