import { joinWords } from "../common/words.js";
import { done } from "../graph/evaluate.js";
import { type ComputedNode, defineNode } from "../graph/node.js";
import type { Cell } from "./cell.js";

/** Defines a node that lists the titles of those cells that have failed, for a section that goes on without them. */
export function defineFailures(name: string, cells: readonly Cell[]): ComputedNode<string[]> {
  return {
    ...defineNode({
      name,
      inputs: Object.fromEntries(cells.map((cell) => [cell.id, cell])),
      compute: (hasFailed) => cells.filter(({ id }) => hasFailed[id]).map(({ title }) => title),
    }),
    screenInputs: (outcomes) => outcomes.map(({ status }) => done(status === "failed")),
  };
}

/** Names the failed sections, to complete "This leaves out …". */
export function describeFailures(titles: readonly string[]): string {
  return `${joinWords(titles.map((title) => `"${title}"`))}, which ${titles.length > 1 ? "have" : "has"} no result`;
}
