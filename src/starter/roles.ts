import { greatestIndex, pairs } from "d3";
import { isoDay } from "../common/days.js";
import { isEqual } from "../common/equal.js";
import { formatPercent } from "../common/numbers.js";
import { recognise } from "../read/column-names.js";
import { ownName } from "../read/header.js";
import { type Evidence, weighTable } from "./evidence.js";
import { cellsUnder, type DraftRole, type DraftTable, type FoundTable } from "./tables.js";

type Verdict = Pick<DraftTable, "role" | "why" | "isToss">;

// The first that fits is taken, so that "mark-recapture carcasses" is not the marks.
const NAMES: readonly [DraftRole, RegExp][] = [
  ["examined", /\b(exam|carcass|unmark|untag|second|event ?2|inspect|spawning grounds?|dead ?pitch)/],
  ["recaptures", /\b(recap|recover)/],
  ["unused", /\b(inventory|stock list)/],
  ["marks", /\b(mark|tag|release|first|event ?1)/],
  ["surveys", /\b(survey|aerial|index)/],
  ["passage", /\b(weir|passage|sonar|tower)/],
  ["samples", /\b(sample|asl|age|scale)/],
];

function namedRole({ names }: Evidence): DraftRole | undefined {
  return names
    .map((name) => name.replace(/\bmark (and )?recap\w*/, ""))
    .flatMap((name) => NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? [])[0];
}

/** Gives each table its place in a study, with the grounds. */
export function assignRoles(tables: readonly FoundTable[]): DraftTable[] {
  const all = tables.map(weighTable);
  const verdicts = new Map<Evidence, Verdict>();
  const open = (): Evidence[] => all.filter((one) => !verdicts.has(one));
  const has = (...roles: DraftRole[]): boolean => [...verdicts.values()].some(({ role }) => roles.includes(role));
  const decide = (judge: (one: Evidence) => Verdict | undefined | false): void => {
    for (const one of open()) {
      const verdict = judge(one);
      if (verdict) verdicts.set(one, verdict);
    }
  };
  decide((one) => byItsOwnColumns(one, all));
  if (!has("recaptures")) decide((one) => asListOfRecaptures(one, open()));
  if (!has("captures", "matrix")) {
    const tagged = open().filter(({ hasTags }) => hasTags);
    const named = open().filter((one) => ["marks", "examined", "recaptures"].includes(namedRole(one) ?? ""));
    const besideRecaptures = has("recaptures") ? open().filter((one) => namedRole(one) !== "samples") : [];
    const isNamedPair =
      named.some((one) => namedRole(one) === "marks") && named.some((one) => namedRole(one) !== "marks");
    const events = [besideRecaptures, tagged, isNamedPair ? named : []].find(({ length }) => length > 1);
    if (events) for (const [one, verdict] of splitEvents(events, has("recaptures"))) verdicts.set(one, verdict);
    else
      decide(
        (one) =>
          one.tagsSeenAgain > Math.max(1, one.tags.size / 100) && {
            role: "captures",
            why: "Its tags are seen again on other dates.",
          },
      );
  }
  if (has("examined") && !has("recaptures")) {
    const isLikeExamined = (one: Evidence) =>
      namedRole(one) === "examined" || (namedRole(one) === undefined && !one.table.columns.age);
    decide(
      (one) =>
        one.hasTraits &&
        isLikeExamined(one) && {
          role: "examined",
          why: "It has no tags, so it is taken for more fish of the second event.",
        },
    );
  }
  for (const [one, { role }] of verdicts) {
    if (role !== "examined" || !has("recaptures") || !one.names.some((name) => /\bun(mark|tag)/.test(name))) continue;
    verdicts.set(one, {
      role,
      isToss: true,
      why: "By its name it has only unmarked fish. If so, list the recaptures beside it under examined.",
    });
  }
  const isAlone = !has("marks", "captures", "matrix");
  decide(({ hasTraits }) => hasTraits && { role: "samples", why: "It describes fish, and belongs to neither event." });
  decide(
    (one) =>
      isAlone &&
      has("samples") &&
      namedRole(one) === "passage" && { role: "passage", why: "It is named so, and has only counts." },
  );
  return all.map((one) => ({
    ...one.table,
    ...(verdicts.get(one) ?? {
      role: "unused",
      why: "It has no tag, length, sex or age, and nothing says which event it counts.",
    }),
  }));
}

function byItsOwnColumns(one: Evidence, all: readonly Evidence[]): Verdict | undefined {
  const { table, events, hasTags, hasTraits } = one;
  const { columns, headers } = table;
  const original = all.slice(0, all.indexOf(one)).find((other) => isCopy(table, other.table));
  if (original) return { role: "unused", why: `It holds the same fish as ${original.table.label}.` };
  if (namedRole(one) === "unused") return { role: "unused", why: "By its name it lists tags, and not fish." };
  if (table.isMatrix) return { role: "matrix", why: "It holds only counts, laid out as SPAS takes them." };
  if (columns.history) return { role: "captures", why: "It has capture histories." };
  if (
    columns.year &&
    columns.count &&
    !hasTraits &&
    (headers.map(ownName).includes("abundance") || namedRole(one) === "surveys")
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
function asListOfRecaptures(one: Evidence, open: readonly Evidence[]): Verdict | false {
  const others = open.filter((other) => other !== one);
  const isAllMarked = !one.hasTags || one.taggedShare > 0.8;
  return (
    isAllMarked &&
    // Beside single fish that have no tags, it is the rest of the second event.
    !(one.hasTags && others.some((other) => other.names.some((name) => /\bun(mark|tag)/.test(name)))) &&
    namedRole(one) === "recaptures" &&
    others.length > 1 &&
    others.some((other) => namedRole(other) === "examined") && {
      role: "recaptures",
      why: "It is named so, beside a table of the fish examined.",
    }
  );
}

/** Whether most of its tags were put on earlier in the other table. A small table may have nothing but recaptures. */
function recovers(one: Evidence, other: Evidence): boolean {
  const isLater = (one.medianDay ?? Number.NaN) > (other.medianDay ?? Number.NaN);
  return (
    isLater && other.taggedShare > 0.8 && [...one.tags].filter((tag) => other.tags.has(tag)).length > one.tags.size / 2
  );
}

const CLEAR_GAP_IN_SHARE = 0.3;

/** The marks are the tables with much the larger tagged share; failing that the earlier dates, or the name. */
function splitEvents(tables: readonly Evidence[], hasRecaptures: boolean): [Evidence, Verdict][] {
  const assign = (
    isMarks: (one: Evidence) => boolean,
    why: (one: Evidence) => string,
    isToss = false,
  ): [Evidence, Verdict][] | undefined =>
    tables.some(isMarks) && !tables.every(isMarks)
      ? tables.map((one) => [one, { role: isMarks(one) ? "marks" : "examined", why: why(one), isToss }])
      : undefined;
  const byMeasure = (
    measure: (one: Evidence) => number | undefined,
    leastGap: number,
    why: (one: Evidence) => string,
  ) => {
    const values = tables.flatMap((one) => measure(one) ?? []).sort((a, b) => a - b);
    const steps = pairs(values);
    const [below = 0, above = 0] = steps[greatestIndex(steps, ([low, high]) => high - low) ?? 0] ?? [];
    return values.length === tables.length && above - below >= leastGap
      ? assign((one) => (measure(one) ?? 0) >= above, why)
      : undefined;
  };
  const byShare = (leastGap: number) =>
    byMeasure(
      ({ hasTags, taggedShare }) => (hasTags ? taggedShare : undefined),
      leastGap,
      ({ taggedShare }) => `${formatPercent(taggedShare, 0)} of its fish have a tag.`,
    );
  const byDate = () =>
    byMeasure(
      ({ medianDay }) => medianDay && -medianDay,
      1,
      ({ medianDay = 0 }) => `Its dates centre on ${isoDay(Math.round(medianDay))}.`,
    );
  const byEvent = () =>
    tables.every(({ events }) => events.length === 1)
      ? assign(
          ({ events }) => events[0] === "first",
          () => "Its event column says so.",
        )
      : undefined;
  const byName = () =>
    tables.every(namedRole)
      ? assign(
          (one) => namedRole(one) === "marks",
          () => "Its name says so.",
        )
      : undefined;
  // Tallies, and events that run side by side, have dates that tell little.
  const isByNameFirst = hasRecaptures || tables.length > 2;
  return (
    byEvent() ??
    (isByNameFirst ? byName() : undefined) ??
    byShare(CLEAR_GAP_IN_SHARE)?.map(([one, verdict]): [Evidence, Verdict] =>
      tables.some((other) => recovers(one, other)) ? [one, { ...verdict, role: "examined" }] : [one, verdict],
    ) ??
    byDate() ??
    byShare(0.01) ??
    byName() ??
    assign(
      (one) => one === tables[0],
      () => "Nothing in the files says which event came first, so they are in the order given.",
      true,
    ) ??
    []
  );
}
