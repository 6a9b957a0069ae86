import { filesNamed, sources } from "../../../cells/data/tables/sources.js";
import { outputsOf } from "../../../cells/overview/steps.js";
import { joinFirstFew } from "../../common/words.js";
import type { GraphNode } from "../../graph/node.js";
import { withAncestors } from "../../graph/node.js";
import type { Cell } from "../../notebook/cell.js";
import type { Report } from "../../notebook/report.js";

/** A file, an assumption or a section, as the graph shows it. */
export interface ShownNode {
  readonly kind: "file" | "assumption" | "cell";
  readonly id: string;
  readonly label: string;
  /** The nodes that this one reads, without those that a longer path implies, which would only clutter the picture. */
  readonly parents: ShownNode[];
}

const NOT_ASSUMED = ["data", "format", "title", "study", "published"];

/** Lists the files, the assumptions that the notebook sets and the sections that apply, each with what it reads. */
export function listGraphNodes({ notebook, sections }: Report): ShownNode[] {
  const cells = sections.filter(({ result }) => result !== undefined).map(({ cell }) => cell);
  const ancestors = new Map(cells.map((cell) => [cell, withAncestors([cell]).filter((node) => node !== cell)]));
  const reads = (cell: Cell, other: Cell): boolean =>
    cell !== other && outputsOf(other).some((node) => ancestors.get(cell)?.includes(node));
  const earliest = (readers: readonly Cell[]): Cell[] =>
    readers.filter((reader) => !readers.some((other) => reads(reader, other)));
  const firstReaders = (isRead: (node: GraphNode) => boolean): Cell[] =>
    earliest(cells.filter((cell) => ancestors.get(cell)?.some(isRead)));
  const nodes = new Map(
    cells.map((cell): [Cell, ShownNode] => [cell, { kind: "cell", id: cell.id, label: cell.title, parents: [] }]),
  );
  const feed = (node: ShownNode, readers: readonly Cell[]): ShownNode[] => {
    for (const reader of readers) nodes.get(reader)?.parents.push(node);
    return readers.length > 0 ? [node] : [];
  };
  for (const [cell, node] of nodes) feed(node, earliest(cells.filter((reader) => reads(reader, cell))));

  const files = Object.entries(notebook.assumed(sources)).flatMap(([role, tables]) => {
    const label = joinFirstFew(filesNamed({ [role]: tables }).map((path) => path.split(/[\\/]/).at(-1) ?? path));
    const ownReaders = firstReaders(({ id }) => id === `table of ${role}`);
    const readers = ownReaders.length > 0 ? ownReaders : firstReaders((read) => read === sources);
    return label ? feed({ kind: "file", id: `data.${role}`, label, parents: [] }, readers) : [];
  });
  const assumptions = notebook.assumptions
    .filter(({ key }) => !NOT_ASSUMED.includes(key) && (notebook.settings[key] ?? null) !== null)
    .flatMap((assumption) =>
      feed(
        { kind: "assumption", id: assumption.key, label: assumption.field.label, parents: [] },
        firstReaders((read) => read === assumption),
      ),
    );
  return [...nodes.values(), ...files, ...assumptions];
}
