import { groups } from "d3";
import { capitalize } from "../../../../src/common/words.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { pEntry } from "../../../../src/report/common-tables.js";
import { count, fixed } from "../../../../src/report/format.js";
import { classLabel } from "../../../common/names.js";
import { describeSubject } from "../../../composition/engine/changes.js";
import type { GearComparison } from "./result.js";

export function gearSection({ classes, lengths, verdict }: GearComparison, alpha: number): Block[] {
  const byPair = <Row extends { readonly gears: readonly string[] }>(rows: readonly Row[]) =>
    groups(rows, ({ gears }) => gears.join(" against "));
  const daysIfNew = <Row extends { readonly days: string }>(row: Row, k: number, rows: readonly Row[]): string =>
    row.days === rows[k - 1]?.days ? "" : row.days;
  return [
    ...byPair(classes).map(([pair, rows]) =>
      table({
        caption: `${capitalize(pair)}: chi-square tests of sex and age.`,
        columns: [
          { label: "Days" },
          { label: "Test of", words: true },
          { label: "χ²" },
          { label: "df" },
          { label: "P" },
        ],
        rows: rows.map((row, k) => [
          daysIfNew(row, k, rows),
          `${describeSubject(row)}${row.sparse ? " †" : ""}`,
          fixed(row.test.statistic, 2),
          fixed(row.test.df),
          pEntry(row.test, alpha),
        ]),
        footnote: "Rare ages are pooled. A star marks a test that is rejected.",
      }),
    ),
    ...byPair(lengths).map(([pair, rows]) =>
      table({
        caption: `${capitalize(pair)}: Welch's t-tests of mean length, in mm.`,
        columns: [
          { label: "Days" },
          { label: "Class", words: true },
          ...(rows[0]?.gears ?? []).flatMap((group) => ["Fish", "Mean"].map((label) => ({ label, group }))),
          { label: "t" },
          { label: "P" },
        ],
        rows: rows.map((row, k) => [
          daysIfNew(row, k, rows),
          classLabel({ ...row, length: null }),
          ...row.n.flatMap((n, side) => [count(n), fixed(row.means[side])]),
          fixed(row.test.statistic, 2),
          pEntry(row.test, alpha),
        ]),
        footnote: "A class is tested where each gear has five fish.",
      }),
    ),
    prose`${verdict}`,
  ];
}
