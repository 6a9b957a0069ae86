import { isoDay } from "../../../../src/common/days.js";
import { sumOf } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { tidyNumber } from "../../../../src/common/numbers.js";
import { valueAt } from "../../../../src/common/paths.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { type Events, type FishSet, fishIn, marginWith } from "../../../../src/tally/fish-set.js";
import { catchesAlong, coveringSpan, type Span } from "../../../../src/tally/spans.js";
import { events, NEEDS_EVENTS } from "../../../data/tables/index.js";
import { correctionRules } from "./assumption.js";
import { correctedCounts } from "./counts.js";
import { unmarkedTakenOut } from "./deductions.js";
import type { CorrectedDays, CorrectionResult, Corrections } from "./result.js";
import { CORRECTIONS, type Correction, type KeptShares, schedule, WHOLE_SEASON } from "./schedule.js";
import { correctionsSection } from "./section.js";

const MOST_OPEN_SHARES = 3;

export const corrections = defineCell({
  name: "corrections",
  title: "Corrections to the counts",
  needs: `start, end or firstCaptures under corrections, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { rules: correctionRules, schedule, events, counts: correctedCounts },
  applies: ({ rules }) => CORRECTIONS.some((name) => rules?.[name] !== undefined),
  compute: ({ schedule, events, counts }, notes): Corrections => {
    const [start = null, end = null, firstCaptures = null] = CORRECTIONS.map((name) => {
      const shares = schedule?.[name];
      const earlier = name === "firstCaptures" ? schedule?.start : null;
      if (!shares) return null;
      return tabulateCorrection(
        name,
        shares,
        createFishCounter(name, events, earlier),
        correctedSeason(name, events),
        notes,
      );
    });
    return { start, end, firstCaptures, marked: counts.marked, unmarked: counts.examined - counts.recaptured };
  },
  section: (result, { schedule }) => correctionsSection(result, schedule?.round ?? false),
  controls: ({ rules }) =>
    correctionRules.controls.map((control) => {
      const rule = valueAt({ corrections: rules }, control.path);
      // A long list of daily shares would push its own results off the screen.
      return { ...control, advanced: Array.isArray(rule) && rule.length > MOST_OPEN_SHARES };
    }),
});

function catchesByDate(fish: FishSet) {
  const margin = marginWith(fish, ["date"]);
  return margin ? catchesAlong(margin, "date", "date") : [];
}

/** The first and last days of the event whose fish a correction acts on. */
function correctedSeason(name: Correction, { marks, examined }: Events): Span {
  return coveringSpan(catchesByDate(name === "end" ? marks : examined)) ?? WHOLE_SEASON;
}

/** Makes a function that counts the fish that a correction acts on, as an earlier correction left them. */
function createFishCounter(
  name: Correction,
  events: Events,
  earlier: KeptShares | null | undefined,
): (days: Span) => number {
  const count = (fish: FishSet, { first, last }: Span): number =>
    first === -Infinity && last === Infinity
      ? fishIn(fish)
      : sumOf(catchesByDate(fish), (day) => (day.first >= first && day.first <= last ? day.count : 0));
  if (name === "end") return (days) => count(events.marks, days);
  const unmarked = ({ examined, recaptures }: Omit<Events, "marks">, days: Span): number =>
    count(examined, days) - count(recaptures, days);
  const takenOut = unmarkedTakenOut(events, [earlier]);
  return (days) => tidyNumber(unmarked(events, days) - unmarked(takenOut, days));
}

function tabulateCorrection(
  name: Correction,
  { days, basis }: KeptShares,
  countFish: (days: Span) => number,
  season: Span,
  notes: Notes,
): CorrectionResult {
  const rows = days.flatMap(({ share, ...span }): CorrectedDays[] => {
    const before = countFish(span);
    const isDated = Number.isFinite(span.first) || Number.isFinite(span.last);
    if (before === 0 && basis !== null) return [];
    // The notebook's days are shown as it gives them. Days that were worked out are cut to the season.
    const inSeason = [Math.max(span.first, season.first), Math.min(span.last, season.last)];
    const shown = basis === null ? [span.first, span.last] : inSeason;
    const [first = null, last = null] = isDated ? shown.map(isoDay) : [];
    return [{ first, last, share, before, after: before * share }];
  });
  const [before, after] = [sumOf(rows, (row) => row.before), sumOf(rows, (row) => row.after)];
  if (basis === null && before === 0)
    notes.warn(
      "idle-correction",
      `corrections.${name} changes nothing, since its days have no such fish. Check their dates and years.`,
    );
  return { days: rows, before, after, basis };
}
