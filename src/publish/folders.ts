import { SHORT_FORMS } from "../../cells/short-forms.js";
import { unique } from "../common/lists.js";
import type { EmbeddedStudy } from "../notebook/embedded.js";
import { splitFrontMatter } from "../notebook/front-matter.js";
import { rewriteNotebook } from "../notebook/rewrite.js";
import { applyEdits, isSettings, type Setting } from "../notebook/settings.js";
import type { Files } from "../read/source.js";
import { withoutPrivateComments } from "./comments.js";
import { distinctNames } from "./distinct-names.js";

interface StudyFiles extends Pick<EmbeddedStudy, "name" | "source" | "edits"> {
  readonly files: Files;
}

/** The keys of a notebook that name files. */
const KEYS_WITH_PATHS = ["data", "published"];

/** The address of a link or an image in Markdown, up to its last slash, unless it is on the web or names no folder. */
const LINKED_FOLDER =
  /(?<=\]\(<?|^ {0,3}\[[^\]\n]+\]: +<?)(?!<|https?:|mailto:|#|(?:\.\.?\/)+[^/\\)\n]*(?:\)|$))[^)>"\n]*[/\\]/gim;

export function fileName(path: string): string {
  return path.split(/[/\\]|^[a-z]:/i).at(-1) ?? path;
}

/** The study as it would be if every file lay beside the notebook. A second file of one name is "marks (2).csv". */
export function withoutFolders({ name, source, edits, files }: StudyFiles): StudyFiles {
  const paths = [...files.keys()];
  const numbered = distinctNames(paths.map(fileName), (file, suffix) => file.replace(/(?=\.[^.]*$)|$/, suffix));
  const names = new Map(paths.map((path, index) => [path, numbered[index] ?? path]));
  const renamed = (setting: Setting, key: string): Setting => {
    if (setting === null) return null;
    if (typeof setting === "string") return names.get(setting.trim()) ?? (key === "file" ? fileName(setting) : setting);
    return isSettings(setting)
      ? Object.fromEntries(Object.entries(setting).map(([inner, item]) => [inner, renamed(item, inner)]))
      : setting.map((item) => renamed(item, key));
  };

  // An edit to these keys is written into the text, since the path that it replaces would otherwise stay there.
  const namesFiles = ({ path }: (typeof edits)[number]): boolean => KEYS_WITH_PATHS.includes(path.split(".")[0] ?? "");
  const settings = applyEdits(splitFrontMatter(source, name).settings, edits.filter(namesFiles), SHORT_FORMS);
  const moved = KEYS_WITH_PATHS.map((key) => [key, renamed(settings[key] ?? null, key)]);
  const text = rewriteNotebook(source, { ...settings, ...Object.fromEntries(moved) });

  const withNames = createRenamer(names);
  const { linesAbove } = splitFrontMatter(text, name);
  const lines = text.split("\n");
  const [front, body] = [lines.slice(0, linesAbove), lines.slice(linesAbove)];
  const folders = unique(paths.flatMap((path) => path.split(/[/\\]/).slice(0, -1))).filter((step) => /[^.]/.test(step));
  return {
    name: fileName(name),
    source: [
      withoutPrivateComments(front.join("\n"), folders, withNames),
      ...(body.length > 0 ? [withoutLinkedFolders(withNames(body.join("\n")))] : []),
    ].join("\n"),
    edits: edits.filter((edit) => !namesFiles(edit)),
    files: new Map(
      [...files].map(([path, file]) => {
        const table = names.get(path) ?? path;
        return [table, file instanceof Uint8Array ? file : { problem: `${table} could not be read.` }];
      }),
    ),
  };
}

/** Returns a function that puts each table's name in place of its path, with either slash, wherever a text has it. */
function createRenamer(names: ReadonlyMap<string, string>): (text: string) => string {
  const patterns = [...names]
    .filter(([path]) => path !== fileName(path))
    .sort(([a], [b]) => b.length - a.length)
    .map(([path, name]) => {
      const steps = path.split(/[/\\]+/).map((step) => step.replace(/[$()*+.?[\]^{|}]/g, "\\$&"));
      return { name, pattern: new RegExp(String.raw`(?<![\w/\\])${steps.join(String.raw`[/\\]+`)}`, "g") };
    });
  return (text) => patterns.reduce((edited, { pattern, name }) => edited.replace(pattern, () => name), text);
}

/** Code can look like a link, so what stands in backticks is left alone. */
function withoutLinkedFolders(markdown: string): string {
  return markdown
    .split(/(```.*?```|`[^`\n]*`)/s)
    .map((part, index) => (index % 2 === 0 ? part.replace(LINKED_FOLDER, "") : part))
    .join("");
}
