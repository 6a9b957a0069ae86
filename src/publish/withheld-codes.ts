import { groups } from "d3";
import { isEqual } from "../common/equal.js";
import { normaliseName } from "../common/words.js";
import { splitFrontMatter } from "../notebook/front-matter.js";
import { type Notebook, parseNotebook } from "../notebook/notebook.js";
import { rewriteNotebook } from "../notebook/rewrite.js";
import { isSettings, type Setting } from "../notebook/settings.js";
import type { Files } from "../read/source.js";
import { WatchedFiles } from "../read/usage.js";
import type { Edit } from "../report/controls.js";
import { withoutCommentsOnCodes } from "./comments.js";
import { type Conclusions, conclusionsFrom, variantsOf } from "./conclusions.js";

interface Written {
  readonly path: string;
  readonly source: string;
  readonly edits: readonly Edit[];
  readonly notebook: Notebook;
  readonly files: Files;
}

interface Code {
  readonly column: string;
  readonly word: string;
}

/**
 * Takes out of a notebook the codes for words that only withheld rows have, and the comments on them. The report is
 * computed again, and the codes of a column stay if it differs, as it does where they decide which rows are withheld.
 */
export async function withoutWithheldCodes<Study extends Written>(study: Study, published: Files): Promise<Study> {
  const codes = listCodes(study.notebook.settings.data ?? null).filter(({ word }) => word.trim() !== "");
  if (codes.length === 0) return study;
  const [whole, cut] = [new WatchedFiles(study.files), new WatchedFiles(published)];
  await conclusionsFrom(study.notebook, [], whole);
  const wanted = await conclusionsOf(study.notebook, cut);
  const [wasIn, isIn] = [wordFinder(whole), wordFinder(cut)];
  const withheld = codes.filter(({ word }) => wasIn(word) && !isIn(word));
  const kindOf = ({ column, isDrop }: (typeof codes)[number]): string => `${column} ${isDrop}`;
  let best = study;
  for (const [, alike] of groups(withheld, kindOf)) {
    const source = withoutCodes(best.source, alike);
    const notebook = parseNotebook(source, study.path, study.notebook.catalogue, study.edits, study.notebook.trust);
    const { results, warnings } = await conclusionsOf(notebook, published);
    if (isEqual([results, warnings], [wanted.results, wanted.warnings])) best = { ...best, source, notebook };
  }
  return best;
}

function conclusionsOf(notebook: Notebook, files: Files): Promise<Conclusions> {
  const changesData = (edits: unknown): boolean => JSON.stringify(edits).includes('"data');
  return conclusionsFrom(notebook, variantsOf(notebook, changesData), files);
}

const entriesOf = (setting: Setting): [string, Setting][] =>
  setting !== null && typeof setting === "object" ? Object.entries(setting) : [];

function listCodes(setting: Setting): (Code & { readonly isDrop: boolean })[] {
  return entriesOf(setting).flatMap(([key, inner]) =>
    key === "codes"
      ? entriesOf(inner).flatMap(([column, words]) =>
          entriesOf(words).map(([word, meaning]) => ({ column, word, isDrop: /^drop$/i.test(String(meaning)) })),
        )
      : listCodes(inner),
  );
}

/** Returns a test of whether a word is any part of a cell that was read. */
function wordFinder({ uses }: WatchedFiles): (word: string) => boolean {
  const cells = new Set<string>();
  for (const { sheet } of uses) for (const row of sheet.rows) for (const cell of row.cells) cells.add(cell);
  const text = [...cells].map(normaliseName).join("\n");
  return (word) => text.includes(normaliseName(word));
}

function withoutCodes(source: string, codes: readonly Code[]): string {
  const isGone = (path: readonly string[]): boolean =>
    codes.some(({ column, word }) => isEqual(path.slice(-3), ["codes", column, word]));
  const prune = (setting: Setting, path: readonly string[]): Setting => {
    if (setting === null || typeof setting === "string") return setting;
    if (!isSettings(setting)) return setting.map((item) => prune(item, path));
    const isEmptied = ([key, inner]: readonly [string, Setting]): boolean =>
      isEqual(inner, {}) && !isEqual(setting[key], {});
    const kept = Object.entries(setting).filter(([key]) => !isGone([...path, key]));
    const pruned = kept.map(([key, inner]) => [key, prune(inner, [...path, key])] as const);
    return Object.fromEntries(pruned.filter((entry) => !isEmptied(entry)));
  };
  const { settings, linesAbove } = splitFrontMatter(source, "The notebook");
  const lines = source.split("\n");
  const words = codes.map(({ word }) => word);
  const front = withoutCommentsOnCodes(lines.slice(0, linesAbove).join("\n"), words);
  const data = prune(settings.data ?? null, []);
  return rewriteNotebook([front, ...lines.slice(linesAbove)].join("\n"), { ...settings, data });
}
