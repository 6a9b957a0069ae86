import { numberedIn, outlineOf } from "../../notebook/outline.js";
import type { Report } from "../../notebook/report.js";
import { formatResult } from "../../report/format.js";

export interface Insertion {
  /** What goes between the double braces. */
  readonly content: string;
  /** What it now reads as. */
  readonly preview: string;
}

const [MOST_ITEMS, DEEPEST, LONGEST_PREVIEW] = [30, 6, 70];

/** Every result that the prose can quote, and every table and figure that it can refer to. */
export function listInsertions(report: Report): Insertion[] {
  const { parts, labels } = outlineOf(report);
  const references = parts
    .filter((part) => part.kind === "section")
    .flatMap((laid) =>
      numberedIn(laid).map((item, index, all) => {
        const kind = item.kind === "table" ? "table" : "figure";
        const others = all.slice(0, index).filter((other) => (other.kind === "table") === (kind === "table"));
        const words = item.caption.replace(/[{}|].*|\.$/g, "").split(" ");
        const enough = words.findIndex(
          (_, count) => count > 2 && !others.some(({ caption }) => caption.includes(words.slice(0, count).join(" "))),
        );
        const telling = others.length > 0 ? ` | ${words.slice(0, enough < 0 ? undefined : enough).join(" ")}` : "";
        return { content: `${kind}: ${laid.cell.id}${telling}`, preview: `${labels.get(item)}. ${item.caption}` };
      }),
    );
  const results = report.sections.flatMap(({ cell, result }) => resultInsertions(cell.id, result, ""));
  return [...results.sort((a, b) => a.content.split(".").length - b.content.split(".").length), ...references];
}

/** `about` names the row of a list that the value is in, since its position says little. */
function resultInsertions(path: string, value: unknown, about: string): Insertion[] {
  if (value === null || value === undefined || path.split(".").length > DEEPEST) return [];
  const text = formatResult(path, value);
  const own =
    text && text.length <= LONGEST_PREVIEW ? [{ content: path, preview: about ? `${text} (${about})` : text }] : [];
  if (typeof value !== "object" || (Array.isArray(value) && text !== undefined)) return own;
  const entries = Object.entries(value).slice(0, Array.isArray(value) ? MOST_ITEMS : undefined);
  const names = entries.filter(
    ([key, item]) => /^(name|sex|age|year|length)$/.test(key) && /^(string|number)$/.test(typeof item),
  );
  const named = names.map(([, name]) => name).join(" ") || about;
  return [
    ...own,
    ...entries.flatMap(([key, item]) => (key === "histogram" ? [] : resultInsertions(`${path}.${key}`, item, named))),
  ];
}
