import { create, linkHorizontal, max, min, sort } from "d3";
import { memoise } from "../../common/memoise.js";
import { countOf, joinWords } from "../../common/words.js";
import type { Section } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import { element } from "../../report/html/dom.js";
import type { Frame } from "../state/pane.js";
import type { ShownNode } from "./graph-nodes.js";
import { listGraphNodes } from "./graph-nodes.js";

const BOX = { width: 108, height: 38 };
const PITCH = { x: 130, y: 46 };

interface Position {
  readonly x: number;
  readonly y: number;
}

/** Draws the files, the assumptions and the sections that read them, and marks those that the last edit reran. */
export function graphView({ report, reran }: Frame): HTMLElement {
  const nodes = listGraphNodes(report);
  const places = placeInLanes(nodes);
  const position = (node: ShownNode): Position => places.get(node) ?? { x: 0, y: 0 };
  const width = (max(places.values(), ({ x }) => x) ?? 0) + BOX.width;
  const height = (max(places.values(), ({ y }) => y) ?? 0) + BOX.height;
  const sectionOf = ({ kind, id }: ShownNode): Section | undefined =>
    kind === "cell" ? sectionAt(report, id) : undefined;
  const hasRerun = (node: ShownNode): boolean => [...(reran ?? [])].some((cell) => cell === sectionOf(node)?.cell);

  const edges = create("svg").attr("width", width).attr("height", height).attr("aria-hidden", "true");
  for (const node of nodes) {
    for (const parent of node.parents) {
      const [from, to] = [position(parent), position(node)];
      const [bend, level] = [to.x - PITCH.x + BOX.width, from.y + BOX.height / 2];
      const curve = linkHorizontal()({ source: [bend, level], target: [to.x, to.y + BOX.height / 2] });
      edges
        .append("path")
        .attr("d", `M${from.x + BOX.width},${level}H${bend}${curve}`)
        .classed("reran", hasRerun(parent) && hasRerun(node));
    }
  }
  const boxes = nodes.map((node) => {
    const { x, y } = position(node);
    const style = `left:${x}px;top:${y}px;width:${BOX.width}px;height:${BOX.height}px`;
    const section = sectionOf(node);
    const label = element("span", {}, node.label);
    if (!section) return element("div", { class: `node ${node.kind}`, style, title: node.label }, label);
    const failure = section.isAtFault ? " failed" : section.outcome.status === "failed" ? " waits" : "";
    const state = { "data-node": node.id, "data-reran": String(hasRerun(node)) };
    return element("a", { class: `node${failure}`, href: `#section-${node.id}`, style, ...state }, label);
  });
  const graph = element("div", { class: "graph", style: `width:${width}px` }, edges.node(), ...boxes);
  const shown = nodes.filter(({ kind }) => kind === "cell");
  const summary = describeRerun(shown.length, reran && shown.filter(hasRerun));
  return element("div", {}, element("p", {}, summary), element("div", { class: "scroller" }, graph));
}

/** A node takes the first free lane, and holds it until its last child, so that no edge runs behind a box. */
function placeInLanes(nodes: readonly ShownNode[]): Map<ShownNode, Position> {
  const childrenOf = (node: ShownNode): ShownNode[] => nodes.filter(({ parents }) => parents.includes(node));
  const depthOf: (node: ShownNode) => number = memoise(
    (node) => max(node.parents, (parent) => depthOf(parent) + 1) ?? 0,
  );
  // A file or an assumption stands just before the first section that reads it.
  const columnOf = (node: ShownNode): number =>
    node.kind === "cell" ? depthOf(node) : (min(childrenOf(node), depthOf) ?? 1) - 1;
  const heldUntil: number[] = [];
  const places = new Map<ShownNode, Position>();
  for (const node of sort(nodes, columnOf)) {
    const column = columnOf(node);
    const free = heldUntil.findIndex((until) => until < column);
    const lane = free < 0 ? heldUntil.length : free;
    heldUntil[lane] = Math.max(column, ...childrenOf(node).map((child) => depthOf(child) - 1));
    places.set(node, { x: column * PITCH.x, y: lane * PITCH.y });
  }
  return places;
}

function describeRerun(count: number, rerun: readonly ShownNode[] | undefined): string {
  if (!rerun)
    return "Each section reads what is to its left: files are grey, and assumptions are rounded. Change an assumption to see which sections are rerun.";
  if (rerun.length === 0) return "The last edit reran nothing.";
  const titles = rerun.map(({ label }) => `“${label}”`);
  return `The last edit reran ${joinWords(titles)}, and left ${countOf(count - titles.length, "section")} alone.`;
}
