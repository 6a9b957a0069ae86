import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { startDraft } from "../../src/starter/draft.js";
import { collectQuestions } from "../../src/starter/questions.js";
import { SEEDED } from "../support/counts.js";
import { evenDesign, runTables, simulateTables } from "../support/simulated.js";
import { runData, workbook } from "../support/single-fish.js";
import { encodeTables, runStudy } from "../support/study.js";

const ASSUMPTIONS = fc.constantFrom(
  "",
  "strata: {by: date, breaks: [2024-07-14]}\nabundance: {estimator: darroch}",
  "groups: {by: length, breaks: [760]}\ninclude: {length: {min: 540}}",
  "groups: {by: sex}\ngrowth: {correction: regression}",
  "recaptureLength: own\ninclude: {length: {min: 700}}",
);

/** Every result but the account of rows. */
function figures({ results: { data: _, ...results } }) {
  return results;
}

/** Lists the paths at which two results differ. Numbers agree to nine digits, since a sum's last digits depend on its order. */
function differingPaths(actual, expected, path = "") {
  if (typeof expected === "number") return Math.abs(actual - expected) <= 1e-9 * (1 + Math.abs(expected)) ? [] : [path];
  if (expected === null || typeof expected !== "object") return Object.is(actual, expected) ? [] : [path];
  return Object.keys({ ...expected, ...actual }).flatMap((key) =>
    differingPaths(actual?.[key], expected[key], `${path}.${key}`),
  );
}

const expectSame = (actual, expected) => expect(differingPaths(actual, expected)).toEqual([]);

test("the order of rows never changes a result", async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    ASSUMPTIONS,
    fc.infiniteStream(fc.noBias(fc.integer())),
    async (seed, assumptions, keys) => {
      const tables = simulateTables(evenDesign({ seed }));
      const shuffle = (text) => {
        const [title, header, ...rows] = text.trim().split("\n");
        return [
          title,
          header,
          ...rows
            .map((row) => [keys.next().value, row])
            .sort(([a], [b]) => a - b)
            .map(([, row]) => row),
        ].join("\n");
      };
      const shuffled = Object.fromEntries(Object.entries(tables).map(([name, text]) => [name, shuffle(text)]));
      const expected = figures(await runTables(tables, assumptions));
      expect(expected.chapman.total.value).toBeGreaterThan(0);
      expectSame(figures(await runTables(shuffled, assumptions)), expected);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 15 });
});

test("tallies give what the single fish give, joined by tag", async () => {
  const property = fc.asyncProperty(fc.nat(), ASSUMPTIONS, async (seed, assumptions) => {
    const { marks, examined } = simulateStudy(evenDesign({ seed, tagLoss: 0, growth: 12 }));
    // Coarse lengths and weeks, so that the tallies do hold several fish a row.
    const cells = ({ day, length, sex }) =>
      [
        new Date(Date.UTC(2024, 5, 1 + day - (day % 7))).toISOString().slice(0, 10),
        20 * Math.round(length / 20),
        sex,
      ].join();
    const tally = (header, rows) =>
      [
        `${header},count`,
        ...[...new Set(rows)].map((row) => `${row},${rows.filter((other) => other === row).length}`),
      ].join("\n");
    const list = (captures) =>
      ["date,length,sex,tag", ...captures.map((fish) => `${cells(fish)},${fish.tag ?? ""}`)].join("\n");
    const recaptures = examined.filter(({ tag }) => tag).map((fish) => `${cells(fish)},${cells(marks[fish.tag - 1])}`);
    const tallied = {
      marks: tally("date,length,sex", marks.map(cells)),
      examined: tally("date,length,sex", examined.map(cells)),
      recaptures: tally("date,length,sex,release_date,release_length,release_sex", recaptures),
    };
    const expected = figures(await runStudy({ marks: list(marks), examined: list(examined) }, assumptions));
    expect(expected.chapman.total.value).toBeGreaterThan(0);
    expectSame(figures(await runStudy(tallied, assumptions)), expected);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 15 });
});

const ROWS = [
  ["event", "date", "tag", "length", "sex", "age"],
  [1, "2024-07-01", "007", 700, "F", "1.3"],
  [1, "2024-07-02", "008", 640, "M", "1.2"],
  [2, "2024-08-01", "007", 705, "F", "1.3"],
  [2, "2024-08-02", "", 810, "M", "1.4"],
];

test.each([
  ["CSV", "captures", Buffer.from(ROWS.join("\n"))],
  ["table of histories", "captures", Buffer.from("history,count\n10,50\n01,40\n11,9\n")],
  ["matrix", "matrix", Buffer.from("20,5,175\n2,30,268\n180,400,0\n")],
  [".xlsx", "captures", workbook({ Fish: ROWS })],
  [".xls", "captures", workbook({ Fish: ROWS }, "xls")],
])("a mangled %s gives a result or a message, and never a crash", async (_, role, clean) => {
  const inserted = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(",", "\n", '"', "-", "0", "?", "..", "e9").map((text) => Buffer.from(text)),
  );
  const splices = fc.array(fc.tuple(fc.noBias(fc.nat(clean.length - 1)), fc.option(fc.nat(4), { freq: 2 }), inserted), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(splices, async (edits) => {
    // With no number to remove, bytes are overwritten, which leaves a workbook's directory in its place.
    const bytes = Uint8Array.from(
      edits.reduce(
        (all, [start, removed, added]) => all.toSpliced(start, removed ?? added.length, ...added),
        [...clean],
      ),
    );
    const { report, results } = await runData(`{${role}: a}`, { a: bytes });
    expect(report.sections.flatMap(({ notes }) => notes.map(({ message }) => message)).join()).not.toMatch(
      /itself went wrong/,
    );
    JSON.stringify(results, (_key, value) =>
      typeof value === "number" && !Number.isFinite(value) ? expect.fail("not a number") : value,
    );
    for (const section of report.sections) section.blocks();
    try {
      collectQuestions(startDraft(encodeTables({ a: bytes })));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  await fc.assert(property, SEEDED);
});
