import { InputError } from "../../common/errors.js";
import { type Notebook, withBody, withSettings } from "../../notebook/notebook.js";
import { applyEdits } from "../../notebook/settings.js";
import type { Edit } from "../../report/controls.js";
import { editsToCarry, PROPOSED_KEYS, proposedKeysOf } from "../../starter/proposal/index.js";
import type { Editor } from "./editor.js";
import { wholeChanges } from "./whole-changes.js";

/** What a study takes with it when its files are read again. All edits are made to the notebook as it then opens. */
export interface Carried {
  readonly edits: readonly Edit[];
  /** How to make the notebook that changes were measured from. */
  readonly saved?: { readonly edits: readonly Edit[]; readonly body: string | undefined; readonly isFiled: boolean };
}

const isProposed = ({ path }: Edit): boolean => PROPOSED_KEYS.includes(path);

/** Takes the edits of an open study. Strata and groups that were edited or saved are kept, and are not proposed anew. */
export function takeEdits(editor: Editor, keep = (edits: readonly Edit[]): readonly Edit[] => edits): Carried {
  const [opened, saved, current, isFiled] = [editor.opened(), editor.saved(), editor.current(), editor.isFiled()];
  const changesIn = (notebook: Notebook): Edit[] => editsToCarry(wholeChanges(opened, notebook), notebook.settings);
  const isSettled =
    changesIn(current).some(isProposed) ||
    (isFiled && proposedKeysOf(saved.settings).some(({ value }) => value !== null));
  const editsOf = (notebook: Notebook): readonly Edit[] =>
    keep([
      ...changesIn(notebook).filter((edit) => !isProposed(edit)),
      ...(isSettled ? proposedKeysOf(notebook.settings) : []),
    ]);
  const body = saved.body.source === opened.body.source ? undefined : saved.body.source;
  return { edits: editsOf(current), saved: { edits: editsOf(saved), body, isFiled } };
}

/** Makes the carried edits in the study's new editor, whose changes are then measured as they were before. */
export async function restoreEdits(editor: Editor, { edits, saved }: Carried): Promise<void> {
  const opened = editor.opened();
  const under = (made: readonly Edit[]): Notebook =>
    withSettings(opened, applyEdits(opened.settings, made, opened.catalogue.shortForms));
  if (saved) {
    try {
      const notebook = under(saved.edits);
      await editor.startFrom(saved.body === undefined ? notebook : withBody(notebook, saved.body), saved.isFiled);
    } catch (error) {
      // The saved notebook does not fit these files, so changes are measured from the one that they opened with.
      if (!(error instanceof InputError)) throw error;
    }
  }
  await editor.adopt(under(edits));
}
