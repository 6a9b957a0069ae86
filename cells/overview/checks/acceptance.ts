import { firstSentences } from "../../../src/common/words.js";
import type { Notebook } from "../../../src/notebook/notebook.js";
import type { Edit } from "../../../src/report/controls.js";
import { type Acceptance, accepted } from "../../common/accepted.js";
import { filesNamed, sources } from "../../data/tables/sources.js";

type Said = { readonly code: string; readonly message: string };

/** Gives the first sentence of a doubt. Publishing moves the tables into one folder, so they are named without theirs. */
function findingOf(notebook: Notebook, { message }: Said): string {
  const withoutFolder = (text: string, path: string): string =>
    text.replaceAll(path, () => path.replace(/.*[/\\]/, ""));
  return firstSentences(filesNamed(notebook.assumed(sources)).reduce(withoutFolder, message));
}

export function acceptancesOf(notebook: Notebook): readonly Acceptance[] {
  return notebook.assumed(accepted) ?? [];
}

/** An acceptance quotes what was found, so it covers no other doubt of the same kind, nor this one once it has grown. */
export function covers(notebook: Notebook, { code, finding }: Acceptance, doubt: Said): boolean {
  return code === doubt.code && finding === findingOf(notebook, doubt);
}

export function acceptEdits(notebook: Notebook, doubt: Said, reason: string): Edit[] {
  const others = acceptancesOf(notebook).filter((earlier) => !covers(notebook, earlier, doubt));
  return [
    { path: accepted.key, value: [...others, { code: doubt.code, finding: findingOf(notebook, doubt), reason }] },
  ];
}

export function withdrawEdits(notebook: Notebook, isWithdrawn: (acceptance: Acceptance) => boolean): Edit[] {
  const kept = acceptancesOf(notebook).filter((acceptance) => !isWithdrawn(acceptance));
  return [{ path: accepted.key, value: kept.length > 0 ? kept : null }];
}
