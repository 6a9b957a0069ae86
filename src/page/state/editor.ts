import { type Notebook, withBody, withSettings } from "../../notebook/notebook.js";
import type { Trust } from "../../notebook/own-cells/index.js";
import { applyEdits, type Difference, differences } from "../../notebook/settings.js";
import type { ApplyEdits } from "../../report/controls.js";

/** The notebook as the reader has changed it, with the way back. */
export interface Editor {
  readonly edit: ApplyEdits;
  /** Whether the last edit was of this gesture, so that its next will replace it. */
  continues(gesture: symbol): boolean;
  /** Takes up a notebook made from the current one, as one step to undo. */
  adopt(notebook: Notebook): Promise<void>;
  /** For good: it is no step to undo. */
  trust(trust: Trust): Promise<void>;
  current(): Notebook;
  saved(): Notebook;
  markSaved(notebook: Notebook): Promise<void>;
  isEdited(): boolean;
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
export function createEditor(first: Notebook, show: (notebook: Notebook, isGesture: boolean) => Promise<void>): Editor {
  let [saved, current] = [first, first];
  let past: Notebook[] = [];
  let future: Notebook[] = [];
  let lastGesture: symbol | undefined;
  let shown: Notebook | undefined = first;
  let showing: Promise<void> = Promise.resolve();

  const continues = (gesture: symbol | undefined): boolean => gesture !== undefined && gesture === lastGesture;
  const isSame = (a: Notebook, b: Notebook): boolean =>
    a.body.source === b.body.source && differences(a.settings, b.settings).length === 0;

  function settled(): Promise<void> {
    const catchUp = async (): Promise<void> => {
      if (shown === current) return;
      shown = current;
      await show(current, lastGesture !== undefined);
    };
    showing = showing.then(catchUp, catchUp);
    return showing;
  }

  function refresh(): Promise<void> {
    shown = undefined;
    return settled();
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
    adopt: (notebook) => moveTo(notebook),
    trust(trust) {
      const trusting = (notebook: Notebook): Notebook => withBody(notebook, notebook.body.source, trust);
      [saved, current, past, future] = [trusting(saved), trusting(current), past.map(trusting), future.map(trusting)];
      return settled();
    },
    continues,
    current: () => current,
    saved: () => saved,
    markSaved(notebook) {
      saved = notebook;
      return refresh();
    },
    isEdited: () => !isSame(saved, current),
    changes: () => differences(saved.settings, current.settings),
    canUndo: () => past.length > 0,
    canRedo: () => future.length > 0,
    undo: () => step(past, future),
    redo: () => step(future, past),
    reset: () => moveTo(saved),
    settled,
    refresh,
  };
}
