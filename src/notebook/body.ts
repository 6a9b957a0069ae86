import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { suggest } from "../common/words.js";
import { LIVE_TOKEN, SECTION_TOKEN, type Token } from "../report/markdown.js";
import type { Cell } from "./cell.js";
import { isStepName, type LessonStep, parseStep } from "./lesson.js";
import { parseDefinition } from "./own-cells/definition.js";
import { parseQuotation, type Quotation } from "./quotation.js";

/** The first line of the body that a part takes, counted from 0, and the line after its last. */
export type Lines = readonly [from: number, to: number];

export interface Placement {
  readonly kind: "section";
  readonly cell: Cell;
  /** The level of the section's heading; null where it stands alone under a heading of the author's. */
  readonly level: number | null;
  /**
   * The lines where the author placed the section, or null if it was added for them. An author is told if a section
   * that they placed does not apply.
   */
  readonly lines: Lines | null;
  /** Whether the section keeps its place in the notebook but shows only its warnings. */
  readonly isHidden: boolean;
}

interface Prose {
  readonly kind: "markdown";
  readonly tokens: Token[];
  readonly lines: Lines;
}

export type Part = Prose | Placement | (LessonStep & { readonly lines: Lines });

export interface Body {
  readonly source: string;
  readonly parts: readonly Part[];
  /** The body's quotations, keyed by the text between the braces. */
  readonly quotations: ReadonlyMap<string, Quotation>;
  /** Whether the body is a lesson, which shows only the sections and the controls that it names. */
  readonly isLesson: boolean;
}

const HIDDEN = /\s+hidden$/;

/** Splits the Markdown at its `::: CELL` lines. A body that places no section gets them all. */
export function parseBody(
  source: string,
  tokens: readonly Token[],
  cells: readonly Cell[],
  placeAt: (line: number) => string,
): Body {
  const tokenPlace = (token: Token): string => placeAt(tokenLines(token)[0] + 1);
  const parts: Part[] = [];
  let headingLevel = 1;

  for (let index = 0; index < tokens.length; index++) {
    const token = at(tokens, index);
    const last = parts.at(-1);
    const definition = parseDefinition(token);
    if (definition) {
      parts.push({
        kind: "section",
        cell: requireCell(definition.name, cells, ""),
        level: null,
        lines: tokenLines(token),
        isHidden: false,
      });
    } else if (token.type !== SECTION_TOKEN) {
      if (token.type === "heading_open") headingLevel = Number(token.tag.slice(1));
      if (last?.kind !== "markdown") parts.push({ kind: "markdown", tokens: [token], lines: tokenLines(token) });
      else {
        last.tokens.push(token);
        parts[parts.length - 1] = { ...last, lines: [last.lines[0], Math.max(last.lines[1], tokenLines(token)[1])] };
      }
    } else if (token.level > 0) {
      throw new InputError(
        `${tokenPlace(token)}: ::: ${token.content} is inside a list or quotation. Start it at the margin.`,
      );
    } else if (isStepName(token.content)) {
      const end = tokens.findIndex((other, k) => k > index && other.type === SECTION_TOKEN && other.content === "end");
      if (end < 0)
        throw new InputError(`${tokenPlace(token)}: ::: ${token.content} never ends. Close it with ::: end.`);
      const step = parseStep(token.content, tokens.slice(index + 1, end), tokenPlace(token), tokenPlace);
      parts.push({ ...step, lines: [tokenLines(token)[0], tokenLines(at(tokens, end))[1]] });
      index = end;
    } else {
      const name = token.content.replace(HIDDEN, "");
      const cell = requireCell(name, cells, tokenPlace(token));
      if (parts.some((part) => part.kind === "section" && part.cell === cell))
        throw new InputError(`${tokenPlace(token)}: ::: ${cell.id} is placed twice. Keep one.`);
      const isAlone = headingLevel > 1 && name === token.content && isOnlySectionUnderHeading(tokens, token);
      const level = isAlone ? null : Math.min(6, headingLevel + 1);
      parts.push({ kind: "section", cell, level, lines: tokenLines(token), isHidden: name !== token.content });
    }
  }
  const isLesson = parts.some(({ kind }) => kind === "step");
  const placed = parts.flatMap((part) => (part.kind === "section" ? [part] : []));
  const placesNone = placed.every(({ isHidden, cell }) => isHidden || cell.code !== undefined);
  const added = cells
    .filter((cell) => !isLesson && (placesNone || cell.isAlwaysPlaced) && !placed.some((part) => part.cell === cell))
    .map((cell): Part => ({ kind: "section", cell, level: 2, lines: null, isHidden: false }));
  return { source, parts: [...parts, ...added], quotations: collectQuotations(tokens, cells, placeAt), isLesson };
}

function tokenLines({ map }: Token): Lines {
  return map ?? [0, 0];
}

function requireCell(name: string, cells: readonly Cell[], place: string): Cell {
  const cell = cells.find(({ id }) => id === name);
  if (cell) return cell;
  const names = cells.map(({ id }) => id);
  throw new InputError(`${place}: there is no section "${name}". ${suggest(name, names)}`);
}

function collectQuotations(
  tokens: readonly Token[],
  cells: readonly Cell[],
  placeAt: (line: number) => string,
): Map<string, Quotation> {
  const quotations = new Map<string, Quotation>();
  let line = 0;
  for (const token of tokens) {
    line = token.map?.[0] ?? line;
    for (const { content } of token.children?.filter(({ type }) => type === LIVE_TOKEN) ?? []) {
      const quotation = parseQuotation(content, placeAt(line + 1));
      requireCell(quotation.path.split(".")[0] ?? "", cells, `${quotation.place}, in {{ ${content} }}`);
      quotations.set(content, quotation);
    }
  }
  return quotations;
}

function isOnlySectionUnderHeading(tokens: readonly Token[], section: Token): boolean {
  const outline = tokens.filter(
    ({ type, content }) => (type === SECTION_TOKEN && !HIDDEN.test(content)) || type === "heading_open",
  );
  const position = outline.indexOf(section);
  return [outline[position - 1], outline[position + 1]].every((neighbour) => neighbour?.type !== SECTION_TOKEN);
}
