import { isEqual } from "../common/equal.js";
import { recogniseColumn } from "../read/column-names.js";
import { headerColumnName } from "../read/header.js";
import { type Evidence, gatherEvidence } from "./evidence.js";
import { isNamedUnmarked, roleFromName } from "./role-from-name.js";
import { splitEvents } from "./split-events.js";
import { cellsUnder, type DraftRole, type DraftTable, type FoundTable, type RoleGuess } from "./tables.js";

/**
 * Gives each table its role in a study, with the grounds. The surest rules go first, and each later rule takes the
 * tables that are left.
 */
export function assignRoles(tables: readonly FoundTable[]): DraftTable[] {
  const all = tables.map(gatherEvidence);
  const guesses = new Map<Evidence, RoleGuess>();
  const undecided = (): Evidence[] => all.filter((evidence) => !guesses.has(evidence));
  const hasRole = (...roles: DraftRole[]): boolean => [...guesses.values()].some(({ role }) => roles.includes(role));
  const applyRule = (rule: (evidence: Evidence) => RoleGuess | undefined | false): void => {
    for (const evidence of undecided()) {
      const guess = rule(evidence);
      if (guess) guesses.set(evidence, guess);
    }
  };
  applyRule((evidence) => roleFromContent(evidence, all));
  if (!hasRole("recaptures")) applyRule((evidence) => asListOfRecaptures(evidence, undecided()));
  if (!hasRole("captures", "matrix")) {
    const isListed = hasRole("recaptures");
    const events = new Map(splitEvents(findEventTables(undecided(), isListed), isListed));
    applyRule((evidence) => (isListed && isNamedUnmarked(evidence) ? UNMARKED_ALONE : events.get(evidence)));
    if (events.size === 0) applyRule(asBothEvents);
    else if (!isListed) applyRule(asMoreExamined);
  }
  applyRule(
    ({ hasTraits }) => hasTraits && { role: "samples", why: "It describes fish, and belongs to neither event." },
  );
  if (hasRole("samples") && !hasRole("marks", "captures", "matrix")) {
    applyRule(
      (evidence) =>
        roleFromName(evidence) === "passage" && { role: "passage", why: "It is named so, and has only counts." },
    );
  }
  return all.map((evidence) => ({ ...evidence.table, ...(guesses.get(evidence) ?? UNUSED) }));
}

const UNUSED: RoleGuess = {
  role: "unused",
  why: "It has no tag, length, sex or age, and nothing says which event it counts.",
};

const UNMARKED_ALONE: RoleGuess = {
  role: "examined",
  isUncertain: true,
  why: "By its name it has only unmarked fish. If so, list the recaptures beside it under examined.",
};

/** Finds two or more tables that are to be divided between the events, or else none. */
function findEventTables(undecided: readonly Evidence[], hasRecaptures: boolean): readonly Evidence[] {
  const named = undecided.filter((evidence) =>
    ["marks", "examined", "recaptures"].includes(roleFromName(evidence) ?? ""),
  );
  const isNamedPair =
    named.some((evidence) => roleFromName(evidence) === "marks") &&
    named.some((evidence) => roleFromName(evidence) !== "marks");
  const choices = [
    hasRecaptures ? undecided.filter((evidence) => roleFromName(evidence) !== "samples") : [],
    undecided.filter(({ hasTags }) => hasTags),
    isNamedPair ? named : [],
  ];
  return choices.find(({ length }) => length > 1) ?? [];
}

function asBothEvents({ tagsSeenAgain, tags }: Evidence): RoleGuess | false {
  return (
    tagsSeenAgain > Math.max(1, tags.size / 100) && { role: "captures", why: "Its tags are seen again on other dates." }
  );
}

function asMoreExamined(evidence: Evidence): RoleGuess | false {
  const isLikely =
    roleFromName(evidence) === "examined" || (roleFromName(evidence) === undefined && !evidence.table.columns.age);
  return (
    evidence.hasTraits &&
    isLikely && { role: "examined", why: "It has no tags, so it is taken for more fish of the second event." }
  );
}

function roleFromContent(evidence: Evidence, all: readonly Evidence[]): RoleGuess | undefined {
  const { table, events, hasTags, hasTraits } = evidence;
  const { columns, headers } = table;
  const original = all.slice(0, all.indexOf(evidence)).find((other) => isCopy(table, other.table));
  if (original) return { role: "unused", why: `It holds the same fish as ${original.table.label}.` };
  if (roleFromName(evidence) === "unused") return { role: "unused", why: "By its name it lists tags, and not fish." };
  if (table.isMatrix) return { role: "matrix", why: "It holds only counts, laid out as SPAS takes them." };
  if (columns.marked) return { role: "captures", why: "It has the numbers marked, examined and recaptured." };
  if (table.otherDesign) return { role: "unused", why: table.otherDesign };
  if (table.hasTagsSeenAgain) return { role: "captures", why: "One column holds tags that were put on in another." };
  if (
    columns.event &&
    (columns.recaptured ||
      (hasTags ? events.length > 2 : !headers.some((header) => recogniseColumn(header) === "event")))
  )
    return { role: "captures", why: "It has a column of events." };
  if (columns.history) return { role: "captures", why: "It has capture histories." };
  if (
    columns.year &&
    columns.count &&
    !hasTraits &&
    (headers.map(headerColumnName).includes("abundance") || roleFromName(evidence) === "surveys")
  ) {
    return { role: "surveys", why: "It has a count for each year." };
  }
  const isOnlyOneTagged = all.filter((other) => other.hasTags).length === 1;
  if (hasTags && ((events.includes("first") && events.includes("second")) || (events.length > 1 && isOnlyOneTagged))) {
    return { role: "captures", why: "Its event column has both events." };
  }
  const isPaired = Object.keys(columns).some((column) => column.startsWith("release_"));
  return isPaired && (!hasTags || evidence.taggedShare > 0.5)
    ? { role: "recaptures", why: "It describes both a release and a recovery." }
    : undefined;
}

const FEWEST_TO_BE_A_COPY = 10;

/** Detects a copy: a workbook often has a second sheet of the same fish, and a folder a second copy of a file. */
function isCopy(table: FoundTable, other: FoundTable): boolean {
  const sharedHeaders = table.headers.filter(
    (header) => ["tag", "length", "date"].includes(recogniseColumn(header) ?? "") && other.headers.includes(header),
  );
  const filled = (source: FoundTable, header: string): string[] => cellsUnder(source, header).filter(Boolean);
  return (
    sharedHeaders.some(
      (header) => recogniseColumn(header) !== "date" && filled(table, header).length >= FEWEST_TO_BE_A_COPY,
    ) && sharedHeaders.every((header) => isEqual(filled(table, header), filled(other, header)))
  );
}

/** Takes a table of marked fish for the list of recaptures, if the second event has another table besides. */
function asListOfRecaptures(evidence: Evidence, undecided: readonly Evidence[]): RoleGuess | false {
  const others = undecided.filter((other) => other !== evidence);
  const isAllMarked = !evidence.hasTags || evidence.taggedShare > 0.8;
  return (
    isAllMarked &&
    // Beside a table of unmarked fish, a table with tags is the rest of the second event and not a separate list.
    !(evidence.hasTags && others.some(isNamedUnmarked)) &&
    roleFromName(evidence) === "recaptures" &&
    others.length > 1 &&
    others.some((other) => roleFromName(other) === "examined") && {
      role: "recaptures",
      why: "It is named so, beside a table of the fish examined.",
    }
  );
}
