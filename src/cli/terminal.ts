import type { Cell } from "../notebook/cell.js";
import type { Report } from "../notebook/report.js";
import { printable } from "../report/text/layout.js";

export const EXIT = { ok: 0, noResult: 1, badInput: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown, indent = 2): void {
  process.stdout.write(`${JSON.stringify(value, null, indent)}\n`);
}

export function log(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Logs the cause of each failure once, and returns whether there was any. */
export function logFailures({ sections }: Report): boolean {
  const failed = sections.filter(({ isAtFault }) => isAtFault);
  for (const { cell, notes } of failed) log(`error: ${cell.id}: ${notes[0]?.message}`);
  return failed.length > 0;
}

export function logWarnings({ sections }: Report): void {
  for (const { cell, notes } of sections) {
    for (const { level, message } of notes) if (level === "warning") log(`warning: ${cell.id}: ${message}`);
  }
}

const percentByTitle = new Map<string, number>();

/** Shows progress on one line that rewrites itself, unless the output is a pipe or a file. */
export function showProgress({ title }: Cell, done: number): void {
  percentByTitle.set(title, Math.floor(100 * done));
  const line = [...percentByTitle].map(([name, percent]) => `${name}: ${percent}%`).join(", ");
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line.slice(0, process.stderr.columns - 1)}`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY && percentByTitle.size > 0) process.stderr.write("\r\x1b[K");
  percentByTitle.clear();
}
