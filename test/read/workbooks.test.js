import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { checkUnpackedSize } from "../../src/read/limits.js";
import { readSamples } from "../support/read-samples.js";

// The expected values are counted by hand from the rows.
function book(rows, { merges = [], bookType = "xlsx", date1904 = false, ...properties } = {}) {
  const sheet = Object.assign(utils.aoa_to_sheet(rows), properties, { "!merges": merges.map(utils.decode_range) });
  const workbook = { SheetNames: ["Fish"], Sheets: { Fish: sheet }, Workbook: { WBProps: { date1904 } } };
  return new Uint8Array(write(workbook, { type: "array", bookType }));
}

function withEdit(bytes, name, edit) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [name]: strToU8(edit(strFromU8(parts[name]))) });
}

describe("a formula with no stored value", () => {
  const header = ["sex", "length", "weight"];

  test.each([{ t: "n" }, { t: "e" }])("is refused in a column that is read, with its rows (%j)", (type) => {
    const rows = [header, ["F", 700], ["M", { ...type, f: "C3*10" }, 61]];
    expect(() => readSamples(book(rows))).toThrow(/row 3, column "length": a formula has no stored value.*save it/);
  });

  test("is known behind the 0 that some libraries store for it", () => {
    const stored = book([header, ["F", { t: "n", v: 0, f: "C2*10" }, 70]]);
    const awaiting = withEdit(stored, "xl/workbook.xml", (xml) =>
      xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/></workbook>'),
    );
    expect(() => readSamples(awaiting)).toThrow(/no stored value/);
    expect(readSamples(stored).tally("sex")).toEqual({ F: 1 });
  });

  test("does no harm as a mean below the table, or in another column", () => {
    const rows = [header, ["F", 700, { t: "n", f: "B2/9" }], ["M", 600], [null, { t: "n", f: "AVERAGE(B2:B3)" }]];
    const { tally, warning } = readSamples(book(rows));
    expect([tally("sex"), warning]).toEqual([{ F: 1, M: 1 }, ""]);
  });
});

test("a formula's error is not taken for a site without a word", () => {
  const rows = [
    ["site", "sex"],
    [{ t: "e", v: 0x17 }, "F"],
    ["Weir", "M"],
  ];
  expect(readSamples(book(rows)).warning).toMatch(/row 2, column "site": a formula has failed, and left #REF!/);
});

describe.each(["xlsx", "xls", "ods"])("merged cells in .%s", (bookType) => {
  test("stand in each row that is a fish, but make no fish and no further remarks", () => {
    const rows = [
      ["site", "sex", "length", "notes"],
      ["Weir", "F", 700, "High water"],
      [null, "M", 640],
      [null, "F", 810],
      [null, null, null, "Measured twice"],
    ];
    const { tally } = readSamples(book(rows, { bookType, merges: ["A2:A5", "B4:B5", "C4:C5", "D2:D3"] }));
    expect([tally("site"), tally("notes")]).toEqual([{ Weir: 3 }, { "High water": 1, null: 2 }]);
  });

  test("do not repeat a count", () => {
    const rows = [["sex", "count"], ["F", 30], ["M"]];
    expect(() => readSamples(book(rows, { bookType, merges: ["B2:B3"] }))).toThrow(/row 3.*count/);
  });
});

test("a name that spans two columns is joined to each of the names below it", () => {
  const table = "sex,Age,,length / ,Fresh,Salt, / F,1,4,820";
  expect(readSamples(table, { columns: { age: ["Age Fresh", "Age Salt"] } }).tally("age")).toEqual({ 1.4: 1 });
});

test("hidden rows and columns are read, with a note", () => {
  const rows = [
    ["sex", "length"],
    ["F", 700],
    ["M", 640],
  ];
  const { tally, info } = readSamples(book(rows, { "!rows": [{}, {}, { hidden: true }], "!cols": [{ hidden: true }] }));
  expect(tally("sex")).toEqual({ F: 1, M: 1 });
  expect(info).toMatch(/row 3: rows that are hidden.*\n.*"sex" is hidden/);
});

test("a date with no format counts from 1904 in a workbook that does", () => {
  // 100 years from 1 January 1904 hold 25 leap days.
  const rows = [
    ["date", "sex"],
    [36_525, "F"],
  ];
  expect(readSamples(book(rows, { date1904: true })).tally("date")).toEqual({ "2004-01-01": 1 });
});

test("the number formats of an .ods file print nothing", () => {
  const format =
    '<number:number-style style:name="N9"><style:map style:condition="value()&gt;0"/></number:number-style>';
  const bytes = withEdit(book([["sex"], ["F"]], { bookType: "ods" }), "styles.xml", (xml) =>
    xml.replace(/<office:master-styles|<\/office:document-styles/, `${format}$&`),
  );
  const printed = vi.spyOn(console, "error");
  expect(readSamples(bytes).tally("sex")).toEqual({ F: 1 });
  expect(printed).not.toHaveBeenCalled();
});

test("a workbook that unpacks past the limit is told the likely cause", () => {
  expect(() => checkUnpackedSize(3e8, "fish.xlsx")).toThrow(/300 MB when unpacked.*empty rows that carry formatting/);
});
