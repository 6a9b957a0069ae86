import { at, sum } from "../../common/lists.js";
import type { Table } from "../blocks.js";
import { entryText } from "../format.js";

const LINE_LENGTH = 100;
const GAP = "  ";

/** Replaces control characters, with which text from a file could move a terminal's cursor or hide a line. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF\p{Cs}]/gu, "\uFFFD");
}

/** Wraps text after `lead`, and indents the later lines to clear it. */
export function wrap(text: string, lead = ""): string {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && lead.length + last.length + word.length < LINE_LENGTH)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

export function heading(text: string, level: number): string {
  return `${text}\n${(level === 1 ? "=" : level === 2 ? "-" : "·").repeat(Math.min(text.length, LINE_LENGTH))}`;
}

export function alignTable({ columns, rows }: Pick<Table, "columns" | "rows">): string {
  const body = rows.map((row) => row.map(entryText));
  const widths = columns.map(({ label }, index) =>
    Math.max(label.length, ...body.map((row) => row[index]?.length ?? 0)),
  );
  let groups = "";
  for (const [index, { group }] of columns.entries()) {
    if (!group || group === columns[index - 1]?.group) continue;
    groups = groups.padEnd(sum(widths.slice(0, index)) + index * GAP.length);
    const span = widths.filter((_, other) => at(columns, other).group === group);
    const room = sum(span) + (span.length - 1) * GAP.length;
    widths[index] = at(widths, index) + Math.max(0, group.length - room);
    groups += `${group} `.padEnd(room, "·");
  }
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, index) => cell[index === 0 || at(columns, index).words ? "padEnd" : "padStart"](at(widths, index)))
      .join(GAP)
      .trimEnd();
  const header = [columns.map(({ label }) => label), widths.map((width) => "-".repeat(width))];
  return [groups.trimEnd(), ...[...header, ...body].map(line)].filter(Boolean).join("\n");
}
