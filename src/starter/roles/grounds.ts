import { sort } from "d3";
import { sumOf, unique } from "../../common/lists.js";
import { countOf, joinWords } from "../../common/words.js";
import type { DraftRole, RoleDoubt } from "../tables.js";
import type { Clue } from "./clue.js";
import type { Placed, Relations } from "./placed.js";
import { inRole } from "./placed.js";
import type { TableProfile } from "./profile.js";

const MOST_GROUNDS = 3;

export function giveGrounds(clues: readonly Clue[]): string {
  const strongest = sort(clues, ({ points }) => -points).flatMap(({ points, text }) => (points >= 0 && text) || []);
  return unique(strongest).slice(0, MOST_GROUNDS).join(" ");
}

/** The grounds for a role that a table has for want of a better. */
export function defaultGrounds(
  profile: TableProfile,
  role: DraftRole,
  placed: readonly Placed[],
  { shared }: Relations,
): string {
  const { hasTags, isTally, timing, traits } = profile;
  if (role === "samples") {
    const others = inRole(placed, "samples").filter((other) => other !== profile && other.tags.size > 0);
    if (profile.taggedShare < 0.25 || inRole(placed, "marks", "captures").length > 0)
      return "It describes fish, and belongs to neither event.";
    if (others.length === 0) return "Its fish have tags, but no table holds a second event, so there is no estimate.";
    const tags = countOf(
      sumOf(others, (other) => shared(profile, other).all),
      "tag",
    );
    return `It shares ${tags} with the other tagged tables, so they are not two events, and there is no estimate.`;
  }
  if (role !== "unused") return "The other tables leave this role to it.";
  if (hasTags && traits.length === 0)
    return "It lists tags, but the tables do not give both the fish marked and all the fish examined.";
  if (traits.length > 0) return "It seems to tally fish that are listed elsewhere.";
  if (isTally && timing && profile.columns.count) {
    return inRole(placed, "marks", "captures", "matrix").length > 0
      ? "It holds daily counts, and other tables hold both events."
      : "It holds daily counts, which need a table of sampled fish beside them.";
  }
  return "It has no tag, length, sex or age, and nothing says which event it counts.";
}

/** Says that a sample is pooled with others, since nothing in them may show that they are of different streams. */
export function describeStacking(
  profile: TableProfile,
  role: DraftRole,
  placed: readonly Placed[],
  { overlaps }: Relations,
): string {
  const [first] = inRole(placed, "samples").filter((sample) => !overlaps.has(sample));
  return role === "samples" && first && first !== profile && !overlaps.has(profile)
    ? ` It is pooled with ${first.table.label}.`
    : "";
}

const ROLE_PHRASES: Record<DraftRole, string> = {
  marks: "the fish marked",
  examined: "fish examined in the second event",
  unmarked: "the unmarked fish of the second event alone",
  recaptures: "a list of the recaptures",
  captures: "both events",
  matrix: "a recapture matrix",
  samples: "a sample that adds to neither event",
  passage: "a count of the whole run",
  surveys: "aerial counts",
  fecundity: "a sample of fecundity",
  harvest: "the harvest",
  unused: "no part of the study",
};

export function doubtRoles({ table }: TableProfile, roles: readonly DraftRole[]): RoleDoubt {
  const hidden = table.content.isHidden ? ", which the workbook hides," : "";
  const phrases = roles.map((role) => ROLE_PHRASES[role]);
  return { text: `${table.label}${hidden} could be ${joinWords(phrases, "or")}.`, roles };
}
