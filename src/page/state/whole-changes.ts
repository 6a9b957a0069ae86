import { valueAt } from "../../common/paths.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { Difference } from "../../notebook/settings.js";
import { differences, toSetting } from "../../notebook/settings.js";

/**
 * Lists the reader's changes so that they can be made again as edits. A group of keys that was removed goes as one,
 * since clearing its keys one by one would leave it empty, which is not the same.
 */
export function wholeChanges({ settings: saved }: Notebook, { settings: current }: Notebook): Difference[] {
  const whole = differences(saved, current).map((change): Difference => {
    const steps = change.path.split(".");
    const path = steps
      .map((_, depth) => steps.slice(0, depth + 1).join("."))
      .find((outer) => (valueAt(current, outer) ?? null) === null);
    return path === undefined ? change : { path, before: toSetting(valueAt(saved, path), path), after: null };
  });
  return [...new Map(whole.map((change) => [change.path, change])).values()];
}
