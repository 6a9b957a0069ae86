import { EQUATION_TOKEN, LIVE_TOKEN, type Token } from "../markdown.js";
import { alignTable, heading, wrap } from "./layout.js";

/**
 * Writes the author's Markdown as paragraphs of plain text. `quote` gives the text for what stands in double braces.
 */
export function markdownText(tokens: readonly Token[], quote: (content: string) => string): string[] {
  const paragraphs: string[] = [];
  let rows: string[][] = [];
  let bullet = "";

  for (const [index, token] of tokens.entries()) {
    const opener = tokens[index - 1];
    if (token.type === "list_item_open")
      bullet = `${" ".repeat(token.level - 1)}${token.info}${token.info ? "." : "-"} `;
    else if (token.type === "fence" || token.type === "code_block" || token.type === EQUATION_TOKEN)
      paragraphs.push(token.content.trimEnd().replace(/^/gm, "    "));
    else if (token.type === "tr_open") rows.push([]);
    else if (token.type === "table_close") {
      const [labels = [], ...body] = rows;
      paragraphs.push(alignTable({ columns: labels.map((label) => ({ label, words: true })), rows: body }));
      rows = [];
    } else if (token.type === "inline") {
      const text = inlineText(token.children ?? [], quote);
      if (rows.length > 0) rows.at(-1)?.push(text);
      else
        paragraphs.push(
          opener?.type === "heading_open" ? heading(text, Number(opener.tag.slice(1))) : wrap(text, bullet),
        );
      bullet = "";
    }
  }
  return paragraphs;
}

export function inlineText(tokens: readonly Token[], quote: (content: string) => string): string {
  let address = "";
  return tokens
    .map((token) => {
      if (token.type === LIVE_TOKEN) return quote(token.content);
      if (token.type === "link_open") address = token.markup === "autolink" ? "" : ` <${token.attrGet("href")}>`;
      if (token.type === "link_close") return address;
      return token.type.endsWith("break") ? " " : token.content;
    })
    .join("");
}
