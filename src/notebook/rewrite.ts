import { splitFrontMatter } from "./front-matter.js";
import type { Notebook } from "./notebook.js";
import type { Settings } from "./settings.js";
import { spliceSettings } from "./splice.js";

/** A notebook's text with other settings and another body. Only the lines that were edited differ. */
export function rewriteNotebook(source: string, settings: Settings, body?: Pick<Notebook["body"], "source">): string {
  const { firstLine, linesAbove, body: originalBody } = splitFrontMatter(source, "The notebook");
  const lines = source.split("\n").map((line) => `${line}\n`);
  const between = (from: number, to: number): string => lines.slice(from, to).join("");
  const yaml = spliceSettings(between(firstLine, linesAbove - 1), settings);
  const text = between(0, firstLine) + yaml + between(linesAbove - 1, linesAbove) + (body?.source ?? originalBody);
  return lines.length === linesAbove && !body?.source ? text.slice(0, -1) : text;
}
