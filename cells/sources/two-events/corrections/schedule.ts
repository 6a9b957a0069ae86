import { AnalysisError } from "../../../../src/common/errors.js";
import { totalCount } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import { FEWEST_JOURNEYS, type Journey, journeysNear } from "../../../../src/methods/checks/travel-times.js";
import {
  type DatedShare,
  travelSchedule,
  weeklyFirstCaptureShares,
} from "../../../../src/methods/two-events/correction-schedule.js";
import { type Events, type FishSet, marginWith, requireMargin, TRACED } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, type Margin, marginTotal, weighRows } from "../../../../src/tally/margin.js";
import { catchesAlong, coveringSpan, parseSpan, type Span } from "../../../../src/tally/spans.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { correctionRules } from "./assumption.js";

export const CORRECTIONS = ["start", "end", "firstCaptures"] as const;

export type Correction = (typeof CORRECTIONS)[number];

/** The shares of the fish that one correction keeps. */
export interface KeptShares {
  /** A day that is not listed keeps all of its fish. */
  readonly days: readonly DatedShare[];
  /** The number of recaptures from which the shares were worked out, or null if the notebook gives them. */
  readonly basis: number | null;
}

export const WHOLE_SEASON: Span = { first: -Infinity, last: Infinity };

/**
 * The share of the fish that each correction keeps. The schedule is worked out once, for all the fish, and serves
 * every group.
 */
export const schedule = defineNode({
  name: "correction schedule",
  inputs: { rules: correctionRules, tables, events },
  compute: ({ rules, tables, events }, notes) => {
    const shares = (name: Correction): KeptShares | null => {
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

function requireSeason(fish: FishSet, key: string): Span {
  const season = coveringSpan(catchesAlong(requireMargin(fish, ["date"], key), "date", "date"));
  if (season) return season;
  throw new AnalysisError(
    `${key} needs the dates of data.${fish.name}, and none is known. Fill them in, or remove it.`,
  );
}

function travelShares(edge: "start" | "end", { marks, examined, recaptures }: Events): KeptShares {
  const key = `corrections.${edge}`;
  const columns = ["release_date", "date"];
  const allJourneys = groupBy(requireMargin(recaptures, columns, key), columns).flatMap(
    ({ values, count }): Journey[] => {
      const [from, to] = values.map((value) => parseSpan(value ?? "", "date"));
      const isExact = from && to && from.first === from.last && to.first === to.last;
      return isExact && count > 0 ? [{ released: from.first, days: to.first - from.first, count }] : [];
    },
  );
  const [opening, closing] = [requireSeason(marks, key).first, requireSeason(examined, key).last];
  const journeys = journeysNear(edge, allJourneys, closing);
  const basis = totalCount(journeys);
  if (basis < FEWEST_JOURNEYS) {
    throw new AnalysisError(
      `${key}: travel needs ${FEWEST_JOURNEYS} recaptures with exact dates, released in good time, and there are ${formatCount(basis)}. ` +
        "Give the shares yourself, as {2024-07-01: 0.1, 2024-07-02: 0.6}, or remove it.",
    );
  }
  return { days: travelSchedule(edge, edge === "start" ? opening : closing, journeys), basis };
}

function firstCaptureShares({ recaptures, examined, repeatCaptures }: Events, notes: Notes): KeptShares {
  const listed = marginWith(recaptures, [TRACED]);
  if (!repeatCaptures || !listed) {
    throw new AnalysisError(
      "corrections.firstCaptures: tags needs every capture of the second event under data.examined, with its tag, and no data.recaptures. Otherwise give the share yourself, as 0.95.",
    );
  }
  // A fish whose tag was lost or went unread could not have been known again.
  const firstCaptures = weighRows(listed, [TRACED], ([traced]) => (traced === "yes" ? 1 : 0));
  const [firsts, repeats] = [marginTotal(firstCaptures), marginTotal(repeatCaptures)];
  if (repeats === 0) {
    notes.warn(
      "no-repeat-captures",
      "corrections.firstCaptures finds no marked fish that was caught twice, and so changes nothing. Check that data.examined lists repeat captures, and does not have repeats: keep.",
    );
    return { days: [], basis: firsts };
  }
  const overall = firsts / (firsts + repeats);
  if (!hasColumns(firstCaptures, ["date"])) return { days: [{ ...WHOLE_SEASON, share: overall }], basis: firsts };
  const { first: opening } = requireSeason(examined, "corrections.firstCaptures");
  const byDate = (margin: Margin) => catchesAlong(margin, "date", "date");
  const catches = {
    examined: byDate(requireMargin(examined, ["date"], "corrections")),
    firstCaptures: byDate(firstCaptures),
    repeatCaptures: byDate(repeatCaptures),
  };
  return { days: weeklyFirstCaptureShares(catches, opening, overall), basis: firsts };
}
