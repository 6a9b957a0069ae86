import { InputError } from "../common/errors.js";
import { suggest } from "../common/words.js";
import { STYLES, type Style } from "../report/format.js";
import { LIVE_TOKEN, markdown, SECTION_TOKEN, type Token } from "../report/markdown.js";
import type { Cell } from "./cell.js";

export interface Placement {
  readonly kind: "section";
  readonly cell: Cell;
  /** The level of the section's heading; null where it stands alone under a heading of the author's. */
  readonly level: number | null;
  /** Whether the author asked for it by name, and so should be told if it does not apply. */
  readonly named: boolean;
}

export type Part = { readonly kind: "markdown"; readonly tokens: Token[] } | Placement;

/** A result that the author's prose quotes. */
export interface Quotation {
  readonly path: string;
  readonly style: Style | undefined;
  readonly place: string;
}

export interface Body {
  readonly parts: readonly Part[];
  /** By the text between the braces. */
  readonly quotations: ReadonlyMap<string, Quotation>;
}

/** Splits the Markdown at its `::: CELL` lines. A body that places no section gets them all. */
export function parseBody(source: string, cells: readonly Cell[], placeAt: (line: number) => string): Body {
  const parts: Part[] = [];
  const quotations = new Map<string, Quotation>();
  const cellNamed = (name: string, place: string): Cell => {
    const cell = cells.find(({ id }) => id === name);
    if (cell) return cell;
    throw new InputError(
      `${place}: there is no section "${name}". ${suggest(
        name,
        cells.map(({ id }) => id),
      )}`,
    );
  };
  let headingLevel = 1;
  let line = 0;

  const tokens = markdown.parse(source, {});
  for (const token of tokens) {
    line = token.map?.[0] ?? line;
    const place = placeAt(line + 1);
    const last = parts.at(-1);
    if (token.type === SECTION_TOKEN) {
      const cell = cellNamed(token.content, place);
      if (token.level > 0)
        throw new InputError(`${place}: ::: ${cell.id} is inside a list or quotation. Start it at the margin.`);
      if (parts.some((part) => part.kind === "section" && part.cell === cell)) {
        throw new InputError(`${place}: ::: ${cell.id} is placed twice. Keep one.`);
      }
      const isAlone = headingLevel > 1 && isOnlySectionUnderHeading(tokens, token);
      parts.push({ kind: "section", cell, named: true, level: isAlone ? null : Math.min(6, headingLevel + 1) });
      continue;
    }
    if (token.type === "heading_open") headingLevel = Number(token.tag.slice(1));
    for (const { content } of token.children?.filter(({ type }) => type === LIVE_TOKEN) ?? []) {
      const quotation = parseQuotation(content, place);
      cellNamed(quotation.path.split(".")[0] ?? "", `${place}, in {{ ${content} }}`);
      quotations.set(content, quotation);
    }
    if (last?.kind === "markdown") last.tokens.push(token);
    else parts.push({ kind: "markdown", tokens: [token] });
  }
  const placed = parts.flatMap((part) => (part.kind === "section" ? [part.cell] : []));
  const added = cells.filter((cell) => placed.length === 0 || (cell.isAlwaysPlaced && !placed.includes(cell)));
  return {
    parts: [...parts, ...added.map((cell): Part => ({ kind: "section", cell, level: 2, named: false }))],
    quotations,
  };
}

function isOnlySectionUnderHeading(tokens: readonly Token[], section: Token): boolean {
  const outline = tokens.filter(({ type }) => type === SECTION_TOKEN || type === "heading_open");
  const position = outline.indexOf(section);
  return [outline[position - 1], outline[position + 1]].every((neighbour) => neighbour?.type !== SECTION_TOKEN);
}

function parseQuotation(content: string, place: string): Quotation {
  const [path = "", ...asked] = content.split("|").map((part) => part.trim());
  const style = STYLES.find((name) => name === asked.join("|"));
  if (asked.length === 0 || style) return { path, style, place };
  throw new InputError(`${place}: {{ ${content} }} asks for no known style. ${suggest(asked.join("|"), STYLES)}`);
}
