import { isPlainObject } from "../../common/equal.js";
import { AnalysisError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import { type Block, type Entry, prose, table } from "../../report/blocks.js";
import { formatResult, NO_NUMBER } from "../../report/format.js";
import type { OwnCellDefinition } from "./definition.js";

const [MOST_ROWS_SHOWN, DEEPEST] = [200, 20];

function isElement(value: unknown): value is Element {
  return typeof value === "object" && value !== null && "nodeType" in value && "cloneNode" in value;
}

/** Turns what a cell's code returned into a result: plain data, with no NaN to pass for a number. */
export function toResult(value: unknown, name: string): unknown {
  if (isElement(value)) return { figure: true, drawing: value };
  if (value === undefined)
    throw new AnalysisError(`${name} gives no value. End its code with an expression, or a return.`);
  return toPlainData(value, [name]);
}

/** Removes a figure's drawing from a result. It is not plain data, so it cannot be published. */
export function withoutDrawing(result: unknown): unknown {
  return isPlainObject(result) && isElement(result.drawing) ? { figure: true } : result;
}

function toPlainData(value: unknown, path: readonly string[]): unknown {
  const refuse = (what: string, remedy: string): never => {
    throw new AnalysisError(`${path.join(".")} is ${what}. ${remedy}`);
  };
  if (path.length > DEEPEST) refuse(`nested more than ${DEEPEST} deep`, "Give a simpler value.");
  if (value === null || value === undefined) return null;
  if (typeof value === "number" && !Number.isFinite(value))
    refuse(String(value), "Check the names of the results that it uses, and any division by zero.");
  if (["number", "string", "boolean"].includes(typeof value)) return value;
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (typeof value === "object" && Symbol.iterator in value && !(value instanceof Map))
    return Array.from(value as Iterable<unknown>, (item, index) => toPlainData(item, [...path, String(index)]));
  const entries = value instanceof Map ? [...value] : isPlainObject(value) ? Object.entries(value) : undefined;
  if (!entries)
    return refuse("no plain value", "Give numbers, text, lists, objects, a table or a figure from Plot.plot.");
  return Object.fromEntries(entries.map(([key, item]) => [key, toPlainData(item, [...path, String(key)])]));
}

export function ownCellSection(result: unknown, { name, caption: authorCaption }: OwnCellDefinition): Block[] {
  const caption = authorCaption || `${name}.`;
  if (result === null) return [];
  if (isPlainObject(result) && result.figure === true) {
    const { drawing } = result;
    return [
      {
        kind: "figure",
        caption,
        draw: () => (isElement(drawing) ? (drawing.cloneNode(true) as Element) : document.createElement("div")),
      },
    ];
  }
  const text = formatResult(name, result);
  if (text !== undefined) return [prose`${authorCaption.replace(/\.$/, "") || name}: ${{ path: name, text }}`];
  const rows: Record<string, unknown>[] =
    Array.isArray(result) && result.every(isPlainObject)
      ? result
      : Object.entries(result ?? {}).map(([Name, Value]) => ({ Name, Value }));
  const labels = unique(rows.flatMap(Object.keys));
  return [
    table({
      caption,
      columns: labels.map((label) => ({ label, words: rows.some((row) => typeof row[label] === "string") })),
      rows: rows.slice(0, MOST_ROWS_SHOWN).map((row) => labels.map((label) => toEntry(label, row[label]))),
      ...(rows.length > MOST_ROWS_SHOWN && {
        footnote: `The first ${MOST_ROWS_SHOWN} of ${countOf(rows.length, "row")}. The result has them all.`,
      }),
    }),
  ];
}

function toEntry(label: string, value: unknown): Entry {
  if (value === null || value === undefined) return NO_NUMBER;
  const text = formatResult(label, value) ?? JSON.stringify(value);
  return typeof value === "number" ? { value, text } : text;
}
