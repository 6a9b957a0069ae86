import { groups, median } from "d3";
import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { formatCount, formatNumber } from "../common/numbers.js";
import { joinFirstFew } from "../common/words.js";
import { fitLine, type Line } from "../stats/regression.js";
import { type LengthUnit, parseLengthUnit } from "./column-names.js";
import { lengthColumn, SHORTEST_IN_MM } from "./length-column.js";
import { placeOfRows } from "./questions.js";
import type { Files, PairsSource } from "./source.js";
import { numberIn, readTables, requireColumns } from "./table.js";
import type { ColumnType } from "./values.js";

export interface LengthLine extends Line {
  readonly file: string;
  readonly n: number;
}

// Two kinds of length never differ by more than this ratio, so a greater one means that the units differ.
const GREATEST_RATIO = 1.6;
// A pair farther from the line than this many standard deviations is an outlier.
const OUTLIER_SDS = 5;

/**
 * Fits the line that turns one kind of length into another, in mm, to fish measured both ways. `unit` is the unit of
 * the source whose lengths the line will convert.
 */
export function fitLengthLine(
  pairs: PairsSource,
  unit: LengthUnit | undefined,
  files: Files,
  notes: Notes,
): LengthLine {
  const unitFor = (side: "from" | "to", header: string): LengthUnit | undefined =>
    pairs.units?.[side] ?? parseLengthUnit(header) ?? unit;
  const columnFor = (side: "from" | "to"): [string, ColumnType] => [
    side,
    {
      ...lengthColumn,
      reader: (context) =>
        lengthColumn.reader({ ...context, source: { ...pairs, length: { unit: unitFor(side, context.header) } } }),
    },
  ];
  const tables = readTables([pairs], files, new Map([columnFor("from"), columnFor("to")]), notes);
  for (const table of tables) requireColumns(table, ["from", "to"]);
  const file = joinFirstFew(tables.map((table) => table.file));
  const rows = tables.flatMap((table) => table.rows);
  const points = rows.flatMap((row) => {
    const [x, y] = [numberIn(row, "from"), numberIn(row, "to")];
    return x === null || y === null ? [] : [{ x, y, count: 1, row }];
  });
  const line = fitLine(points);
  if (!line)
    throw new InputError(
      `${file}: a line needs three fish of different lengths measured both ways, and there are ${points.length} with both. Add some, or give intercept and slope.`,
    );
  const [from = 0, to = 0] = [median(points, ({ x }) => x), median(points, ({ y }) => y)];
  const isUnitKnown = tables.every(({ headers }) => unitFor("from", headers.get("from") ?? ""));
  if (Math.max(from / to, to / from) > GREATEST_RATIO || (!isUnitKnown && from < SHORTEST_IN_MM))
    throw new InputError(
      `${file}: the paired lengths are read as about ${formatNumber(from)} and ${formatNumber(to)} mm. Say what they are in, as units: {from: cm, to: mm} under length.pairs.`,
    );
  // The slope's t is at most √(n − 2) exactly when R² is at most a half.
  if (line.slope.value <= Math.sqrt((line.slope.variance ?? 0) * (points.length - 2)))
    throw new InputError(
      `${file}: the two lengths hardly go together, so they cannot be of the same fish. Check that the columns were sorted as one.`,
    );
  const absoluteResidual = ({ x, y }: (typeof points)[number]): number =>
    Math.abs(y - line.intercept.value - line.slope.value * x);
  // The SD is estimated from the median residual, so that an outlier cannot hide by widening it. Lengths are seldom
  // taken finer than to 5 mm.
  const robustSd = Math.max(5, 1.48 * (median(points, absoluteResidual) ?? 0));
  const outliers = points.filter((point) => absoluteResidual(point) > OUTLIER_SDS * robustSd);
  for (const [name, fileOutliers] of groups(outliers, ({ row }) => row.table.file))
    notes.warn(
      "outlying-length-pair",
      `${placeOfRows(
        name,
        fileOutliers.map(({ row }) => row.number),
      )}: the two lengths are far off the line, and still pull on it. Correct them, or leave them out with where or codes.`,
    );
  if (points.length < rows.length)
    notes.info(
      `${file}: ${formatCount(rows.length - points.length)} of ${formatCount(rows.length)} rows lack one of the two lengths, and are not in the line.`,
    );
  return { ...line, file, n: points.length };
}
