import { InputError } from "../common/errors.js";
import { defineAssumption } from "./assumption.js";
import type { CutText } from "./cut-text.js";
import { optionalField, withDefault } from "./fields.js";
import { readText, text } from "./schemas.js";
import { isSettings, type Settings } from "./settings.js";
import { parseYaml } from "./yaml.js";

const FORMAT = 1;

export const format = defineAssumption(
  "format",
  withDefault(String(FORMAT), {
    label: "Format",
    help: "The version of the notebook format.",
    schema: readText(`${FORMAT}`, (typed) => (typed === String(FORMAT) ? FORMAT : undefined)),
    form: { kind: "text" },
  }),
);

export const title = defineAssumption(
  "title",
  optionalField({
    label: "Title",
    help: "The report's title. Without one, the file's name.",
    schema: text,
    form: { kind: "text" },
  }),
);

interface FrontMatter {
  readonly settings: Settings;
  readonly cutTexts: readonly CutText[];
  /** The file and line at which a key is written. */
  placeOf(path: readonly string[]): string;
  readonly body: string;
  /** How many lines of the file come before the body. */
  readonly linesAbove: number;
  /** The first line of the YAML, counted from 0. */
  readonly firstLine: number;
}

export function hasNotebookName(path: string): boolean {
  return /\.(md|markdown)$/i.test(path);
}

export function splitFrontMatter(source: string, file: string): FrontMatter {
  const lines = source.split("\n");
  const start = lines.findIndex((line) => line.trim() !== "");
  if (lines[start]?.trim() !== "---") {
    throw new InputError(
      `${file} is not a notebook. A notebook is Markdown that starts with a line of ---, then names its tables under data.`,
    );
  }
  const end = lines.findIndex((line, index) => index > start && /^(---|\.\.\.)\s*$/.test(line));
  if (end < 0) throw new InputError(`${file}: the assumptions never end. Close them with a line of ---.`);

  const placeAt = (line: number | undefined): string =>
    line === undefined ? file : `${file}, line ${line + start + 1}`;
  const { value, lineOf, cutTexts } = parseYaml(lines.slice(start + 1, end).join("\n"), placeAt);
  const settings = value ?? {};
  if (!isSettings(settings))
    throw new InputError(`${placeAt(1)}: write the assumptions as keys and values, such as alpha: 0.05.`);
  // The format is checked first, since a later format's keys would otherwise be reported as misspelt.
  if (Number(settings.format) > FORMAT) {
    throw new InputError(
      `${file} is in format ${settings.format}, and this release reads up to ${FORMAT}. Update Escapement.`,
    );
  }
  return {
    settings,
    cutTexts,
    placeOf: (path) => placeAt(lineOf(path)),
    body: lines.slice(end + 1).join("\n"),
    linesAbove: end + 1,
    firstLine: start + 1,
  };
}
