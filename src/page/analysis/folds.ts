import { range } from "d3";
import { at, positionsWhere } from "../../common/lists.js";
import type { Block, Drawing, Figure, Table } from "../../report/blocks.js";

/** A run of blocks that a step shows open, or folded away under a summary. */
export interface Fold {
  readonly summary: string | undefined;
  readonly positions: readonly number[];
}

const isExhibit = (block: Block): block is Table | Figure | Drawing =>
  block.kind === "table" || block.kind === "figure";

/** Beneath a figure, a table with more rows than this would push the rest of the step out of sight. */
const MOST_OPEN_ROWS = 16;

const isLongTable = (block: Block | undefined): boolean =>
  block?.kind === "table" && block.rows.length > MOST_OPEN_ROWS;

/** Gives a caption's first sentence, which names what the table or figure shows. */
function shortCaption(caption: string): string {
  return caption.split(/\.(?: (?=[A-Z])|$)/)[0] ?? caption;
}

/**
 * Puts a section's blocks in the order of a step: its lead, its main figure and table, and the rest of its prose. Each
 * other table or figure is folded away, as is all that stands under a heading.
 */
export function foldBlocks(blocks: readonly Block[], hasChart: boolean): Fold[] {
  // A section that begins with a heading has no lead of its own, so its first part stays open.
  const headings = positionsWhere(blocks, ({ kind }, position) => kind === "heading" && position > 0);
  const first = blocks.slice(0, headings[0]);
  const lead = range(first.findIndex(isExhibit) < 0 ? first.length : Math.min(1, first.findIndex(isExhibit)));
  const figure = hasChart ? -1 : first.findIndex(({ kind }) => kind === "figure");
  const table = first.findIndex(({ kind }) => kind === "table");
  const main = [figure, figure >= 0 && isLongTable(first[table]) ? -1 : table].filter((position) => position >= 0);
  const rest = range(first.length).filter((position) => !lead.includes(position) && !main.includes(position));
  const exhibits = rest.flatMap((position) => {
    const block = at(blocks, position);
    return isExhibit(block) ? [{ summary: shortCaption(block.caption), positions: [position] }] : [];
  });
  const parts = headings.map((position, index) => {
    const heading = at(blocks, position);
    return {
      summary: heading.kind === "heading" ? heading.text : undefined,
      positions: range(position + 1, headings[index + 1] ?? blocks.length),
    };
  });
  const prose = rest.filter((position) => !isExhibit(at(blocks, position)));
  return [{ summary: undefined, positions: [...lead, ...main, ...prose] }, ...exhibits, ...parts];
}
