import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { fieldForm } from "../../src/notebook/fields.js";
import { listAssumptions } from "../../src/notebook/notebook.js";
import { PAGES } from "../support/manual.js";
import { runNotebook } from "../support/study.js";

/** Lists the keys that a compound value may have, since its example shows only some. */
function keysOf(form) {
  const namesIn = (inner) => {
    if (inner.kind === "either") return inner.ways.flatMap((way) => namesIn(way.form));
    if (inner.kind === "list") return namesIn(inner.item);
    if (inner.kind === "record") return namesIn(inner.entry("").form);
    return inner.kind === "group" && !inner.isList ? inner.parts().map(({ key }) => `\`${key}\``) : [];
  };
  const names = [...new Set(namesIn(form))];
  return names.length > 0 ? `, with the keys ${names.join(", ")}` : "";
}

function referenceRows(path, field) {
  const { fields, example, fallback, help, label, notation } = field;
  const form = fieldForm(field);
  const takes = fields
    ? "the keys below"
    : form.kind === "choice"
      ? form.options.map(({ value }) => `\`${value}\``).join(", ")
      : example
        ? `as \`${example}\`${keysOf(form)}`
        : form.kind.replace(/paragraph|point/, "text");
  const children = Object.entries(fields ?? {}).flatMap(([key, child]) => referenceRows(`${path}.${key}`, child));
  return [
    `| \`${path}\` | ${takes} | ${fallback ? `\`${fallback}\`` : ""} | **${label}.** ${help}${notation ? ` ${notation}` : ""} |`,
    ...children,
  ];
}

test("the reference of assumptions is the one that their schemas give", async () => {
  const rows = listAssumptions(catalogue).flatMap(({ key, field }) => referenceRows(key, field));
  await expect(`# Assumptions

Every key of a notebook's front matter. [Notebooks](notebooks.md) has examples, [Data](data.md) explains \`data\`, and
[Methods](methods.md) says what each choice does. This page is generated from the schemas.

| key | takes | default | meaning |
|---|---|---|---|
${rows.join("\n")}

A class under \`selectivity.relative\` takes \`sex\`, \`age\` (one or a list), \`length\` (as \`{min: 700}\`), \`event\`
(\`marks\`, \`examined\` or \`samples\`; without it, all three) and \`value\`.
`).toMatchFileSnapshot("../../docs/assumptions.md");
});

test.each(PAGES)("every link in %s leads to a file and a heading that exist", (page) => {
  const broken = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = join(dirname(page), file);
      if (!existsSync(target)) return true;
      return anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", " ")}$`, "im").test(readFileSync(target, "utf8"));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README's example notebook gives an estimate", async () => {
  const [, source] = /```markdown\n(.*?)```/s.exec(readFileSync("README.md", "utf8").replaceAll("\r", ""));
  // By hand: m⁻¹a = (4500, 5600) / 590, so N = 500 + (180 × 4500 + 400 × 5600) / 590.
  const { results } = await runNotebook(source);
  expect(results.darroch.total.value).toBeCloseTo(500 + 3_050_000 / 590, 6);
  expect(results.abundance.total.value).toBeGreaterThan(1080);
});
