import { AnalysisError } from "../common/errors.js";
import { at, columnSums, rowSums, sum, totalCount, zeros } from "../common/lists.js";
import { collectNotes, type Notes } from "../common/notes.js";
import { formatCount, formatPercent } from "../common/numbers.js";
import { countOf } from "../common/words.js";
import { ROUNDING } from "../methods/two-events/counts.js";
import {
  isSplit,
  type StratifiedRecaptures,
  type Tabulation,
  tabulate,
} from "../methods/two-events/stratified-recaptures.js";
import { areManyShared } from "../methods/two-events/unknown-release.js";
import { addShares, shareAmongStrata } from "./assign.js";
import {
  type Events,
  FISH_NOUNS,
  type FishSet,
  fishIn,
  recaptureColumn,
  requireMargin,
  type Side,
} from "./fish-set.js";
import { listRecaptures } from "./list-recaptures.js";
import { groupBy } from "./margin.js";
import type { Strata } from "./strata.js";

export type BothStrata = Readonly<Record<Side, Strata>>;

/** The fish that the corrections take out. Recaptures are listed only so that the unmarked can be told from them. */
export interface Deductions extends Events {
  readonly round: boolean;
}

/** Counts both events by stratum, and the recaptures by where they were released and recovered. */
export function recaptureMatrix(
  events: Events,
  strata: BothStrata,
  deductions: Deductions | undefined,
  notes: Notes,
): { listing: StratifiedRecaptures; table: Tabulation } {
  const released = countByStratum(events.marks, strata.release, "release", notes);
  const examined = countByStratum(events.examined, strata.recovery, "recovery", notes);
  const listing = assembleListing({ released, examined }, events.recaptures, strata, deductions, notes);
  const table = tabulate(listing);
  noteUncertain(table, notes);
  checkRecaptures(rowSums(table.recaptures), listing.released, strata.release, "Release", "marks released");
  checkRecaptures(columnSums(table.recaptures), listing.examined, strata.recovery, "Recovery", "fish examined");
  checkCorrected(table, strata);
  return { listing, table };
}

function noteUncertain({ uncertain, recaptures }: Tabulation, notes: Notes): void {
  if (uncertain.length === 0) return;
  const [shared, recaptured] = [totalCount(uncertain), sum(rowSums(recaptures))];
  notes.info(
    `The release of ${countOf(shared, "recapture")} could lie in more than one stratum. ` +
      "Each is shared in proportion to the known recaptures of its recovery stratum or, lacking those, to the marks released.",
  );
  if (!areManyShared(shared, recaptured)) return;
  notes.warn(
    "untraced-recaptures",
    `Of the recaptures, ${formatPercent(shared / recaptured, 0)} are of unknown release and are shared out among the release strata. ` +
      "The tests take them as known. If some strata lost more tags than others, the tests can miss uneven recovery, and the estimate " +
      "is biased by more than its SE shows. If a second mark or a tag's colour tells when or where they were released, enter that with the recaptures.",
  );
}

/** Counts the events and the recaptures by stratum. A stratum may be empty, so that there can be one for every day. */
export function listByStratum(
  events: Events,
  strata: BothStrata,
  deductions: Deductions | undefined,
): StratifiedRecaptures {
  const notes = collectNotes();
  const released = totalsByStratum(events.marks, strata.release, notes);
  const examined = totalsByStratum(events.examined, strata.recovery, notes);
  return assembleListing({ released, examined }, events.recaptures, strata, deductions, notes);
}

function assembleListing(
  { released, examined }: Pick<StratifiedRecaptures, "released" | "examined">,
  recaptures: FishSet,
  strata: BothStrata,
  deductions: Deductions | undefined,
  notes: Notes,
): StratifiedRecaptures {
  const listed = listRecaptures(recaptures, strata, released);
  noteSplitRanges(totalCount(listed.filter(({ recovered }) => isSplit(recovered))), recaptures, notes);
  const cells = released.map(() => zeros(examined.length));
  for (const { count, possible, recovered } of listed.filter(({ isExact }) => isExact))
    addShares(at(cells, possible.findIndex(Boolean)), recovered, count);
  return {
    released,
    examined,
    exact: cells.flatMap((row, release) =>
      row.flatMap((count, recovery) => (count > 0 ? [{ release, recovery, count }] : [])),
    ),
    inexact: listed.filter(({ isExact }) => !isExact),
    deducted: deductions ? deductedByStratum(deductions, strata) : null,
  };
}

function deductedByStratum(
  { marks, examined, recaptures, round }: Deductions,
  strata: BothStrata,
): StratifiedRecaptures["deducted"] {
  const { recovery } = strata;
  const column = recovery.kind === "single" ? "" : recaptureColumn(recaptures, "recovery", recovery.by);
  const marked = totalsByStratum(recaptures, recovery, collectNotes(), column);
  return {
    released: totalsByStratum(marks, strata.release, collectNotes()),
    unmarked: totalsByStratum(examined, recovery, collectNotes()).map((fish, j) => fish - at(marked, j)),
    round,
  };
}

function checkCorrected({ recaptures, released, unmarked }: Tabulation, strata: BothStrata): void {
  const row = rowSums(recaptures).findIndex((fish, i) => at(released, i) < Math.max(ROUNDING, fish - ROUNDING));
  const column = columnSums(recaptures).findIndex((fish, j) => at(unmarked, j) < 0 || fish + at(unmarked, j) === 0);
  if (row < 0 && column < 0) return;
  const [side, index] = row >= 0 ? (["release", row] as const) : (["recovery", column] as const);
  throw new AnalysisError(
    `The corrections leave ${side} stratum ${at(strata[side].labels, index)} with no fish, or with fewer than its recaptures. ` +
      "Pool it with a neighbour, or check the shares under corrections.",
  );
}

function totalsByStratum(fishSet: FishSet, strata: Strata, notes: Notes, column?: string): number[] {
  if (strata.kind === "single") return [fishIn(fishSet)];
  const totals = zeros(strata.labels.length);
  if (column !== undefined && fishIn(fishSet) === 0) return totals;
  const by = column ?? strata.by;
  let split = 0;
  for (const { values, count, place } of groupBy(requireMargin(fishSet, [by], "strata"), [by])) {
    if (count === 0) continue;
    const shares = shareAmongStrata(strata, values[0] ?? null, place);
    addShares(totals, shares, count);
    if (isSplit(shares)) split += count;
  }
  noteSplitRanges(split, fishSet, notes);
  return totals;
}

/** Counts a set's fish in each stratum, and refuses a stratum that is empty. */
export function countByStratum(fishSet: FishSet, strata: Strata, side: Side | "sample", notes: Notes): number[] {
  const totals = totalsByStratum(fishSet, strata, notes);
  const empty = strata.kind === "single" ? -1 : totals.indexOf(0);
  if (empty < 0) return totals;
  throw new AnalysisError(
    `The ${side} stratum ${at(strata.labels, empty)} is empty: it has no ${FISH_NOUNS[fishSet.name]}. ` +
      (strata.kind === "ordered"
        ? "Move or remove its boundary."
        : "Take it out of the levels, or pool it there with another."),
  );
}

function noteSplitRanges(count: number, fishSet: FishSet, notes: Notes): void {
  if (count === 0) return;
  notes.info(
    `A boundary splits a range that holds ${formatCount(count)} of the ${FISH_NOUNS[fishSet.name]}. ` +
      "They are shared in proportion to that event's fish on either side.",
  );
}

function checkRecaptures(
  recaptured: readonly number[],
  caught: readonly number[],
  strata: Strata,
  side: string,
  noun: string,
): void {
  const index = recaptured.findIndex((count, stratum) => count > at(caught, stratum) + ROUNDING);
  if (index < 0) return;
  throw new AnalysisError(
    `${side} stratum ${at(strata.labels, index)} has more recaptures (${formatCount(at(recaptured, index))}) than ` +
      `${noun} (${formatCount(at(caught, index))}). Correct the counts: every recapture must also be among the ${noun}.`,
  );
}
