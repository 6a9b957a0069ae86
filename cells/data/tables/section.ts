import { groups } from "d3";
import { sumOf } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { capitalize, countOf, joinFirstFew, joinWords } from "../../../src/common/words.js";
import { FISH_COLUMNS } from "../../../src/read/fish/columns.js";
import { type Block, prose, type Table, table } from "../../../src/report/blocks.js";
import { count } from "../../../src/report/format.js";
import { columnWords, FISH_NOUNS } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import { describeLeftOut } from "./left-out.js";
import type { Data } from "./result.js";

const MOST_SHOWN_OF_A_KIND = 10;

export function dataSection(data: Data, include: Inclusion): Block[] {
  const { rows, findingsInAll, simulated } = data;
  const [read, counted] = [sumOf(rows, (account) => account.read), sumOf(rows, (account) => account.counted)];
  const leftOut = describeLeftOut(data, include);
  const isCut = leftOut.length > 0;
  const fate =
    read > counted
      ? `; ${formatCount(read - counted)} left out and ${formatCount(counted)} counted${isCut ? " before the fish were chosen" : ""}`
      : isCut
        ? ""
        : "; all are counted";
  // Beside fish that are left out, a table that says that no row was would only mislead.
  const hasRowTable = rows.length > 0 && (read > counted || !isCut);
  return [
    ...(simulated ? [prose`These fish are simulated: none was ever caught.`] : []),
    ...leftOut.map((text) => prose`${text}`),
    ...(isCut ? [fishTable(data, isCut)] : []),
    ...(rows.length > 0
      ? [
          prose`Apart from titles and empty rows, ${countOf(read, "row was", "rows were")} read${fate}.
            ${findingsInAll > 0 ? `${countOf(findingsInAll, "thing")} in them may deserve a look.` : "None looks out of place."}`,
        ]
      : []),
    ...(hasRowTable ? [rowTable(data)] : []),
    ...(findingsInAll > 0 ? [findingTable(data)] : []),
    ...(isCut ? [] : [fishTable(data, isCut)]),
  ];
}

function describeReasons(leftOut: Data["rows"][number]["leftOut"]): string {
  return leftOut
    .map(({ reason, count: size, firstRows }) => {
      const rowNumbers =
        size > firstRows.length
          ? `${formatCount(size)} rows, from row ${firstRows[0]}`
          : `${size === 1 ? "row" : "rows"} ${joinFirstFew(firstRows)}`;
      return `It ${reason} (${rowNumbers}).`;
    })
    .join(" ");
}

function rowTable({ rows }: Data): Table {
  const hasLeftOut = rows.some(({ leftOut }) => leftOut.length > 0);
  return table({
    caption: "What became of each row.",
    columns: [
      { label: "Source" },
      { label: "Read" },
      { label: "Left out" },
      { label: "Counted" },
      ...(hasLeftOut ? [{ label: "Why a row is left out", words: true }] : []),
    ],
    rows: rows.map(({ file, read, counted, leftOut }) => [
      file,
      count(read),
      count(read - counted),
      count(counted),
      ...(hasLeftOut ? [describeReasons(leftOut)] : []),
    ]),
  });
}

function findingTable({ findings, findingsInAll }: Data): Table {
  const shown = groups(findings, ({ kind }) => kind).flatMap(([, alike]) => alike.slice(0, MOST_SHOWN_OF_A_KIND));
  return table({
    caption: "Rows that deserve a look.",
    columns: [{ label: "Source" }, { label: "Row" }, { label: "What was found", words: true }],
    rows: shown.map(({ file, row, detail }) => [file, String(row), detail]),
    ...(shown.length < findingsInAll && {
      footnote: `The first ${MOST_SHOWN_OF_A_KIND} of each kind are shown.`,
    }),
  });
}

function fishTable({ tables }: Data, isCut: boolean): Table {
  const hasMargins = new Set(tables.map(({ role }) => role)).size < tables.length;
  return table({
    caption: "The fish in each table, and the fish that the report uses.",
    columns: [
      { label: "Holds" },
      { label: "Source", words: true },
      { label: "Columns", words: true },
      { label: "Found" },
      ...(isCut ? [{ label: "Left out" }] : []),
      { label: "Used" },
    ],
    rows: tables.map(({ role, file, columns, found, fish }) => [
      capitalize(FISH_NOUNS[role]),
      file,
      describeColumns(columns),
      count(found),
      ...(isCut ? [count(found - fish)] : []),
      count(fish),
    ]),
    ...(hasMargins && {
      footnote:
        "Where several tables tally the same fish, the first holds them all, and each question is put to the first that can answer it.",
    }),
  });
}

/** Names the known columns and only counts the rest, since a database's export may have dozens. */
function describeColumns(columns: readonly string[]): string {
  const isReleaseTwin = (column: string): boolean =>
    column.startsWith("release_") && columns.includes(column.replace(/^release_/, ""));
  const distinct = columns.filter((column) => columns.length <= 4 || !isReleaseTwin(column));
  const named = distinct.filter((column) => distinct.length <= 4 || FISH_COLUMNS.has(column));
  return joinWords([
    ...named.map(columnWords),
    ...(named.length < distinct.length ? [`${distinct.length - named.length} more`] : []),
  ]);
}
