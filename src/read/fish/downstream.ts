import { groups, sort } from "d3";
import { InputError } from "../../common/errors.js";
import { sumOf, unique } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { recogniseColumn } from "../column-names.js";
import { namesMeasure, namesRunningTotal, parseDirection } from "../count-names.js";
import type { Reading } from "../questions.js";
import { DOWNSTREAM_ANSWERS } from "../source.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";
import { withColumns } from "./with-columns.js";

/** The fish of one row that went each way. */
interface Movement {
  readonly row: TypedRow;
  up: number;
  readonly down: number;
}

interface Movements {
  /** The header of the column that tells of the downstream fish. */
  readonly header: string;
  readonly rows: readonly Movement[];
}

// "Upstream" and "Downstream" under these are places.
const PLACE = /site|station|location|trap|reach|section|bank|camera|antenna|comment|note|remark/;

/** Keeps the fish that went downstream from being added to the run. */
export function withoutDownstream(table: TypedTable, { ask, notes }: Reading): TypedTable {
  const { file, source } = table;
  const movements = source.downstream === "add" ? undefined : (findByRow(table) ?? findByColumn(table));
  if (!movements) return table;
  const [up, down] = [sumOf(movements.rows, (row) => row.up), sumOf(movements.rows, (row) => row.down)];
  if (down === 0) return table;
  const finding = `${file} counts ${formatCount(up)} fish going upstream and, by its column "${movements.header}", ${formatCount(down)} going downstream.`;
  if (source.downstream) {
    notes.info(`${finding} The downstream fish are ${source.downstream === "omit" ? "left out" : "subtracted"}.`);
  } else {
    // Where most fish went downstream, they may be the run, as smolts are.
    const assumed = down < up ? "omit" : undefined;
    const text = `${finding} ${assumed ? "Only the upstream fish are counted. " : ""}Subtract fish that fell back and may be counted again, and omit kelts. To count one direction alone, use where.`;
    ask({ source, key: ["downstream"], text, answers: DOWNSTREAM_ANSWERS, assumed });
  }
  if (source.downstream === "subtract") subtract(movements.rows, file);
  return withColumns(table, new Map([["count", movements.rows.map((row) => row.up)]]));
}

/** Finds a column that gives each row's direction. A row without one is taken to be of fish going upstream. */
function findByRow({ columns, headers, rows }: TypedTable): Movements | undefined {
  for (const [column, values] of columns) {
    if (PLACE.test(column) || recogniseColumn(column)) continue;
    const words = unique(values).filter((value) => typeof value === "string");
    const ways = words.length > 10 ? [] : words.map(parseDirection);
    const isNamed = /(^|_)(dir|direction|movement)(_|$)/.test(column);
    // A table of downstream fish alone is of a run that goes that way.
    if (!ways.includes("down") || !(isNamed ? unique(values).length > 1 : ways.includes("up"))) continue;
    if (!isNamed && (ways.includes(undefined) || words.some((word) => word.length < 2))) continue;
    const downward = words.filter((_, index) => ways[index] === "down");
    const movement = (row: TypedRow): Movement =>
      downward.includes(textIn(row, column) ?? "") ? { row, up: 0, down: row.count } : { row, up: row.count, down: 0 };
    return { header: headers.get(column) ?? column, rows: rows.map(movement) };
  }
  return undefined;
}

/** Finds a column for each direction, where the count is the upstream one or the sum of both. */
function findByColumn({ headers, rows }: TypedTable): Movements | undefined {
  const going = (way: string) =>
    [...headers].find(([, name]) => parseDirection(name) === way && !namesRunningTotal(name) && !namesMeasure(name));
  const [[upward] = [], [downward, header] = []] = [going("up"), going("down")];
  if (!upward || !downward || !header || downward === "count" || !headers.has("count")) return undefined;
  // Some crews write the downstream fish with a minus sign.
  const fishIn = (row: TypedRow, column: string): number =>
    Math.abs(Number(String(row.get(column) ?? 0).replace(/[, ]/g, ""))) || 0;
  const both = rows.map((row) => ({ row, up: fishIn(row, upward), down: fishIn(row, downward) }));
  const withDown = both.filter(({ down }) => down > 0);
  const holdsMostly = (test: (movement: Movement) => boolean): boolean =>
    withDown.filter(test).length > withDown.length / 2;
  if (holdsMostly(({ row, up }) => row.count === up) && !/\bnet\b/i.test(headers.get("count") ?? ""))
    return { header, rows: both.map((each) => ({ ...each, up: each.row.count })) };
  return holdsMostly(({ row, up, down }) => row.count === up + down) ? { header, rows: both } : undefined;
}

/** Takes each downstream fish from the upstream fish of its day or, failing those, of the nearest days before it. */
function subtract(movements: readonly Movement[], file: string): void {
  const kindOf = ({ row }: Movement): string => ["species", "year", "site"].map((column) => row.get(column)).join("\n");
  const dateOf = ({ row }: Movement): string => textIn(row, "date") ?? "";
  for (const [, alike] of groups(movements, kindOf)) {
    const latestFirst = groups(sort(alike, dateOf), dateOf).reverse();
    let owed = 0;
    const takeFrom = (movement: Movement): void => {
      const taken = Math.min(owed, movement.up);
      movement.up -= taken;
      owed -= taken;
    };
    for (const [, day] of latestFirst) {
      owed += sumOf(day, ({ down }) => down);
      day.forEach(takeFrom);
    }
    // These fish went up before the counting began.
    for (const [, day] of latestFirst.reverse()) day.forEach(takeFrom);
    if (owed > 0)
      throw new InputError(
        `${file}: more fish went downstream than upstream, so they cannot be subtracted. Write downstream: omit, or choose one direction with where.`,
      );
  }
}
