import { type Notebook, withBody, withSettings } from "../../notebook/notebook.js";
import type { Trust } from "../../notebook/own-cells/index.js";
import { applyEdits, type Difference, differences } from "../../notebook/settings.js";
import type { ApplyEdits } from "../../report/controls.js";

/** Holds the notebook as the reader has changed it, and the history for undo and redo. */
export interface Editor {
  readonly edit: ApplyEdits;
  /** Tells whether the last edit belongs to this gesture, in which case the gesture's next edit replaces it. */
  continues(gesture: symbol): boolean;
  /** Switches to a notebook made from the current one, as a single step of the undo history. */
  adopt(notebook: Notebook): Promise<void>;
  /** Grants trust to every notebook in the history, so granting it cannot be undone. */
  trust(trust: Trust): Promise<void>;
  current(): Notebook;
  /** Gives the notebook as its source was first read, whatever has been saved since. */
  opened(): Notebook;
  /** Gives the notebook that changes are measured from. */
  saved(): Notebook;
  /** Tells whether a file holds that notebook. If none does, it is only what was proposed for dropped files. */
  isFiled(): boolean;
  /** Begins the history afresh at a notebook, and measures changes from it. */
  startFrom(notebook: Notebook, isFiled: boolean): Promise<void>;
  markSaved(notebook: Notebook): Promise<void>;
  /** Lists the settings that differ from the saved notebook's. */
  changes(): Difference[];
  canUndo(): boolean;
  canRedo(): boolean;
  undo(): Promise<void>;
  redo(): Promise<void>;
  /** Returns to the saved notebook's assumptions, and leaves the text alone. */
  reset(): Promise<void>;
  /** Resolves once the current notebook has been shown. */
  settled(): Promise<void>;
  /** Shows the current notebook again, as when a slow cell has a new result. */
  refresh(): Promise<void>;
}

/**
 * Creates the editor. `show` never runs twice at once: edits made meanwhile are shown together, so a drag cannot build
 * a queue.
 */
export function createEditor(
  first: Notebook,
  show: (notebook: Notebook, isGesture: boolean) => Promise<void>,
  isFirstFiled = true,
): Editor {
  let [saved, current, isFiled] = [first, first, isFirstFiled];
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
    const isBackAtStart = isSame(earlier.at(-1) ?? current, next);
    past = isBackAtStart ? earlier.slice(0, -1) : earlier;
    lastGesture = isBackAtStart ? undefined : gesture;
    [current, future] = [next, []];
    return settled();
  }

  function stepThroughHistory(from: Notebook[], to: Notebook[]): Promise<void> {
    const next = from.pop();
    if (next) to.push(current);
    [current, lastGesture] = [next ?? current, undefined];
    return settled();
  }

  return {
    async edit(edits, gesture) {
      const base = (continues(gesture) && past.at(-1)) || current;
      return moveTo(withSettings(base, applyEdits(base.settings, edits, base.catalogue.shortForms)), gesture);
    },
    adopt: (notebook) => moveTo(notebook),
    trust(trust) {
      const withTrust = (notebook: Notebook): Notebook => withBody(notebook, notebook.body.source, trust);
      [saved, current, past, future] = [
        withTrust(saved),
        withTrust(current),
        past.map(withTrust),
        future.map(withTrust),
      ];
      return settled();
    },
    continues,
    current: () => current,
    saved: () => saved,
    opened: () => first,
    isFiled: () => isFiled,
    startFrom(notebook, isInFile) {
      [saved, current, past, future, isFiled] = [notebook, notebook, [], [], isInFile];
      return refresh();
    },
    markSaved(notebook) {
      [saved, isFiled] = [notebook, true];
      return refresh();
    },
    changes: () => differences(saved.settings, current.settings),
    canUndo: () => past.length > 0,
    canRedo: () => future.length > 0,
    undo: () => stepThroughHistory(past, future),
    redo: () => stepThroughHistory(future, past),
    reset: () => moveTo(current.body.source === saved.body.source ? saved : withSettings(current, saved.settings)),
    settled,
    refresh,
  };
}
