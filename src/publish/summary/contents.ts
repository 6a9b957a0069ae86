import { min } from "d3";
import { outlineReport } from "../../notebook/outline.js";
import { quote } from "../../notebook/quote.js";
import type { Report } from "../../notebook/report.js";
import { headingId } from "../../report/html/markdown.js";
import { LIVE_TOKEN, type Token } from "../../report/markdown.js";

export interface Heading {
  readonly id: string;
  readonly text: string;
  readonly level: number;
}

/** A second level of headings is listed only while the whole list stays this short. */
const MOST_WITH_SUBHEADINGS = 18;

const FEWEST_WORTH_LISTING = 3;

function headingsIn(tokens: readonly Token[], report: Report): Heading[] {
  const wordsOf = ({ type, content }: Token): string => (type === LIVE_TOKEN ? quote(report, content).text : content);
  return tokens.flatMap((token, index) => {
    if (token.type !== "heading_open") return [];
    const text = (tokens[index + 1]?.children ?? []).map(wordsOf).join("").trim();
    return text ? [{ id: headingId(token), text, level: Number(token.tag.slice(1)) }] : [];
  });
}

/** Lists the author's headings and the sections' own, in order, with levels counted from 0. */
export function listContents(report: Report): Heading[] {
  const headings = outlineReport(report).parts.flatMap((part) => {
    if (part.kind === "markdown") return headingsIn(part.tokens, report);
    if (part.kind !== "section" || part.level === null) return [];
    return [{ id: `section-${part.cell.id}`, text: part.cell.title, level: part.level }];
  });
  // The title is the first level, so a heading of the author's at that level stands with those of the second.
  const top = Math.max(2, min(headings, ({ level }) => level) ?? 2);
  const levelled = headings.map((heading) => ({ ...heading, level: Math.max(0, heading.level - top) }));
  const downTo = (deepest: number): Heading[] => levelled.filter(({ level }) => level <= deepest);
  const isShort = downTo(1).length <= MOST_WITH_SUBHEADINGS || downTo(0).length < FEWEST_WORTH_LISTING;
  const listed = downTo(isShort ? 1 : 0);
  return listed.length < FEWEST_WORTH_LISTING ? [] : listed;
}
