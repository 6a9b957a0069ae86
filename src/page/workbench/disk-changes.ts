import { catalogue } from "../../../cells/index.js";
import { splitFrontMatter } from "../../notebook/front-matter.js";
import { parseNotebook } from "../../notebook/notebook.js";
import { differences } from "../../notebook/settings.js";
import { UNREACHED } from "../../publish/server-calls.js";

/** Compares two stamps of the tables. One that cannot now be reached is not known to have changed. */
export function haveTablesChanged(before: string, now: string): boolean {
  const earlier = before.split(",");
  return now.split(",").some((stamp, index) => stamp !== UNREACHED && stamp !== earlier[index]);
}

/** Tells whether edits at these paths could not be made again in the file: it has a fault, or changed one of them. */
export function clashesWithEdits(before: string, now: string | null, paths: readonly string[]): boolean {
  if (paths.length === 0) return false;
  try {
    parseNotebook(now ?? "", "", catalogue);
    const [oldSettings, newSettings] = [before, now ?? ""].map((source) => splitFrontMatter(source, "").settings);
    return differences(oldSettings ?? null, newSettings ?? null).some(({ path }) =>
      paths.some((edited) => `${edited}.`.startsWith(`${path}.`) || path.startsWith(`${edited}.`)),
    );
  } catch {
    return true;
  }
}

/** Adds to a stamp the parts of the tables that a save has added since. */
export function withNewTables(before: string, now: string): string {
  const earlier = before.split(",").filter(Boolean);
  return [...earlier, ...now.split(",").slice(earlier.length)].join();
}
