import { type Document, visit } from "yaml";
import { DEEPEST_NESTING } from "./limits.js";

const LOOKS_LIKE_PATH = /^[a-z]:\\|[^\\]\\$|\.(csv|tsv|tab|txt|dat|prn|xls[xmb]?|ods|md|docx)$/i;

/** The escapes that can stand for a character of a file's name, in a path that was written by YAML's rules. */
const ESCAPES_OF_NAMES = /\\([\\/"]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/g;

/** Tells whether the text between double quotes is a Windows path as typed, such as `raw\tags.csv`, which has no tab. */
export function isTypedPath(quoted: string): boolean {
  return LOOKS_LIKE_PATH.test(quoted) && quoted.replace(ESCAPES_OF_NAMES, "").includes("\\");
}

/**
 * Keeps the backslashes of each double-quoted text that is a Windows path, or that YAML's escapes cannot read. Windows
 * copies a path in double quotes.
 */
export function keepBackslashes(document: Document, text: string): void {
  const badEscapes = document.errors.filter(({ code }) => code === "BAD_DQ_ESCAPE");
  const forgiven = new Set<unknown>();
  let next = 0;
  visit(document, {
    // A document that is too deep is refused later.
    Collection: (_, __, ancestors) => (ancestors.length > 2 * DEEPEST_NESTING + 2 ? visit.SKIP : undefined),
    Scalar(_, node) {
      if (node.type !== "QUOTE_DOUBLE" || !node.range) return;
      const [start, end] = node.range;
      const first = next;
      while ((badEscapes[next]?.pos[0] ?? end) < end) next++;
      const quoted = text.slice(start + 1, end - 1);
      if (/["\n]/.test(quoted) || (next === first && !isTypedPath(quoted))) return;
      node.value = quoted;
      for (const error of badEscapes.slice(first, next)) forgiven.add(error);
    },
  });
  document.errors = document.errors.filter((error) => !forgiven.has(error));
}
