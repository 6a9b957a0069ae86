import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { valueAt } from "../../src/common/paths.js";
import { fits } from "../../src/notebook/forms/fit.js";
import { assumptionParts } from "../../src/notebook/forms/parts.js";
import { splitFrontMatter } from "../../src/notebook/front-matter.js";
import { listAssumptions } from "../../src/notebook/notebook.js";
import { parseYaml } from "../../src/notebook/yaml.js";
import { createDraft, withRow, withText } from "../../src/page/forms/draft.js";
import { findGap } from "../../src/page/forms/draft-gaps.js";
import { placeRows, settingOf } from "../../src/page/forms/draft-setting.js";
import { isSingle } from "../../src/report/forms.js";
import { LESSONS, STUDIES } from "../support/notebooks.js";

// The expected values are the notebooks' own front matter, and the examples of the manual.
const assumptions = listAssumptions(catalogue);
const parts = assumptionParts(assumptions);
const STORED = readdirSync("test/compatibility")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `test/compatibility/${name}`);
const notebooks = [...STUDIES, ...LESSONS, ...STORED].map(
  (path) => splitFrontMatter(readFileSync(path, "utf8"), path).settings,
);

function examplesOf(path, { fields = {}, example }) {
  const own = example ? [{ path, value: parseYaml(example, () => path).value }] : [];
  return [...own, ...Object.entries(fields).flatMap(([key, field]) => examplesOf(`${path}.${key}`, field))];
}

/** Lists each value that an assumption has anywhere, both whole and at each of its controls. */
function valuesOf({ key, field, controls }) {
  const places = [{ path: key, form: parts.find((part) => part.key === key).form }, ...controls];
  const examples = examplesOf(key, field);
  return places.flatMap(({ path, form }) =>
    [...notebooks.map((settings) => valueAt(settings, path)), examples.find((example) => example.path === path)?.value]
      .filter((value) => value !== undefined && value !== null)
      .map((value) => ({ path, value, form, draft: createDraft(form, value, () => parts) })),
  );
}

const textsIn = (value) => (typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(textsIn));

const touchAll = (draft) => ({
  ...draft,
  isTouched: draft.stored !== null && textsIn(draft.stored).length > 0,
  rows: draft.rows.map((row) => ({ ...row, draft: touchAll(row.draft) })),
});

/** Lists the inputs that hold a value, each with the function that types into it. */
function inputsOf(draft, path) {
  if (draft.form.kind === "fixed") return textsIn(draft.stored).map((text) => ({ path, text }));
  if (isSingle(draft.form))
    return draft.text ? [{ path, text: draft.text, type: (text) => withText(draft, text) }] : [];
  return placeRows(draft, path).flatMap((row) =>
    inputsOf(row.draft, row.path).map(({ type, ...input }) => ({
      ...input,
      type: type && ((text) => withRow(draft, row, { ...row, draft: type(text) })),
    })),
  );
}

test.each(assumptions.map((assumption) => [assumption.key, assumption]))(
  "the form of %s shows every stored value, and an edit to one input changes nothing else",
  (_, assumption) => {
    for (const { path, value, form, draft } of valuesOf(assumption)) {
      if (path !== "data" && !form.forKeys) expect(fits(form, value), path).toBe(true);
      expect(settingOf(draft)).toBe(value);
      const inputs = inputsOf(draft, path).filter(({ path }) => !isDefaulted(draft, path));
      expect(inputs.map(({ text }) => text).sort(), path).toEqual(textsIn(value).sort());
      const written = JSON.stringify(value);
      expect(JSON.stringify(settingOf(touchAll(draft))), path).toBe(written);
      for (const { text, type } of inputs.filter(({ type }) => type).slice(0, 12)) {
        const edited = type("1.10");
        expect(JSON.stringify(settingOf(type("typed"))).replace('"typed"', JSON.stringify(text)), path).toBe(written);
        expect(textsIn(settingOf(edited)), path).toContain("1.10");
        if (path !== "data") expect(findGap(edited, path), path).toBeUndefined();
      }
    }
  },
);

/** Whether an input shows one of the rows that are in force while the notebook gives none. */
function isDefaulted(draft, path) {
  return draft.rows.some(
    (row) => row.draft.stored === null && row.draft.form.standard && path.includes(`.${row.key}.`),
  );
}

function labelsIn(form, depth = 0) {
  if (depth > 5) return [];
  const inner = { group: () => form.parts(), either: () => form.ways, record: () => [form.name, form.entry("")] };
  if (form.kind === "list") return labelsIn(form.item, depth + 1);
  return (inner[form.kind]?.() ?? []).flatMap(({ label, form }) => [label, ...labelsIn(form, depth + 1)]);
}

test("no label or help names a key, or tells how to write YAML", () => {
  const controls = assumptions.filter(({ key }) => key !== "data").flatMap(({ controls }) => controls);
  const words = controls.flatMap(({ label, help, form }) => [label, help, ...labelsIn(form)]);
  expect(
    words.filter((text) => /[`{}[\]_]|\b[a-z]+[A-Z]|\b[a-z]+\.[a-z]{2}|^(Se|Ci|Sd|Min|Max|N)$/.test(text)),
  ).toEqual([]);
});
