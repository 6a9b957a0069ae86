import { headerWords } from "../../read/column-names.js";
import type { DraftRole, FoundTable } from "../tables.js";
import { findCountHeader } from "./likely-columns.js";

/** What a table's name suggests. A count at a weir may be the passage or the second event, and so is neither here. */
export type NamedRole = DraftRole | "counts" | "sideTable";

// The first pattern that matches wins, so that "tag recoveries" is not taken for the marks.
const ROLE_PATTERNS: readonly [NamedRole, RegExp][] = [
  ["unused", /\b(inventory|stock list|payroll|personnel|budget|pivot|template|example data)|^examples?$/],
  ["unmarked", /\bun(mark|tag)/],
  ["sideTable", /\b(harvest|by ?catch|incidental|creel|angler|radio|telemetry|effort|summary|summaries)/],
  ["examined", /\b(exam|carcass|second|2nd|(event|pass|run|trip|e) ?2\b|inspect|spawning grounds?|dead ?pitch)/],
  ["recaptures", /\b(recap|recover|tag ?(recov|return))/],
  ["marks", /\b(mark(?!et)|marqu|marca|tag|release|first|1st|(event|pass|run|trip|e) ?1\b)/],
  ["surveys", /\b(aerial|index|peak)/],
  ["samples", /\b(sample|asl|ages?\b|scale|bio)/],
  ["counts", /\b(weir|fence|passage|sonar|tower|fishway|catch|counts?|esc(apement)?)\b/],
];

/** The name of a table's sheet and then that of its file, as plain words. */
export function namesOf({ sheet = "", path }: FoundTable): [string, string] {
  return [headerWords(sheet), headerWords((path.split(/[/\\]/).at(-1) ?? "").replace(/\.\w+$/, ""))];
}

/** Gives the role that the name of a table's sheet suggests, or else of its file, or else of its column of counts. */
export function roleFromName(table: FoundTable, ignoresFileName: boolean): NamedRole | undefined {
  const [sheet, file] = namesOf(table);
  const counts = headerWords(findCountHeader(table) ?? "");
  return [/^un/.test(counts) ? counts : "", sheet, ignoresFileName ? "" : file]
    .map((name) => name.replace(/\bmark (and )?recap\w*/, ""))
    .flatMap((name) => ROLE_PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? [])[0];
}

export function isNamedForDeaths(table: FoundTable): boolean {
  return /\b(morts?|mortalit\w+|died|deaths)\b/.test(namesOf(table)[table.sheet === undefined ? 1 : 0]);
}

/** Which of two versions of a table is the later by its name: positive for the first, and zero if neither. */
export function compareVersions(a: FoundTable, b: FoundTable): number {
  const recency = (table: FoundTable): number => {
    const name = namesOf(table).join(" ");
    if (/\b(old|older|backup|bak|copy|raw|orig|original|draft|previous|sorted)\b/.test(name)) return -1;
    if (/\b(final|corrected|clean|cleaned|revised|updated|edited|qc|new)\b/.test(name)) return 100;
    return Number(/\b(?:v|ver|version|rev) ?(\d\d?)\b/.exec(name)?.[1] ?? 0);
  };
  return Math.sign(recency(a) - recency(b));
}
