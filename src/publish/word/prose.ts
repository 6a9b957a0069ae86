import {
  AlignmentType,
  ExternalHyperlink,
  InternalHyperlink,
  Paragraph,
  type ParagraphChild,
  type Table,
  TextRun,
} from "docx";
import type { Quoted } from "../../notebook/quote.js";
import { EQUATION_TOKEN, LIVE_TOKEN, MATHS_TOKEN, type Token } from "../../report/markdown.js";
import { inlineText } from "../../report/text/markdown.js";
import { wordMaths } from "./maths.js";
import { bookmarkId, headingLevel, textRun } from "./text.js";
import { wordTables } from "./wide-table.js";

export const NUMBERED_LIST = "numbered";

export function wordEquation(tex: string): Paragraph {
  return new Paragraph({ style: "BodyText", alignment: AlignmentType.CENTER, children: [wordMaths(tex)] });
}

export function codeLines(code: string): Paragraph[] {
  return code
    .trimEnd()
    .split("\n")
    .map((line) => new Paragraph({ style: "TableText", children: [textRun(line, { style: "Code" })] }));
}

/** Converts the author's Markdown. `quote` gives the text for what stands in double braces. */
export function wordProse(tokens: readonly Token[], quote: (content: string) => Quoted): (Paragraph | Table)[] {
  const converted: (Paragraph | Table)[] = [];
  const lists: Token[] = [];
  let rows: string[][] = [];
  let [startsItem, quoteDepth] = [false, 0];
  for (const [index, token] of tokens.entries()) {
    const { type, content, children } = token;
    if (/_list_open$/.test(type)) lists.push(token);
    else if (/_list_close$/.test(type)) lists.pop();
    else if (type === "list_item_open") startsItem = true;
    else if (type.startsWith("blockquote")) quoteDepth += token.nesting;
    else if (type === EQUATION_TOKEN) converted.push(wordEquation(content));
    else if (type === "fence" || type === "code_block") converted.push(...codeLines(content));
    else if (type === "tr_open") rows.push([]);
    else if (type === "table_close") {
      const [labels = [], ...body] = rows;
      converted.push(
        ...wordTables({ columns: labels.map((label) => ({ label, words: true })), rows: body }),
        new Paragraph({}),
      );
      rows = [];
    } else if (type === "inline" && rows.length > 0)
      rows.at(-1)?.push(inlineText(children ?? [], (inner) => quote(inner).text));
    else if (type === "inline") {
      const [opener, list, level] = [tokens[index - 1], lists.at(-1), Math.min(3, lists.length - 1)];
      const kind =
        opener?.type === "heading_open"
          ? { heading: headingLevel(Number(opener.tag.slice(1))) }
          : !list || !startsItem
            ? { style: "BodyText", indent: { left: 720 * (lists.length + quoteDepth) } }
            : list.tag === "ul"
              ? { bullet: { level } }
              : { numbering: { reference: NUMBERED_LIST, level, instance: list.map?.[0] ?? 0 } };
      converted.push(new Paragraph({ ...kind, children: inlineRuns(children ?? [], quote) }));
      startsItem = false;
    }
  }
  return converted;
}

function inlineRuns(tokens: readonly Token[], quote: (content: string) => Quoted): ParagraphChild[] {
  const depth = { strong: 0, em: 0, s: 0 };
  let link: string | undefined;
  return tokens.flatMap((token): ParagraphChild[] => {
    const { type, tag, content, nesting } = token;
    if (tag === "strong" || tag === "em" || tag === "s") depth[tag] += nesting;
    if (tag === "a") link = nesting > 0 ? /^(https?|mailto):.*/.exec(String(token.attrGet("href")))?.[0] : undefined;
    if (nesting !== 0) return [];
    if (type === MATHS_TOKEN) return [wordMaths(content)];
    if (type === "hardbreak") return [new TextRun({ break: 1 })];
    const { text, label } =
      type === LIVE_TOKEN ? quote(content) : { text: type === "softbreak" ? " " : content, label: undefined };
    const style = link ? "Hyperlink" : type === "code_inline" ? "Code" : undefined;
    const run = textRun(text, {
      ...(depth.strong > 0 && { bold: true }),
      ...(depth.em > 0 && { italics: true }),
      ...(depth.s > 0 && { strike: true }),
      ...(style && { style }),
    });
    if (label) return [new InternalHyperlink({ anchor: bookmarkId(label), children: [run] })];
    return [link ? new ExternalHyperlink({ link, children: [run] }) : run];
  });
}
