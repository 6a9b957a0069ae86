import { type Document, isMap, isScalar, isSeq, type Scalar } from "yaml";
import type { Note } from "../common/notes.js";
import { childAt } from "../common/paths.js";
import type { Settings } from "./settings.js";

/** A text that YAML ended at a `#` which seems to be part of it, as in `Weir #2`. */
export interface CutText {
  readonly steps: readonly string[];
  readonly kept: string | null;
  readonly whole: string;
}

/** What follows a name and is no remark: `#2`, `#2 upper`, `# 2`, `#B`, or the bare `#` of a header. */
const NUMBER_SIGN = /^ #(\d|[A-Z]\d*$| \d{1,3}$|$)/;

/** No `#` belongs to a number, a date, a switch or a whole file name. */
const COMPLETE = /^([-+]?[\d.][-\d.,e]*|true|false|.*\.(csv|tsv|txt|xls[xmb]?))$/i;

export function findCutTexts(document: Document, text: string): CutText[] {
  const findIn = (node: unknown, steps: readonly string[]): CutText[] => {
    if (isSeq(node)) return node.items.flatMap((item, index) => findIn(item, [...steps, String(index)]));
    if (isMap(node)) return node.items.flatMap(({ key, value }) => findIn(value, [...steps, String(key)]));
    const cut = isScalar(node) && cutAt(node, steps, text);
    return cut ? [cut] : [];
  };
  return text.includes(" #") ? findIn(document.contents, []) : [];
}

function cutAt({ type, range, value }: Scalar, steps: readonly string[], text: string): CutText | undefined {
  if (type !== "PLAIN" || !range) return undefined;
  const kept = typeof value === "string" ? value : null;
  // An empty value stands at its comment, after the space.
  const from = range[0] === range[1] && text[range[1]] === "#" ? range[1] - 1 : range[1];
  if (text[from - 1] === " ") return undefined;
  const lineEnd = text.indexOf("\n", from);
  const rest = text.slice(from, lineEnd < 0 ? undefined : lineEnd).trimEnd();
  const isCut =
    steps.join() === "title"
      ? /^ #\S/.test(rest) || NUMBER_SIGN.test(rest)
      : NUMBER_SIGN.test(rest) && (kept === null ? rest !== " #" : !COMPLETE.test(kept));
  return isCut ? { steps, kept, whole: `${kept ?? ""}${rest}`.trim() } : undefined;
}

/** Warns of each text that is cut short, unless an edit has since replaced it. */
export function noteCutTexts(cutTexts: readonly CutText[], settings: Settings): Note[] {
  return cutTexts
    .filter(({ steps, kept }) => steps.reduce<unknown>(childAt, settings) === kept)
    .map(({ steps, kept, whole }) => ({
      level: "warning",
      code: "cut-text",
      message: `${steps.join(".")} is read as ${kept === null ? "empty" : `"${kept}"`}, since a # after a space starts a comment. To keep all of it, write '${whole.replaceAll("'", "''")}' with the quotation marks. If it is a comment, put two spaces before the #.`,
    }));
}
