import fc from "fast-check";
import { expect, test } from "vitest";
import { splitFrontMatter } from "../../src/notebook/front-matter.js";
import { rewriteNotebook } from "../../src/notebook/rewrite.js";
import { applyEdits, differences } from "../../src/notebook/settings.js";

const SOURCE = `---
# A comment above.
title:   'Tag 007'   # stays
strata:
  by: date
  breaks:
    - 2024-07-01  # high water
    - 2024-07-15
include: {age: [1.10, "1.2"], length: {min: 580}}
blank:
list:
  - name: A
    value: 1
  - {name: B}
shared: &both {a: 1}
again: *both
reason: >-
  Two
  lines.
---
Prose.
`;

const settingsOf = (source) => splitFrontMatter(source, "a.md").settings;
const edited = (edits, source = SOURCE) =>
  rewriteNotebook(
    source,
    applyEdits(
      settingsOf(source),
      Object.entries(edits).map(([path, value]) => ({ path, value })),
    ),
  );

test.each([
  [{}, "", ""],
  [{ "strata.breaks.0": "2024-07-02" }, "07-01  #", "07-02  #"],
  [{ "strata.breaks.2": "2024-08-01" }, "07-15\n", "07-15\n    - 2024-08-01\n"],
  [{ "strata.breaks.1": null }, "    - 2024-07-15\n", ""],
  [{ "strata.lag": 1 }, "07-15\n", "07-15\n  lag: 1\n"],
  [{ "include.age.2": "2.2" }, '"1.2"]', '"1.2", 2.2]'],
  [{ "include.age.0": null }, "1.10, ", ""],
  [{ "include.length.min": 600 }, "580", "600"],
  [{ "include.length": null }, ", length: {min: 580}", ""],
  [{ "include.site": "a, b" }, "580}}", '580}, site: "a, b"}'],
  [{ title: "New: one" }, "'Tag 007'", '"New: one"'],
  [{ blank: 2 }, "blank:", "blank: 2"],
  [{ "eggs.slope": 20 }, "lines.\n", "lines.\neggs: {slope: 20}\n"],
  [{ reason: "One." }, ">-\n  Two\n  lines.", "One."],
  [{ "shared.a": 2 }, "{a: 1}\nagain: *both", "{a: 2}\nagain: {a: 1}"],
])("the edits %j change only their own text", (edits, before, after) => {
  expect(edited(edits)).toBe(SOURCE.replace(before, after));
});

test("any edits read back as they were made, and keep the comments", () => {
  const paths = [
    "title",
    "strata",
    "strata.by",
    "strata.breaks",
    "include",
    "include.age",
    "include.length",
    "include.new",
    "blank",
    "list",
    "list.0",
    "list.0.name",
    "list.0.value",
    "again",
    "shared.a",
    "reason",
    "new.key",
  ];
  const word = fc.oneof(
    fc.string({ unit: "grapheme-ascii", maxLength: 6 }),
    fc.constantFrom("null", "007", "a\nb", "#", "- x", "{"),
  );
  const value = fc.oneof(fc.constant(null), word, fc.array(word, { maxLength: 3 }), fc.record({ k: word }));
  const property = fc.property(
    fc.array(fc.record({ path: fc.constantFrom(...paths), value }), { maxLength: 4 }),
    (edits) => {
      let wanted;
      try {
        wanted = applyEdits(settingsOf(SOURCE), edits);
      } catch {
        fc.pre(false);
      }
      const text = rewriteNotebook(SOURCE, wanted);
      expect(differences(settingsOf(text), wanted)).toEqual([]);
      expect(text).toMatch(/^---\n# A comment above\.\n.*---\nProse\.\n$/s);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a list in brackets keeps its comments, whichever items come and go", () => {
  const lists = ['[\n  "a",  # one\n  b,  # two\n  c  # three\n]', "[a, # one\n  b, # two\n  c, # three\n  ]"];
  const items = fc.array(fc.constantFrom("a", "b", "c", "d, e"), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.constantFrom(...lists), items, (list, wanted) => {
      const text = edited({ list: wanted }, `---\nlist: ${list}\nnext: 1\n---\n`);
      expect([settingsOf(text).list, text.match(/# \w+/g)]).toEqual([wanted, ["# one", "# two", "# three"]]);
    }),
    { seed: 1, numRuns: 400 },
  );
  expect(edited({ "list.3": "d" }, `---\nlist: ${lists[0]}\n---\n`)).toContain("  b,  # two\n  c,  # three\n  d\n]");
});
