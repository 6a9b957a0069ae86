import type { GraphNode } from "../../graph/node.js";
import type { Cell } from "../../notebook/cell.js";
import type { Report } from "../../notebook/report.js";

/** What the scheduler hands to a pane that it draws. */
export interface Frame {
  readonly report: Report;
  /** The report of the notebook as it was opened or last saved. */
  readonly saved: Report;
  /** What that notebook is called. Until dropped files are saved, it is only what was proposed for them. */
  readonly savedName: "saved" | "proposed";
  /** The cells that the last edit reran, or undefined before any edit. */
  readonly reran: ReadonlySet<Cell> | undefined;
  /** Whether a drag is under way, so that only the cells of the panes in view are up to date. */
  readonly isDragging: boolean;
  /** Tells whether a drag has left a cell's result out of date. Such a result must not be shown as if it were new. */
  isStale(cell: GraphNode): boolean;
}

/** A part of the page that shows the report. */
export interface Pane {
  readonly element: HTMLElement;
  /** Lists the cells that must keep up with a drag while the pane is in view. The rest catch up when it pauses. */
  cells(): readonly GraphNode[];
  draw(frame: Frame, isInView: boolean): void;
  /** Tells whether the pane is too costly to draw while it is out of view. It is then drawn when the page is idle. */
  canWait?(frame: Frame): boolean;
}
