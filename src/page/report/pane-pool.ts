import type { Cell } from "../../notebook/cell.js";
import { uniqueId } from "../../report/html/dom.js";
import type { Pane } from "../state/pane.js";
import type { Scheduler } from "../state/scheduler.js";

/** Keeps the panes of a view that comes and goes with the report, each under a key, and has the scheduler draw them. */
export interface PanePool {
  /** Gives the element of the pane under the key, and makes the pane if there is none. */
  use(key: unknown, make: () => OwnedPane): HTMLElement;
  /** Lets go of the panes that were not used since this was last called. */
  sweep(): void;
  clear(): void;
}

/** A pane may have panes of its own, which it lets go when it is removed. */
export interface OwnedPane extends Pane {
  dispose?(): void;
}

const cellKeys = new WeakMap<Cell, string>();

/** A notebook's own cells are all made anew when one is edited or trusted, so a cell's name is no key for its pane. */
export function keyOfCell(cell: Cell): string {
  const key = cellKeys.get(cell) ?? uniqueId();
  cellKeys.set(cell, key);
  return key;
}

export function createPanePool(scheduler: Pick<Scheduler, "add">): PanePool {
  const held = new Map<unknown, { pane: OwnedPane; release(): void }>();
  const used = new Set<unknown>();
  function sweep(): void {
    for (const [key, { pane, release }] of held) {
      if (used.has(key)) continue;
      held.delete(key);
      release();
      pane.dispose?.();
    }
    used.clear();
  }
  return {
    use(key, make) {
      used.add(key);
      const known = held.get(key);
      if (known) return known.pane.element;
      const pane = make();
      held.set(key, { pane, release: scheduler.add(pane) });
      return pane.element;
    },
    sweep,
    clear() {
      used.clear();
      sweep();
    },
  };
}
