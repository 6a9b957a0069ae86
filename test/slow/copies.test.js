// The tables are simulated, so it is known which of their rows are copies. docs/tags.md gives the shares found.
import { range } from "d3";
import { expect, test } from "vitest";
import { cleanTable, findDuplicates } from "../support/copies.js";

const warnsOf = (header, rows) => findDuplicates(header, rows).warned.length > 0;

test.each([
  [50, 2000],
  [200, 500],
  [1000, 100],
  [10_000, 10],
  [100_000, 2],
])(
  "different fish in tables of %i rows draw no warning of copies",
  (size, count) => {
    const alarms = range(count).flatMap((trial) => {
      const { header, rows, design } = cleanTable(size * 7919 + trial, size);
      return warnsOf(header, rows) ? [design] : [];
    });
    expect(alarms).toEqual([]);
  },
  600_000,
);

test.each([
  ["a table pasted below itself", (rows) => [...rows, ...rows], 0.95],
  ["every row four times", (rows) => rows.flatMap((row) => [row, row, row, row]), 0.95],
  ["a block of 20 pasted again", (rows) => [...rows, ...rows.slice(50, 70)], 0.7],
])(
  "among fish with a date, site, sex, age and length, %s is found",
  (_, spoil, least) => {
    const found = range(100).map((trial) => {
      const { header, rows } = cleanTable(trial, 200, ["date", "site", "sex", "age", "length"]);
      return warnsOf(header, spoil(rows));
    });
    const share = found.filter(Boolean).length / found.length;
    expect(share).toBeGreaterThan(least);
  },
  600_000,
);
