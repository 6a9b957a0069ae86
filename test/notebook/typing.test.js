import fc from "fast-check";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { parseSet } from "../../src/cli/load.js";
import { splitFrontMatter } from "../../src/notebook/front-matter.js";
import { parseNotebook, withSettings } from "../../src/notebook/notebook.js";
import { rewriteNotebook } from "../../src/notebook/rewrite.js";
import { parseYaml, writeYaml } from "../../src/notebook/yaml.js";
import { compute } from "../support/study.js";

const read = (yaml) => parseYaml(yaml, (line) => `line ${line}`);

test.each([
  String.raw`D:\Users\kim\wheel.csv`,
  String.raw`field\tagging\new\recaps.xlsx`,
  String.raw`..\2023\_old\Nass\Lower.XLS`,
  String.raw`\\nas\both\east.tsv`,
  String.raw`E:\table`,
  String.raw`copies\x\upper bank.csv`,
])("the path %s is read as typed, in any quotes or none", (path) => {
  expect(read(`a: "${path}"\nb: ['${path}', "${path}"]\nc: ${path}`).value).toEqual({
    a: path,
    b: [path, path],
    c: path,
  });
  expect(parseSet(`data.marks="${path}"`).value).toBe(path);
});

// The values are those of the YAML 1.2 specification, section 5.7.
test.each([
  [String.raw`"field\\tags.csv"`, String.raw`field\tags.csv`],
  [String.raw`"rivi\u00e8re.csv"`, "rivière.csv"],
  [String.raw`"Fork\nlength"`, "Fork\nlength"],
  [String.raw`"The \"old\" weir.csv"`, 'The "old" weir.csv'],
])("%s keeps YAML's meaning", (yaml, value) => {
  expect(read(yaml).value).toBe(value);
});

test("any text that is written is read back the same", () => {
  const piece = fc.constantFrom("\\", "\t", "\n", '"', "'", "t", "U", "C:", " #2", ".csv");
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(read(`a: ${writeYaml(pieces.join(""))}`).value.a).toBe(pieces.join(""));
    }),
    { numRuns: 300, seed: 1 },
  );
});

test("an edit leaves a pasted path as it was, and can move it", () => {
  const line = String.raw`marks: "D:\Users\new\tags.csv"`;
  const source = `---\ndata:\n  ${line}\n---\n`;
  const { settings } = splitFrontMatter(source, "a.md");
  expect(rewriteNotebook(source, { ...settings, alpha: "0.1" })).toBe(`---\ndata:\n  ${line}\nalpha: 0.1\n---\n`);
  const moved = { data: { marks: { file: settings.data.marks, sheet: "June" } } };
  expect(splitFrontMatter(rewriteNotebook(source, moved), "a.md").settings).toEqual(moved);
});

test.each([
  ['a: 1\nb: "D:\\field\\"\nc: 2', /line 2: .*a backslash hides the closing quotation mark/],
  ["a: 1\nb: {site: Wheel #3}\nc: 2", /line 2: .*a # after a space starts a comment/],
  ["a: *.xlsx", /List each file/],
])("the slip in %j is named", (yaml, message) => {
  expect(() => read(yaml)).toThrow(message);
});

test.each([
  ["title: Birch Slough #4", "Birch Slough #4"],
  ["title: Birch Slough #north", "Birch Slough #north"],
  ["a:\n  - site: Wheel #3 upper", "Wheel #3 upper"],
  ["site: Net # 12", "Net # 12"],
  ["site: #7\nb: c", "#7"],
  ["tag: Floy #", "Floy #"],
  ["title: Birch Slough # a draft", undefined],
  ["title: 'Birch Slough #4'", undefined],
  ["site: Wheel  #3 was down", undefined],
  ["site:  #3 was down", undefined],
  ["estimator: darroch #as last year", undefined],
  ["alpha: 0.1 #2 tails", undefined],
  ["marks: wheel.csv #2023", undefined],
])("in %j, the text that a # cuts short is %j", (yaml, whole) => {
  expect(read(yaml).cutTexts.map((cut) => cut.whole)).toEqual(whole ? [whole] : []);
});

test("a text that is cut short draws a warning until it is edited, and --set takes it whole", async () => {
  const notebook = parseNotebook("---\ntitle: Birch Slough #4\nplanning: {fish: 900}\n---\n", "a.md", catalogue);
  const warningOf = async (study) => (await compute(study, new Map(), ["planning"])).warning("planning");
  expect(await warningOf(notebook)).toMatch(/^title is read as "Birch Slough".* write 'Birch Slough #4'/);
  expect(await warningOf(withSettings(notebook, { ...notebook.settings, title: "Birch" }))).toBe("");
  expect(parseSet("title=Birch Slough #4").value).toBe("Birch Slough #4");
});
