import { headerWords } from "../../read/column-names.js";
import type { DraftRole, FoundTable } from "../tables.js";
import { someCellsUnder } from "../tables.js";
import { SECOND_EVENT } from "./clue.js";
import type { TableProfile } from "./profile.js";

/** A column of counts, and what its header says of the fish in it. */
export interface CountColumn {
  readonly header: string;
  readonly role: DraftRole | undefined;
  readonly sex: "F" | "M" | undefined;
}

// The first pattern that matches is taken, so that "untagged" and "tags recovered" are not taken for the marks.
const ROLE_HEADERS: readonly [DraftRole, RegExp][] = [
  ["unmarked", /\b(un|not |non ?)(tagged|marked)|\bwithout (tags?|marks?)/],
  [
    "recaptures",
    /\brecap|\b(tags?|marks?|tagged|marked) (recovered|found|seen|observed|returned)|\bwith (tags?|marks?)/,
  ],
  ["marks", /\b(tagged|marked|released|tags (applied|out))\b/],
  ["examined", /\b(examined|inspected|checked|scanned)\b/],
];
const ALL_CAUGHT = /\b(total|caught|catch|count|carcass(es)?|fish)\b/;

/** Finds the columns of a tally that are each to be read as a table. There are none if it has one plain count. */
export function findCountColumns({ table, hasTags, traits }: TableProfile): CountColumn[] {
  if (traits.includes("length")) return [];
  const counts = table.headers.filter((header) => holdsCounts(table, header)).map(describeHeader);
  const isNamedCount = (header: string): boolean => counts.some((count) => count.header === header && count.role);
  if (hasTags && !table.columns.tag?.every(isNamedCount)) return [];
  const totals = counts.filter(({ header, role, sex }) => !role && !sex && ALL_CAUGHT.test(headerWords(header)));
  if (counts.some(({ role }) => role && SECOND_EVENT.includes(role)))
    return withoutDoubles(asSecondEvent(counts, totals));
  if (totals.length > 0 || table.columns.count) return [];
  const [marks, sexes] = [counts.filter(({ role }) => role), counts.filter(({ sex }) => sex)];
  return marks.length > 0 ? withoutDoubles(marks) : sexes.length === 2 ? sexes : [];
}

function holdsCounts(table: FoundTable, header: string): boolean {
  const cells = someCellsUnder(table, header);
  const areWhole = cells.every((cell) => /^\d[\d,]*$/.test(cell)) && cells.some((cell) => Number(cell) > 1);
  // Tags never repeat, though their dates do.
  const dates = table.columns.date?.flatMap((date) => someCellsUnder(table, date)) ?? [];
  const areTags = cells.length >= 10 && new Set(cells).size === cells.length && new Set(dates).size < cells.length;
  return (
    areWhole &&
    !(areTags && /\b(tag|mark|recap)/.test(headerWords(header))) &&
    !/\bcum|\b(id|code)\b/.test(headerWords(header))
  );
}

function describeHeader(header: string): CountColumn {
  const words = headerWords(header);
  const sex = /\bfemales?\b/.test(words) ? "F" : /\bmales?\b/.test(words) ? "M" : undefined;
  return { header, role: ROLE_HEADERS.find(([, pattern]) => pattern.test(words))?.[0], sex };
}

/** Picks the columns that give the recaptures, and either all the fish examined or the unmarked ones. */
function asSecondEvent(counts: readonly CountColumn[], totals: readonly CountColumn[]): CountColumn[] {
  const withRole = (role: DraftRole): CountColumn[] => counts.filter((count) => count.role === role);
  const recast = (columns: readonly CountColumn[], role: DraftRole): CountColumn[] =>
    columns.map((column) => ({ ...column, role }));
  const firstOf = (...choices: CountColumn[][]): CountColumn[] => choices.find(({ length }) => length > 0) ?? [];
  return [
    ...firstOf(withRole("examined"), withRole("unmarked"), totals.length === 1 ? recast(totals, "examined") : []),
    // Beside the fish that were examined, those that are "tagged" had a tag.
    ...firstOf(withRole("recaptures"), recast(withRole("marks"), "recaptures")),
  ];
}

/** Where a role has a column for each sex and one for both, keeps only the last. */
function withoutDoubles(counts: readonly CountColumn[]): CountColumn[] {
  return counts.filter(({ role, sex }) => !sex || !counts.some((other) => other.role === role && !other.sex));
}
