import { AnalysisError } from "../../../../src/common/errors.js";
import { sumOf, totalCount, unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import {
  arrivalShares,
  FEWEST_JOURNEYS,
  type Journey,
  journeysNear,
} from "../../../../src/methods/checks/travel-times.js";
import { groupBy, hasColumns, type Margin, totalOf, weighRows } from "../../../../src/tally/margin.js";
import { type Events, type FishSet, marginWith, requireMargin, TRACED } from "../../../../src/tally/role.js";
import { catchesAlong, extentOf, parseSpan, type Span } from "../../../../src/tally/spans.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { correctionRules, type DatedShare } from "./assumption.js";

export const CORRECTIONS = ["start", "end", "firstCaptures"] as const;

export type Correction = (typeof CORRECTIONS)[number];

export interface Shares {
  /** A day that is not listed keeps all of its fish. */
  readonly days: readonly DatedShare[];
  /** The recaptures from which the shares were worked out, or null if the notebook gives them. */
  readonly basis: number | null;
}

export const WHOLE_SEASON: Span = { first: -Infinity, last: Infinity };

/** The share of the fish that each correction keeps. It is worked out once, for all the fish, and serves every group. */
export const schedule = defineNode({
  name: "correction schedule",
  inputs: { rules: correctionRules, tables, events },
  compute: ({ rules, tables, events }, notes) => {
    const shares = (name: Correction): Shares | null => {
      const rule = rules[name];
      if (rule === undefined) return null;
      if (rule === "tags") return firstCaptureShares(tables.events ?? events, notes);
      if (rule === "travel") return travelShares(name === "start" ? "start" : "end", events);
      return { days: typeof rule === "number" ? [{ ...WHOLE_SEASON, share: rule }] : rule, basis: null };
    };
    const [start = null, end = null, firstCaptures = null] = CORRECTIONS.map(shares);
    return (start ?? end ?? firstCaptures) && { start, end, firstCaptures, round: rules.round === "true" };
  },
});

function seasonOf(role: FishSet, key: string): Span {
  const season = extentOf(catchesAlong(requireMargin(role, ["date"], key), "date", "date"));
  if (season) return season;
  throw new AnalysisError(
    `${key} needs the dates of data.${role.name}, and none is known. Fill them in, or remove it.`,
  );
}

/** After Cappiello and Bruden (1997), as Underwood and others (2000) apply it in their Tables 5 and 6. */
function travelShares(end: "start" | "end", { marks, examined, recaptures }: Events): Shares {
  const key = `corrections.${end}`;
  const columns = ["release_date", "date"];
  const all = groupBy(requireMargin(recaptures, columns, key), columns).flatMap(({ values, count }): Journey[] => {
    const [from, to] = values.map((value) => parseSpan(value ?? "", "date"));
    const isExact = from && to && from.first === from.last && to.first === to.last;
    return isExact && count > 0 ? [{ released: from.first, days: to.first - from.first, count }] : [];
  });
  const [opening, closing] = [seasonOf(marks, key).first, seasonOf(examined, key).last];
  const journeys = journeysNear(end, all, closing);
  const basis = totalCount(journeys);
  if (basis < FEWEST_JOURNEYS) {
    throw new AnalysisError(
      `${key}: travel needs ${FEWEST_JOURNEYS} recaptures with exact dates, released in good time, and there are ${formatCount(basis)}. ` +
        "Give the shares yourself, as {2024-07-01: 0.1, 2024-07-02: 0.6}, or remove it.",
    );
  }
  const days = arrivalShares(journeys).map((share, elapsed) => {
    const day = end === "start" ? opening + elapsed : closing - elapsed;
    return { first: day, last: day, share };
  });
  const outside = end === "start" ? { first: -Infinity, last: opening - 1 } : { first: closing + 1, last: Infinity };
  return { days: [{ ...outside, share: 0 }, ...days].sort((a, b) => a.last - b.last), basis };
}

const WEEK = 7;

/** Unmarked fish are taken to be caught again as often as the marked fish of the same week. */
function firstCaptureShares({ recaptures, examined, repeatCaptures }: Events, notes: Notes): Shares {
  const listed = marginWith(recaptures, [TRACED]);
  if (!repeatCaptures || !listed) {
    throw new AnalysisError(
      "corrections.firstCaptures: tags needs every capture of the second event under data.examined, with its tag, and no data.recaptures. Otherwise give the share yourself, as 0.95.",
    );
  }
  // A fish whose tag was lost or went unread could not have been known again.
  const first = weighRows(listed, [TRACED], ([traced]) => (traced === "yes" ? 1 : 0));
  const [firsts, repeats] = [totalOf(first), totalOf(repeatCaptures)];
  if (repeats === 0) {
    notes.warn(
      "corrections.firstCaptures finds no marked fish that was caught twice, and so changes nothing. Check that data.examined lists repeat captures, and does not have repeats: keep.",
    );
    return { days: [], basis: firsts };
  }
  const overall = firsts / (firsts + repeats);
  if (!hasColumns(first, ["date"])) return { days: [{ ...WHOLE_SEASON, share: overall }], basis: firsts };
  const { first: opening } = seasonOf(examined, "corrections.firstCaptures");
  const weekOf = ({ first: day }: Span): number => Math.floor((day - opening) / WEEK);
  const catchesOf = (margin: Margin) => catchesAlong(margin, "date", "date");
  const inWeek = (margin: Margin, week: number): number =>
    sumOf(catchesOf(margin), (day) => (weekOf(day) === week ? day.count : 0));
  const weeks = unique(catchesOf(requireMargin(examined, ["date"], "corrections")).map(weekOf)).sort((a, b) => a - b);
  const days = weeks.map((week) => {
    const [once, again] = [inWeek(first, week), inWeek(repeatCaptures, week)];
    const share = once > 0 ? once / (once + again) : overall;
    return { first: opening + week * WEEK, last: opening + (week + 1) * WEEK - 1, share };
  });
  return { days, basis: firsts };
}
