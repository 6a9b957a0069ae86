import { expect, test } from "vitest";
import { decodeFragment, encodeFragment } from "../../src/notebook/link.js";
import { proseNotes, quote } from "../../src/notebook/quote.js";
import { tableToCsv } from "../../src/report/grid.js";
import { mathsHtml } from "../../src/report/html/maths.js";
import { markdown } from "../../src/report/markdown.js";
import { runNotebook } from "../support/study.js";

const withBody = (body) =>
  runNotebook(`---\ndata: {matrix: {recaptures: [[20]], released: [200], unmarked: [180]}}\n---\n${body}`);

test("a reference follows its table as sections are moved and hidden", async () => {
  const numberIn = async (body) =>
    quote((await withBody(`{{ table: chapman }}\n\n${body}`)).report, "table: chapman").text;
  expect(await numberIn("::: tallies\n::: chapman")).toBe("Table 2");
  expect(await numberIn("::: chapman\n::: tallies")).toBe("Table 1");
  expect(await numberIn("::: tallies hidden\n::: chapman")).toBe("Table 1");
  const { report } = await withBody("{{ table: chapman }} {{ table: tallies | eggs }}\n\n::: tallies");
  expect(proseNotes(report).map(({ message }) => message)).toEqual([
    expect.stringContaining("not shown"),
    expect.stringContaining("No caption"),
  ]);
});

test("dollar signs hold TeX, but not money; and TeX makes no markup or link", () => {
  const kinds = (text) =>
    markdown
      .parse(text, {})
      .flatMap((token) => [token, ...(token.children ?? [])])
      .filter(({ type }) => /maths|equation/.test(type))
      .map(({ content }) => content);
  expect(kinds("$a_1$ and $b_2$\n\n$$\nx^2\n$$\n\nIt cost $5 and $10, `$c$`, \\$d$.")).toEqual(["a_1", "b_2", "x^2"]);
  for (const tex of ["\\text{<img src=x>}", "\\href{javascript:a}{b}", "<script>\\bad"])
    expect(mathsHtml(tex, false)).not.toMatch(/<img|<script|href="/);
});

test("a link carries assumptions, and never files or anything unreadable", () => {
  const changes = [
    { path: "strata.breaks", after: ["2024-07-01"] },
    { path: "data.marks", after: "secret.csv" },
  ];
  expect(decodeFragment(encodeFragment(changes))).toEqual([{ path: "strata.breaks", value: ["2024-07-01"] }]);
  expect(() => decodeFragment('#set={"data.marks":"x.csv"}')).toThrow("cannot change data");
  expect(() => decodeFragment("#set=%7B%22al")).toThrow("cut short");
  expect(decodeFragment("#table-3")).toEqual([]);
});

test("a table's CSV has numbers as numbers, and no formula", () => {
  const rows = [["=1+1", { value: -1.25, text: "−1.3" }, { limits: [1, 2], text: "1–2" }]];
  expect(tableToCsv({ columns: [{ label: "@Site" }, { label: "Bias" }, { label: "Interval" }], rows })).toBe(
    `\uFEFF"'@Site",Bias,"Interval, low","Interval, high"\r\n"'=1+1",-1.25,1,2\r\n`,
  );
});

test.each([
  ["::: predict\n- a\n- b\n::: end", /line 4: end a prediction/],
  ["::: move\nText", /never ends/],
  ["::: exercise\n::: end", /needs a ::: goal/],
  ["::: move\n::: from {alpah: 1}\n::: end", /under ::: from.*Did you mean "alpha"/],
  ["::: move\n::: abundance\n::: end", /line 5: only ::: control/],
])("the lesson step %j is refused", (body, message) => {
  expect(() => withBody(body)).toThrow(message);
});
