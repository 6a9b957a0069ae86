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
import { wordTable } from "./table.js";
import { bookmarkId, headingLevel, textRun } from "./text.js";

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

/** The author's Markdown. `quote` gives what stands for double braces. */
export function wordProse(tokens: readonly Token[], quote: (content: string) => Quoted): (Paragraph | Table)[] {
  const made: (Paragraph | Table)[] = [];
  const lists: Token[] = [];
  let rows: string[][] = [];
  let [startsItem, quoted] = [false, 0];
  for (const [index, token] of tokens.entries()) {
    const { type, content, children } = token;
    if (/_list_open$/.test(type)) lists.push(token);
    else if (/_list_close$/.test(type)) lists.pop();
    else if (type === "list_item_open") startsItem = true;
    else if (type.startsWith("blockquote")) quoted += token.nesting;
    else if (type === EQUATION_TOKEN) made.push(wordEquation(content));
    else if (type === "fence" || type === "code_block") made.push(...codeLines(content));
    else if (type === "tr_open") rows.push([]);
    else if (type === "table_close") {
      const [labels = [], ...body] = rows;
      made.push(wordTable({ columns: labels.map((label) => ({ label, words: true })), rows: body }), new Paragraph({}));
      rows = [];
    } else if (type === "inline" && rows.length > 0)
      rows.at(-1)?.push(inlineText(children ?? [], (inner) => quote(inner).text));
    else if (type === "inline") {
      const [opener, list, level] = [tokens[index - 1], lists.at(-1), Math.min(3, lists.length - 1)];
      const kind =
        opener?.type === "heading_open"
          ? { heading: headingLevel(Number(opener.tag.slice(1))) }
          : !list || !startsItem
            ? { style: "BodyText", indent: { left: 720 * (lists.length + quoted) } }
            : list.tag === "ul"
              ? { bullet: { level } }
              : { numbering: { reference: NUMBERED_LIST, level, instance: list.map?.[0] ?? 0 } };
      made.push(new Paragraph({ ...kind, children: inlineRuns(children ?? [], quote) }));
      startsItem = false;
    }
  }
  return made;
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
    const own = textRun(text, {
      ...(depth.strong > 0 && { bold: true }),
      ...(depth.em > 0 && { italics: true }),
      ...(depth.s > 0 && { strike: true }),
      ...(style && { style }),
    });
    return [
      label
        ? new InternalHyperlink({ anchor: bookmarkId(label), children: [own] })
        : link
          ? new ExternalHyperlink({ link, children: [own] })
          : own,
    ];
  });
}
