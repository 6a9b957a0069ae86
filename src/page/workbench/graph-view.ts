import { create, groups, linkHorizontal, max } from "d3";
import { countOf, joinWords } from "../../common/words.js";
import { withAncestors } from "../../graph/node.js";
import type { Cell } from "../../notebook/cell.js";
import type { Report, Section } from "../../notebook/report.js";
import { element } from "../../report/html/dom.js";

const BOX = { width: 116, height: 44 };
const PITCH = { x: 144, y: 56 };

/** Draws the cells and what each reads, and marks those that the last edit reran. */
export function graphView({ sections }: Report, reran: ReadonlySet<Cell> | undefined): HTMLElement {
  const shown = sections.filter(({ result }) => result !== undefined);
  const findAncestors = (cell: Cell): Cell[] => {
    const upstream = withAncestors([cell]);
    return shown.map((section) => section.cell).filter((other) => other !== cell && upstream.includes(other));
  };
  const ancestors = new Map(shown.map(({ cell }) => [cell, findAncestors(cell)]));
  const ancestorsOf = (cell: Cell): Cell[] => ancestors.get(cell) ?? [];
  // An edge that a longer path implies would only clutter the picture.
  const parentsOf = (cell: Cell): Cell[] =>
    ancestorsOf(cell).filter((parent) => !ancestorsOf(cell).some((other) => ancestorsOf(other).includes(parent)));
  const depthOf = (cell: Cell): number => max(parentsOf(cell), (parent) => depthOf(parent) + 1) ?? 0;

  const places = placeInLanes(
    groups(shown, ({ cell }) => depthOf(cell)),
    parentsOf,
  );
  const position = (cell: Cell) => places.get(cell) ?? { x: 0, y: 0 };
  const width = (max(places.values(), ({ x }) => x) ?? 0) + BOX.width;
  const height = (max(places.values(), ({ y }) => y) ?? 0) + BOX.height;

  const edges = create("svg").attr("width", width).attr("height", height).attr("aria-hidden", "true");
  for (const { cell } of shown) {
    for (const parent of parentsOf(cell)) {
      const [from, to] = [position(parent), position(cell)];
      const [bend, level] = [to.x - PITCH.x + BOX.width, from.y + BOX.height / 2];
      const curve = linkHorizontal()({ source: [bend, level], target: [to.x, to.y + BOX.height / 2] });
      edges
        .append("path")
        .attr("d", `M${from.x + BOX.width},${level}H${bend}${curve}`)
        .classed("reran", reran?.has(parent) === true && reran.has(cell));
    }
  }
  const boxes = shown.map(({ cell, result }) => {
    const { x, y } = position(cell);
    const style = `left:${x}px;top:${y}px;width:${BOX.width}px;height:${BOX.height}px`;
    const state = {
      "data-node": cell.id,
      "data-reran": String(reran?.has(cell) === true),
      class: result === null ? "failed" : undefined,
    };
    return element("a", { href: `#section-${cell.id}`, style, ...state }, cell.title);
  });
  return element(
    "div",
    {},
    element("p", {}, describeRerun(shown, reran)),
    element(
      "div",
      { class: "scroller" },
      element("div", { class: "graph", style: `width:${width}px` }, edges.node(), ...boxes),
    ),
  );
}

/** A cell takes the first free lane, and holds it until its last child, so that no edge runs behind a box. */
function placeInLanes(
  columns: [number, Section[]][],
  parentsOf: (cell: Cell) => Cell[],
): Map<Cell, { x: number; y: number }> {
  const nodes = columns.flatMap(([depth, sections]) => sections.map(({ cell }) => ({ cell, depth })));
  const lastColumnHeld = (cell: Cell, depth: number): number =>
    max(nodes, (other) => (parentsOf(other.cell).includes(cell) ? other.depth - 1 : depth)) ?? depth;
  const heldUntil: number[] = [];
  const places = new Map<Cell, { x: number; y: number }>();
  const ordered = nodes
    .map((node) => ({ ...node, reach: lastColumnHeld(node.cell, node.depth) }))
    .sort((a, b) => a.depth - b.depth);
  for (const { cell, depth, reach } of ordered) {
    const free = heldUntil.findIndex((until) => until < depth);
    const lane = free < 0 ? heldUntil.length : free;
    heldUntil[lane] = reach;
    places.set(cell, { x: depth * PITCH.x, y: lane * PITCH.y });
  }
  return places;
}

function describeRerun(shown: readonly Section[], reran: ReadonlySet<Cell> | undefined): string {
  if (!reran) return "Each section reads those to its left. Change an assumption to see which are rerun.";
  const titles = shown.filter(({ cell }) => reran.has(cell)).map(({ cell }) => `“${cell.title}”`);
  if (titles.length === 0) return "The last edit reran nothing.";
  return `The last edit reran ${joinWords(titles)}, and left ${countOf(shown.length - titles.length, "section")} alone.`;
}
