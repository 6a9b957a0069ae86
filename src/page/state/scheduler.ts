import { unique } from "../../common/lists.js";
import type { Notebook } from "../../notebook/notebook.js";
import { clearHighlights } from "../report/changed-numbers.js";
import { watchEditStream } from "./edit-stream.js";
import type { Frames } from "./frames.js";
import type { Frame, Pane } from "./pane.js";

/**
 * Decides what is computed and drawn after an edit. During a drag, that is only the panes in view and the cells that
 * they declare. Otherwise it is everything, but for costly panes out of view, which are drawn when the page is idle.
 */
export interface Scheduler {
  /** Takes on a pane, and gives the function that lets it go. A pane is drawn after those that were added before it. */
  add(pane: Pane): () => void;
  /** Computes and draws a notebook. */
  show(notebook: Notebook, edit: { readonly isGesture: boolean; readonly isSaved: boolean }): Promise<void>;
  /** Draws the last frame again, as when the view or its width has changed. */
  redraw(): void;
  /** Draws the panes that are waiting, or only those within an element that are not folded away. */
  flush(within?: Element): void;
  /** Resolves once the next frame is drawn. */
  nextFrame(): Promise<void>;
}

/** A drag that rests for this long is taken to have paused, and the rest of the page catches up. */
const PAUSE_MILLISECONDS = 200;

/** `refresh` must have the current notebook shown again. */
export function createScheduler(frames: Frames, refresh: () => void, signal: AbortSignal): Scheduler {
  const panes = new Map<Element, Pane>();
  // A pane is in neither of these until the browser has first said where it is.
  const [inView, outOfView] = [new Set<Pane>(), new Set<Pane>()];
  const waiting = new Set<Pane>();
  const stream = watchEditStream();
  const drawn = new EventTarget();
  let isDrawing = false;
  let timer: number | undefined;

  const hasFreshCells = (pane: Pane): boolean => !pane.cells().some(frames.current().isStale);

  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      const pane = panes.get(target);
      if (!pane) continue;
      (isIntersecting ? inView : outOfView).add(pane);
      (isIntersecting ? outOfView : inView).delete(pane);
    }
    drawWaiting((pane) => inView.has(pane) && hasFreshCells(pane));
  });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    clearTimeout(timer);
    panes.clear();
    waiting.clear();
  });

  function mayWait(pane: Pane, frame: Frame): boolean {
    return frame.isDragging ? outOfView.has(pane) : !inView.has(pane) && pane.canWait?.(frame) === true;
  }

  /** A pane that adds others as it is drawn has them drawn in the same pass, since they join the end of the set. */
  function drawWaiting(isDue: (pane: Pane) => boolean): void {
    if (isDrawing) return;
    isDrawing = true;
    for (const pane of waiting) {
      if (!isDue(pane)) continue;
      waiting.delete(pane);
      try {
        pane.draw(frames.current(), inView.has(pane));
      } catch (error) {
        // One pane's fault must not leave the others showing old numbers.
        reportError(error);
      }
    }
    isDrawing = false;
  }

  function drawDue(): void {
    const frame = frames.current();
    drawWaiting((pane) => !mayWait(pane, frame));
    clearTimeout(timer);
    timer = window.setTimeout(frame.isDragging ? refresh : drawWhenIdle, PAUSE_MILLISECONDS);
  }

  /** Each pane is a task of its own, so that a click never waits for more than one. */
  function drawWhenIdle(): void {
    const [next] = waiting;
    if (!next) return;
    drawWaiting((pane) => pane === next);
    timer = window.setTimeout(drawWhenIdle);
  }

  function redraw(): void {
    waiting.clear();
    for (const pane of panes.values()) waiting.add(pane);
    drawDue();
  }

  return {
    add(pane) {
      panes.set(pane.element, pane);
      waiting.add(pane);
      observer.observe(pane.element);
      if (!isDrawing) queueMicrotask(() => waiting.has(pane) && drawDue());
      return () => {
        if (panes.get(pane.element) !== pane) return;
        panes.delete(pane.element);
        observer.unobserve(pane.element);
        for (const set of [inView, outOfView, waiting]) set.delete(pane);
      };
    },
    async show(notebook, { isGesture, isSaved }) {
      clearTimeout(timer);
      const last = frames.current();
      const isEdit = notebook !== last.report.notebook;
      const isDrag = isEdit && stream.includes(isGesture) && !isSaved && notebook.body === last.report.notebook.body;
      const only = isDrag ? unique([...inView].flatMap((pane) => pane.cells())) : undefined;
      if (isDrag && !last.isDragging) clearHighlights(document.body);
      await frames.advance(notebook, isSaved, only);
      // A worker's answer is drawn between frames, so that drawing it and laying it out are not one long task.
      if (!isEdit) await new Promise((resolve) => setTimeout(resolve));
      redraw();
      if (isEdit) stream.markDrawn();
      drawn.dispatchEvent(new Event("drawn"));
    },
    redraw,
    flush(within) {
      const isShown = ({ element }: Pane): boolean =>
        !within || (within.contains(element) && element.checkVisibility());
      drawWaiting((pane) => isShown(pane) && hasFreshCells(pane));
    },
    nextFrame: () => new Promise((resolve) => drawn.addEventListener("drawn", () => resolve(), { once: true })),
  };
}
