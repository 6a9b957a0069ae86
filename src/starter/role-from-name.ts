import type { Evidence } from "./evidence.js";
import type { DraftRole } from "./tables.js";

// The first pattern that matches wins, so that "mark-recapture carcasses" is not taken for the marks.
const ROLE_PATTERNS: readonly [DraftRole, RegExp][] = [
  ["examined", /\b(exam|carcass|unmark|untag|second|event ?2|inspect|spawning grounds?|dead ?pitch)/],
  ["recaptures", /\b(recap|recover)/],
  ["unused", /\b(inventory|stock list)/],
  ["marks", /\b(mark|tag|release|first|event ?1)/],
  ["surveys", /\b(survey|aerial|index)/],
  ["passage", /\b(weir|passage|sonar|tower)/],
  ["samples", /\b(sample|asl|age|scale)/],
];

/** Gives the role that the name of a table's sheet, or else of its file, suggests. */
export function roleFromName({ names }: Evidence): DraftRole | undefined {
  return names
    .map((name) => name.replace(/\bmark (and )?recap\w*/, ""))
    .flatMap((name) => ROLE_PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? [])[0];
}

export function isNamedUnmarked({ names }: Evidence): boolean {
  return names.some((name) => /\bun(mark|tag)/.test(name));
}
