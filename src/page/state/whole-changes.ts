import { valueAt } from "../../common/paths.js";
import type { Difference } from "../../notebook/settings.js";
import { toSetting } from "../../notebook/settings.js";
import type { Editor } from "./editor.js";

/**
 * Lists the reader's changes so that they can be made again as edits. A group of keys that was removed goes as one,
 * since clearing its keys one by one would leave it empty, which is not the same.
 */
export function wholeChanges(editor: Editor): Difference[] {
  const [saved, current] = [editor.saved().settings, editor.current().settings];
  const whole = editor.changes().map((change): Difference => {
    const steps = change.path.split(".");
    const path = steps
      .map((_, depth) => steps.slice(0, depth + 1).join("."))
      .find((outer) => (valueAt(current, outer) ?? null) === null);
    return path === undefined ? change : { path, before: toSetting(valueAt(saved, path), path), after: null };
  });
  return [...new Map(whole.map((change) => [change.path, change])).values()];
}
