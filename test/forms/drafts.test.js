import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { withContext } from "../../src/notebook/forms/context.js";
import { assumptionAt } from "../../src/notebook/forms/fit.js";
import { assumptionParts } from "../../src/notebook/forms/parts.js";
import { settingWords } from "../../src/notebook/forms/words.js";
import { parseNotebook, withSettings } from "../../src/notebook/notebook.js";
import { applyEdits } from "../../src/notebook/settings.js";
import { createDraft, withRow, withText } from "../../src/page/forms/draft.js";
import { findGap } from "../../src/page/forms/draft-gaps.js";
import { settingOf } from "../../src/page/forms/draft-setting.js";
import { describeRefusal } from "../../src/page/forms/problems.js";

// Every expected value here is written out from the wording that the page should have.
const notebook = parseNotebook("---\ndata: {marks: a.csv, examined: b.csv}\n---\n", "a.md", catalogue);
const parts = assumptionParts(notebook.assumptions);
const controlAt = (path) =>
  withContext(
    notebook.assumptions.flatMap(({ controls }) => controls).find((control) => control.path === path),
    { notebook },
  );
const draftOf = (path, value = null) => createDraft(controlAt(path).form, value, () => parts);

/** Types into the input that the positions of rows lead to. */
function type(draft, [position, ...rest], text) {
  if (position === undefined) return withText(draft, text);
  const row = draft.rows[position];
  return withRow(draft, row, { ...row, draft: type(row.draft, rest, text) });
}

test("a harvest is one number, and an SE without it waits", () => {
  expect(settingOf(type(draftOf("harvest"), [0, 0], " 310 "))).toEqual({ value: "310" });
  expect(findGap(type(draftOf("harvest"), [0, 1], "40"), "harvest")).toMatchObject({
    path: "harvest.value",
    message: "“Fish harvested” is still to be filled in.",
  });
});

test("a goal may lack its upper end, and not its lower", () => {
  expect(settingOf(type(draftOf("goal"), [0], "3000"))).toEqual(["3000"]);
  expect(findGap(type(draftOf("goal"), [1], "6000"), "goal").path).toBe("goal.0");
  expect(settingOf(type(draftOf("goal", ["3000"]), [0], ""))).toBeNull();
});

test("a count of the run is written out once it has an SE", () => {
  const sizes = draftOf("runSize", ["5200", "3100"]);
  expect(settingOf(type(sizes, [1, 1], "240"))).toEqual(["5200", { value: "3100", se: "240" }]);
});

test("a scenario keeps a key that returns an assumption to its default", () => {
  const edited = type(draftOf("scenarios", [{ name: "A", strata: null, alpha: "0.1" }]), [0, 0], "B");
  expect(settingOf(edited)).toEqual([{ name: "B", strata: null, alpha: "0.1" }]);
});

test.each([
  ["harvest", { value: "many" }, "harvest.value", 'Give a number of fish, zero or more, not "many".'],
  [
    "selectivity.ages",
    { min: "7", max: "4" },
    "selectivity.ages",
    "“Youngest” is above “Oldest”. Make it the smaller.",
  ],
  [
    "strata.release",
    { breaks: ["1"], every: "2" },
    "strata.release",
    "“Breaks” and “Equal strata of” each divide the fish. Keep one.",
  ],
  [
    "strata.start",
    "5",
    "strata.start",
    "“Counted from” has no use without “Equal strata of”. Add “Equal strata of”, or remove “Counted from”.",
  ],
  ["groups.by", "length", "groups.by", "Groups by length need “Breaks”."],
  ["groups.names", ["a"], "groups.names", "“Group by” is missing. Set “Group by” to length or sex."],
  [
    "independentCounts",
    [{ name: "a", value: "5", se: "1", ci: ["4", "6"] }],
    "independentCounts.0",
    "“SE” and “95% limits” each give its error. Keep one.",
  ],
  ["include", { length: { min: "5x" } }, "include.length.min", 'Give a number, not "5x".'],
  ["runSize", "5,200", "runSize", 'Give a number of fish without commas, not "5,200".'],
  [
    "include",
    { length: { min: "9", max: "5" } },
    "include.length",
    "Nothing can lie within these limits. Make “At least” the smaller.",
  ],
])("a refusal of %s is worded with labels", (path, value, at, message) => {
  let problem;
  try {
    withSettings(notebook, applyEdits(notebook.settings, [{ path, value }]));
  } catch (error) {
    problem = describeRefusal(error, controlAt(path));
  }
  expect(problem).toEqual({ path: at, message });
});

test.each([
  ["strata.breaks", ["2024-07-01", "2024-07-15"], "Strata: Breaks", "1 Jul 2024, 15 Jul 2024"],
  ["harvest", [{ value: "310", se: "40" }], "Harvest", "Fish harvested: 310, SE: 40"],
  ["harvest.se", "40", "Harvest: SE", "40"],
  ["goal", ["3000", "6000"], "Escapement goal", "3000 to 6000"],
  ["include.marks.length.min", "500", "Fish to include: Marked fish: Length: At least", "500"],
  ["include", { length: { min: "500" } }, "Fish to include", "Keep fish whose length is at least 500 mm"],
  ["include.age", { not: "1.10" }, "Fish to include: Age", "Left out: 1.10"],
  ["selectivity.adjust.F1.3", "0.5", "Selectivity: Moved from the fit: F1.3", "0.5"],
  ["corrections.start", "travel", "Corrections: Correct the first days", "By the travel times"],
  ["darroch.method", null, "Stratified estimate: Method", "not set"],
])("a change to %s is put in words", (path, value, label, words) => {
  const found = assumptionAt(parts, path);
  expect([found.label, settingWords(found.form, value, parts)]).toEqual([label, words]);
});
