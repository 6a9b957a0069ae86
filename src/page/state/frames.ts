import type { GraphNode } from "../../graph/node.js";
import { withAncestors } from "../../graph/node.js";
import type { Cell } from "../../notebook/cell.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { Report, Reporter } from "../../notebook/report.js";
import type { Frame } from "./pane.js";

/** Computes the frames of one page, and remembers what each is to be compared with. */
export interface Frames {
  current(): Frame;
  /** Computes the notebook's frame. With `only`, it is a frame of a drag, and other cells may be left stale. */
  advance(notebook: Notebook, isSaved: boolean, only?: readonly GraphNode[]): Promise<Frame>;
}

const ancestry = new WeakMap<GraphNode, ReadonlySet<GraphNode>>();

function ancestorsOf(cell: GraphNode): ReadonlySet<GraphNode> {
  const ancestors = ancestry.get(cell) ?? new Set(withAncestors([cell]));
  ancestry.set(cell, ancestors);
  return ancestors;
}

function findRerun(report: Report, before: Report): Set<Cell> {
  const rerun = report.sections.filter(({ outcome }, index) => outcome !== before.sections[index]?.outcome);
  return new Set(rerun.map(({ cell }) => cell));
}

/** A cell is stale if it was not computed, and reads an assumption that has changed since it last was. */
function testForStaleness(
  { assumptions, settings }: Notebook,
  whole: Notebook,
  only: readonly GraphNode[],
): Frame["isStale"] {
  const edited = assumptions.filter(({ key }) => settings[key] !== whole.settings[key]);
  return (cell) =>
    edited.some((assumption) => ancestorsOf(cell).has(assumption)) &&
    !only.some((computed) => ancestorsOf(computed).has(cell));
}

export async function startFrames(first: Notebook, compute: Reporter, isFiled = (): boolean => true): Promise<Frames> {
  // `whole` is the last report that was computed in full, and `beforeEdit` the whole one before the latest edits.
  let whole = await compute(first);
  let beforeEdit = whole;
  const nameSaved = (): Frame["savedName"] => (isFiled() ? "saved" : "proposed");
  let frame: Frame = {
    report: whole,
    saved: whole,
    savedName: nameSaved(),
    reran: undefined,
    isDragging: false,
    isStale: () => false,
  };
  return {
    current: () => frame,
    async advance(notebook, isSaved, only) {
      if (notebook !== frame.report.notebook) beforeEdit = whole;
      const isEdited = notebook !== whole.notebook;
      const report = await compute(notebook, only);
      if (!only) whole = report;
      frame = {
        report,
        saved: isSaved ? report : frame.saved,
        savedName: nameSaved(),
        reran: isEdited ? findRerun(report, beforeEdit) : frame.reran,
        isDragging: only !== undefined,
        isStale: only ? testForStaleness(notebook, whole.notebook, only) : () => false,
      };
      return frame;
    },
  };
}
