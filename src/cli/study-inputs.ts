import { splitFrontMatter } from "../notebook/front-matter.js";
import { published, publishedFiles } from "../notebook/published.js";
import type { Setting } from "../notebook/settings.js";
import { pathBeside, type Study } from "./load.js";

/** The paths of the notebook and of every file that it names, even one that --set has put aside for this run. */
export function studyInputs({ path, source, notebook, files }: Study): string[] {
  const names = [
    ...files.keys(),
    ...publishedFiles(notebook.assumed(published) ?? []),
    ...textsIn(splitFrontMatter(source, path).settings.data ?? null),
  ];
  return [path, ...names.map((name) => pathBeside(path, name))];
}

function textsIn(setting: Setting): string[] {
  return typeof setting === "string" ? [setting] : Object.values(setting ?? {}).flatMap(textsIn);
}
