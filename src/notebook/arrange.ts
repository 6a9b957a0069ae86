import { at } from "../common/lists.js";
import type { Body, Lines, Part } from "./body.js";

// Each `with…` function returns the text of a body with one change made, and every other line as it was.

export function textAt({ source }: Body, [from, to]: Lines): string {
  return source.split("\n").slice(from, to).join("\n").trimEnd();
}

/**
 * Replaces the lines with the text. Empty text deletes them, and an empty range inserts the text between blank lines.
 */
export function withText(body: Body, [from, to]: Lines, text: string): string {
  const lines = body.source.split("\n");
  const replacedLines = to > from ? textAt(body, [from, to]).split("\n").length : 0;
  const added = text.trim() === "" ? [] : text.trimEnd().split("\n");
  const [above = "", below = ""] = [lines[from - 1], lines[from + replacedLines]];
  if (added.length === 0) {
    const leavesBlankLine = replacedLines > 0 && below === "" && from + replacedLines < lines.length - 1;
    return lines.toSpliced(from, leavesBlankLine ? replacedLines + 1 : replacedLines).join("\n");
  }
  const padded =
    replacedLines > 0
      ? added
      : [...(above.trim() ? [""] : []), ...added, ...(below.trim() || from >= lines.length ? [""] : [])];
  return lines.toSpliced(from, replacedLines, ...padded).join("\n");
}

export function endOfBody({ source }: Body): Lines {
  const { length } = source.split("\n");
  return [length, length];
}

export function placesNoSection({ parts }: Body): boolean {
  return !parts.some((part) => part.kind === "section" && part.lines && !part.isHidden && part.cell.code === undefined);
}

/**
 * Writes out the sections that were only implied, so that they can be arranged. If the author has placed others, each
 * gets a heading.
 */
export function withSectionsPlaced(body: Body, applies: (part: Part) => boolean): string {
  const implied = body.parts.flatMap((part) =>
    part.kind === "section" && !part.lines && applies(part) ? [part.cell] : [],
  );
  const lines = implied.map(({ id, title }) => `${placesNoSection(body) ? "" : `## ${title}\n\n`}::: ${id}`);
  return withText(body, endOfBody(body), lines.join("\n\n"));
}

/**
 * The lines of a section together with the heading and prose that lead to it, if it stands alone under that heading.
 */
export function linesWithHeading({ parts }: Body, part: Part): Lines {
  const [index, [from, to] = [0, 0]] = [parts.indexOf(part), part.lines ?? undefined];
  const [before, after] = [parts[index - 1], parts[index + 1]];
  if (part.kind !== "section" || part.level !== null || part.cell.code !== undefined || before?.kind !== "markdown")
    return [from, to];
  const headingLines = (prose: typeof before): number[] =>
    prose.tokens.flatMap(({ type, map }) => (type === "heading_open" && map ? [map[0]] : []));
  const last = after?.kind === "markdown" ? (headingLines(after)[0] ?? after.lines[1]) : to;
  return [headingLines(before).at(-1) ?? from, last];
}

/** Exchanges a section with the one before it or after it. Returns undefined if there is none. */
export function withSectionMoved(body: Body, part: Part, step: -1 | 1): string | undefined {
  const sections = body.parts.filter(({ kind, lines }) => kind === "section" && lines);
  const other = sections[sections.indexOf(part) + step];
  if (!other) return undefined;
  const extents = [part, other].map((section) => linesWithHeading(body, section)).sort((a, b) => a[0] - b[0]);
  const [upper, lower] = [at(extents, 0), at(extents, 1)];
  const swapped = withText(body, lower, textAt(body, upper));
  return withText({ ...body, source: swapped }, upper, textAt(body, lower));
}
