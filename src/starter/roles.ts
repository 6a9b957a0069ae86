import { isEqual } from "../common/equal.js";
import { recognise } from "../read/column-names.js";
import { ownName } from "../read/header.js";
import { type Evidence, gatherEvidence } from "./evidence.js";
import { isNamedUnmarked, roleFromName } from "./role-from-name.js";
import { splitEvents } from "./split-events.js";
import { cellsUnder, type DraftRole, type DraftTable, type FoundTable, type RoleGuess } from "./tables.js";

/** Gives each table its place in a study, with the grounds. The surest rules go first, and each later one takes what is left. */
export function assignRoles(tables: readonly FoundTable[]): DraftTable[] {
  const all = tables.map(gatherEvidence);
  const verdicts = new Map<Evidence, RoleGuess>();
  const open = (): Evidence[] => all.filter((one) => !verdicts.has(one));
  const has = (...roles: DraftRole[]): boolean => [...verdicts.values()].some(({ role }) => roles.includes(role));
  const decide = (judge: (one: Evidence) => RoleGuess | undefined | false): void => {
    for (const one of open()) {
      const verdict = judge(one);
      if (verdict) verdicts.set(one, verdict);
    }
  };
  decide((one) => roleFromContent(one, all));
  if (!has("recaptures")) decide((one) => asListOfRecaptures(one, open()));
  if (!has("captures", "matrix")) {
    const isListed = has("recaptures");
    const events = new Map(splitEvents(findEventTables(open(), isListed), isListed));
    decide((one) => (isListed && isNamedUnmarked(one) ? UNMARKED_ALONE : events.get(one)));
    if (events.size === 0) decide(asBothEvents);
    else if (!isListed) decide(asMoreExamined);
  }
  decide(({ hasTraits }) => hasTraits && { role: "samples", why: "It describes fish, and belongs to neither event." });
  if (has("samples") && !has("marks", "captures", "matrix")) {
    decide(
      (one) => roleFromName(one) === "passage" && { role: "passage", why: "It is named so, and has only counts." },
    );
  }
  return all.map((one) => ({ ...one.table, ...(verdicts.get(one) ?? UNUSED) }));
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

/** Two or more tables that are to be divided between the events, or none. */
function findEventTables(open: readonly Evidence[], hasRecaptures: boolean): readonly Evidence[] {
  const named = open.filter((one) => ["marks", "examined", "recaptures"].includes(roleFromName(one) ?? ""));
  const isNamedPair =
    named.some((one) => roleFromName(one) === "marks") && named.some((one) => roleFromName(one) !== "marks");
  const choices = [
    hasRecaptures ? open.filter((one) => roleFromName(one) !== "samples") : [],
    open.filter(({ hasTags }) => hasTags),
    isNamedPair ? named : [],
  ];
  return choices.find(({ length }) => length > 1) ?? [];
}

function asBothEvents({ tagsSeenAgain, tags }: Evidence): RoleGuess | false {
  return (
    tagsSeenAgain > Math.max(1, tags.size / 100) && { role: "captures", why: "Its tags are seen again on other dates." }
  );
}

function asMoreExamined(one: Evidence): RoleGuess | false {
  const isLikely = roleFromName(one) === "examined" || (roleFromName(one) === undefined && !one.table.columns.age);
  return (
    one.hasTraits &&
    isLikely && { role: "examined", why: "It has no tags, so it is taken for more fish of the second event." }
  );
}

function roleFromContent(one: Evidence, all: readonly Evidence[]): RoleGuess | undefined {
  const { table, events, hasTags, hasTraits } = one;
  const { columns, headers } = table;
  const original = all.slice(0, all.indexOf(one)).find((other) => isCopy(table, other.table));
  if (original) return { role: "unused", why: `It holds the same fish as ${original.table.label}.` };
  if (roleFromName(one) === "unused") return { role: "unused", why: "By its name it lists tags, and not fish." };
  if (table.isMatrix) return { role: "matrix", why: "It holds only counts, laid out as SPAS takes them." };
  if (columns.history) return { role: "captures", why: "It has capture histories." };
  if (
    columns.year &&
    columns.count &&
    !hasTraits &&
    (headers.map(ownName).includes("abundance") || roleFromName(one) === "surveys")
  ) {
    return { role: "surveys", why: "It has a count for each year." };
  }
  const isOnlyOneTagged = all.filter((other) => other.hasTags).length === 1;
  if (hasTags && ((events.includes("first") && events.includes("second")) || (events.length > 1 && isOnlyOneTagged))) {
    return { role: "captures", why: "Its event column has both events." };
  }
  const isPaired = Object.keys(columns).some((column) => column.startsWith("release_"));
  return isPaired && (!hasTags || one.taggedShare > 0.5)
    ? { role: "recaptures", why: "It describes both a release and a recovery." }
    : undefined;
}

const FEWEST_TO_BE_A_COPY = 10;

/** A workbook often has a second sheet of the same fish, and a folder a second copy of a file. */
function isCopy(table: FoundTable, other: FoundTable): boolean {
  const telling = table.headers.filter(
    (header) => ["tag", "length", "date"].includes(recognise(header) ?? "") && other.headers.includes(header),
  );
  const filled = (one: FoundTable, header: string): string[] => cellsUnder(one, header).filter(Boolean);
  return (
    telling.some((header) => recognise(header) !== "date" && filled(table, header).length >= FEWEST_TO_BE_A_COPY) &&
    telling.every((header) => isEqual(filled(table, header), filled(other, header)))
  );
}

/** Where the second event has a table of its own besides, one that is all marked fish lists the recaptures. */
function asListOfRecaptures(one: Evidence, open: readonly Evidence[]): RoleGuess | false {
  const others = open.filter((other) => other !== one);
  const isAllMarked = !one.hasTags || one.taggedShare > 0.8;
  return (
    isAllMarked &&
    // Beside single fish that have no tags, it is the rest of the second event.
    !(one.hasTags && others.some(isNamedUnmarked)) &&
    roleFromName(one) === "recaptures" &&
    others.length > 1 &&
    others.some((other) => roleFromName(other) === "examined") && {
      role: "recaptures",
      why: "It is named so, beside a table of the fish examined.",
    }
  );
}
