import { describeError } from "../../common/errors.js";
import { countOf } from "../../common/words.js";
import { decodeFragment } from "../../notebook/link.js";
import { withSettings } from "../../notebook/notebook.js";
import { applyEdits } from "../../notebook/settings.js";
import type { LivePage } from "../workbench/live-page.js";

/** Applies the assumptions that the address carries, now and whenever it changes. */
export async function followLink({ editor, bar, signal }: LivePage): Promise<void> {
  const follow = async (): Promise<void> => {
    try {
      const edits = decodeFragment(location.hash);
      if (edits.length === 0) return;
      await editor.adopt(
        withSettings(editor.current(), applyEdits(editor.saved().settings, edits, editor.saved().catalogue.shortForms)),
      );
      const changeCount = editor.changes().length;
      bar.notify(
        "link",
        changeCount > 0
          ? `This link changes ${countOf(changeCount, "assumption")}, so these are not the report's own numbers. Changes lists what differs, and Reset undoes it.`
          : undefined,
      );
    } catch (error) {
      bar.notify("link", `This link was not followed, and nothing is changed. ${describeError(error)}`);
    }
  };
  addEventListener("hashchange", () => void follow(), { signal });
  // Edits that a reload has restored were made after the link was followed, and include its own.
  if (editor.changes().length === 0) await follow();
}
