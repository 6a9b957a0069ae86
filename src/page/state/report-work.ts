import { type Notebook, withBody } from "../../notebook/notebook.js";
import { differences } from "../../notebook/settings.js";
import type { OpenText, WritingTools } from "../writing/tools.js";
import type { Editor } from "./editor.js";
import type { Work } from "./unsaved-work.js";

/** The text of a report as its author has edited it, in a form that can be stored. */
export interface EditedText {
  readonly body: string;
  /** The text of an open editor, which the body does not hold. */
  readonly open: OpenText | undefined;
}

/** The work that has gone into the report on the page. */
export interface ReportWork {
  unsaved(): Work[];
  /** Records that a file now holds this notebook, and with it any answers. */
  markKept(notebook: Notebook): void;
  /** Gives the text, if it differs from the saved notebook's. */
  editedText(): EditedText | undefined;
  /** Puts an open editor's text into the notebook, unless it has a fault, and then gives any text edited since it opened. */
  takeText(): EditedText | undefined;
  restoreText(text: EditedText): Promise<void>;
}

/** `fromIntake` is the work that went into drafting the notebook, which no file holds at first. */
export function trackWork(editor: Editor, writing?: WritingTools, fromIntake: readonly Work[] = []): ReportWork {
  let kept: Notebook | undefined;

  function editsSince({ body, settings }: Notebook): Work[] {
    const current = editor.current();
    const work: Work[] = [];
    if (writing?.hasDraft() || current.body.source !== body.source) work.push("text");
    if (differences(settings, current.settings).length > 0) work.push("assumptions");
    return work;
  }

  function textSince(earlier: Notebook): EditedText | undefined {
    const open = writing?.hasDraft() ? writing.openText() : undefined;
    const body = editor.current().body.source;
    return open || body !== earlier.body.source ? { body, open } : undefined;
  }

  return {
    unsaved() {
      const edits = editsSince(editor.saved());
      if (!kept) return [...edits, ...fromIntake];
      return edits.length > 0 ? editsSince(kept) : [];
    },
    markKept(notebook) {
      kept = notebook;
    },
    editedText: () => textSince(editor.saved()),
    takeText() {
      writing?.finish();
      return textSince(editor.opened());
    },
    async restoreText({ body, open }) {
      await editor.adopt(withBody(editor.current(), body));
      if (open) await writing?.resume(open);
    },
  };
}
