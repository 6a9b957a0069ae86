// The counts are made up, and each expected run is the sum in a comment.
import { describe, expect, test } from "vitest";
import { takeIn } from "../support/crew-files.js";
import { eventCounts } from "../support/single-fish.js";
import { runNotebook } from "../support/study.js";

const SAMPLES = "date,sex,age / 2023-07-01,F,1.2 / 2023-07-02,M,1.3 / 2023-07-02,F,1.3 / 2023-07-03,M,1.2";
const daily = (header, ...rows) =>
  [`Date,${header}`, ...rows.map((row, day) => `2023-07-0${day + 1},${row}`)].join(" / ");
const weir = (table, keys = "") =>
  runNotebook(
    `---\ndata: {samples: s.csv, passage: {file: w.csv, ${keys}}}\n---\n`,
    { "s.csv": SAMPLES, "w.csv": table },
    ["data", "abundance"],
  );
const runOf = ({ results }) => results.abundance.total.value;
const draft = (table) => takeIn({ "scales.csv": SAMPLES, "weir.csv": table }, {}, ["data", "abundance"]);

describe("50 + 70 + 2 = 122 fish went up, and 4 + 9 = 13 went down", () => {
  const byRow = (up, down) =>
    `${daily("Direction,Count", `${up},50`, `${up},70`, `${up},2`)} / 2023-07-01,${down},4 / 2023-07-03,${down},9`;
  const byColumn = daily("Up,Down,Total,Net", "50,4,54,46", "70,,70,70", "2,9,11,0");

  test.each([
    [byRow("Up", "Down"), ""],
    [byRow("U/S", "D/S"), ""],
    [byRow("", "d"), ""],
    [byColumn, "columns: {count: Total},"],
    [byColumn, "columns: {count: Up},"],
  ])("the downstream fish are left out with a warning, or as the source says (%#)", async (table, keys) => {
    const unsettled = await weir(table, keys);
    expect([runOf(unsettled), unsettled.warning("data")]).toEqual([122, expect.stringContaining("13 going down")]);
    const net = await weir(table, `${keys} downstream: subtract`);
    expect([runOf(net), net.warning("data")]).toEqual([109, ""]);
  });

  test("nothing is said where the source has chosen", async () => {
    const reports = [
      await weir(byRow("Up", "Down"), "where: {direction: Up}"),
      await weir(byRow("Up", "Down"), "where: {direction: Down}"),
      await weir(byRow("Up", "Down"), "downstream: add"),
    ];
    expect(reports.map(runOf)).toEqual([122, 13, 135]);
    expect(reports.map(({ warning }) => warning("data")).join("")).not.toContain("downstream");
  });

  test("the total of both directions is not adopted", async () => {
    expect((await draft(byColumn)).text).toContain('has "Net"');
  });
});

test("a running total is refused where that is plain, and is otherwise doubted", async () => {
  const plain = daily("Count,New", "5,5", "25,20", "33,8", "35,2");
  expect((await weir(plain)).error("data")).toContain('columns: {count: "New"}');
  expect((await weir(daily("Cum", 5, 25, 33), "columns: {count: Cum}")).error("data")).toContain("running total");
  expect((await weir(daily("Count", 1, 5, 25, 60, 90, 99, 104, 105))).warning("data")).toContain("never falls");
  expect((await weir(daily("Count", 1, 5, 25, 60))).warning("data")).toBe("");
});

test("a total of the sexes is the count, and a total of species is asked about", async () => {
  const rows = ["10,12,22,11", "30,25,55,12", "4,0,4,9"];
  const sexes = await draft(daily("Males,Females,Total,Water temp", ...rows));
  // 22 + 55 + 4
  expect([sexes.asked, runOf(await sexes.run())]).toEqual([[], 81]);
  const species = await draft(daily("Coho,Chum,Total,Water temp", ...rows));
  expect(species.source.replace(/\s+# /g, " ")).toContain("Write Total, Coho, Chum or none");
});

test("days of marking and then days of examining are two events", async () => {
  const totals = (...rows) => takeIn({ "a.csv": daily("Tagged,Examined,Recaptured", ...rows) });
  const { asked, run } = await totals("30,0,0", "25,,", "0,0,0", "0,40,6", ",22,5");
  // 30 + 25, 40 + 22 and 6 + 5
  expect([asked, eventCounts(await run())]).toEqual([[], [55, 62, 11]]);
  // The last marks could not have been caught.
  expect((await totals("30,0,0", "0,40,6", "25,0,0")).asked).toEqual(["rows"]);
});

test("counts by the hour are not capture histories, though some hours have only 0 and 1", async () => {
  const { grounds } = await takeIn({ "a.csv": daily("Hour 1,2,3,4,5", "3,1,1,0,0", "0,0,1,1,4", "7,1,0,1,2") });
  expect(grounds).not.toMatch(/histories/);
});
