import { numberedItems, outlineReport } from "../../notebook/outline.js";
import type { Report } from "../../notebook/report.js";
import { formatResult } from "../../report/format.js";

interface Insertion {
  /** The text that goes between the double braces. */
  readonly content: string;
  /** The text that the insertion now shows in the report. */
  readonly preview: string;
}

const [MOST_ITEMS, DEEPEST, LONGEST_PREVIEW] = [30, 6, 70];

/** Lists every result that the prose can quote, and every table and figure that it can refer to. */
export function listInsertions(report: Report): Insertion[] {
  const { parts, labels } = outlineReport(report);
  const references = parts
    .filter((part) => part.kind === "section")
    .flatMap((placed) =>
      numberedItems(placed).map((item, index, all) => {
        const kind = item.kind === "table" ? "table" : "figure";
        const others = all.slice(0, index).filter((other) => (other.kind === "table") === (kind === "table"));
        const words = item.caption.replace(/[{}|].*|\.$/g, "").split(" ");
        const wordsNeeded = words.findIndex(
          (_, count) => count > 2 && !others.some(({ caption }) => caption.includes(words.slice(0, count).join(" "))),
        );
        const qualifier =
          others.length > 0 ? ` | ${words.slice(0, wordsNeeded < 0 ? undefined : wordsNeeded).join(" ")}` : "";
        return { content: `${kind}: ${placed.cell.id}${qualifier}`, preview: `${labels.get(item)}. ${item.caption}` };
      }),
    );
  const results = report.sections.flatMap(({ cell, result }) => resultInsertions(cell.id, result, ""));
  return [...results.sort((a, b) => a.content.split(".").length - b.content.split(".").length), ...references];
}

/** Lists a result and those nested in it. `rowName` names the list item that holds it, since a position says little. */
function resultInsertions(path: string, value: unknown, rowName: string): Insertion[] {
  if (value === null || value === undefined || path.split(".").length > DEEPEST) return [];
  const text = formatResult(path, value);
  const direct =
    text && text.length <= LONGEST_PREVIEW ? [{ content: path, preview: rowName ? `${text} (${rowName})` : text }] : [];
  if (typeof value !== "object" || (Array.isArray(value) && text !== undefined)) return direct;
  const entries = Object.entries(value).slice(0, Array.isArray(value) ? MOST_ITEMS : undefined);
  const names = entries.filter(
    ([key, item]) => /^(name|sex|age|year|length)$/.test(key) && /^(string|number)$/.test(typeof item),
  );
  const innerRowName = names.map(([, name]) => name).join(" ") || rowName;
  return [
    ...direct,
    ...entries.flatMap(([key, item]) =>
      key === "histogram" ? [] : resultInsertions(`${path}.${key}`, item, innerRowName),
    ),
  ];
}
