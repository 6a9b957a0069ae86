import { type Notebook, withSettings } from "../notebook/notebook.js";
import { applyEdits, type Difference, differences } from "../notebook/settings.js";
import type { Editing } from "../report/controls.js";

/** The notebook as the reader has changed it, with the way back. */
export interface Editor {
  readonly edit: Editing;
  /** Whether the last edit was of this gesture, so that its next will replace it. */
  continues(gesture: symbol): boolean;
  current(): Notebook;
  /** From the saved notebook. */
  changes(): Difference[];
  canUndo(): boolean;
  canRedo(): boolean;
  undo(): Promise<void>;
  redo(): Promise<void>;
  reset(): Promise<void>;
  /** Resolves once the current notebook has been shown. */
  settled(): Promise<void>;
  /** Shows the current notebook again, since it has a new result. */
  refresh(): Promise<void>;
}

/** `show` is never run twice at once. Edits made meanwhile are shown together, so a drag cannot build a queue. */
export function createEditor(saved: Notebook, show: (notebook: Notebook) => Promise<void>): Editor {
  let current = saved;
  let past: Notebook[] = [];
  let future: Notebook[] = [];
  let lastGesture: symbol | undefined;
  let shown: Notebook | undefined = saved;
  let showing: Promise<void> = Promise.resolve();

  const continues = (gesture: symbol | undefined): boolean => gesture !== undefined && gesture === lastGesture;
  const isSame = (a: Notebook, b: Notebook): boolean => differences(a.settings, b.settings).length === 0;

  function settled(): Promise<void> {
    const catchUp = async (): Promise<void> => {
      if (shown === current) return;
      shown = current;
      await show(current);
    };
    showing = showing.then(catchUp, catchUp);
    return showing;
  }

  function moveTo(next: Notebook, gesture?: symbol): Promise<void> {
    if (isSame(next, current)) return settled();
    const earlier = continues(gesture) ? past : [...past, current];
    // A gesture that ends where it began leaves nothing to undo.
    const isBack = isSame(earlier.at(-1) ?? current, next);
    past = isBack ? earlier.slice(0, -1) : earlier;
    lastGesture = isBack ? undefined : gesture;
    [current, future] = [next, []];
    return settled();
  }

  function step(from: Notebook[], to: Notebook[]): Promise<void> {
    const next = from.pop();
    if (next) to.push(current);
    [current, lastGesture] = [next ?? current, undefined];
    return settled();
  }

  return {
    async edit(edits, gesture) {
      const base = (continues(gesture) && past.at(-1)) || current;
      return moveTo(withSettings(base, applyEdits(base.settings, edits)), gesture);
    },
    continues,
    current: () => current,
    changes: () => differences(saved.settings, current.settings),
    canUndo: () => past.length > 0,
    canRedo: () => future.length > 0,
    undo: () => step(past, future),
    redo: () => step(future, past),
    reset: () => moveTo(saved),
    settled,
    refresh() {
      shown = undefined;
      return settled();
    },
  };
}
