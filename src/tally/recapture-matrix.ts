import { AnalysisError } from "../common/errors.js";
import { at, columnSums, rowSums, sum, totalCount, unique } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { countOf } from "../common/words.js";
import { ROUNDING, type StratifiedCounts } from "../methods/counts.js";
import { shareUnknownRelease } from "../methods/unknown-release.js";
import { addShares, isSplit, possibleCategories, sharesOf, weightsAlong } from "./assign.js";
import { groupBy, type Value } from "./margin.js";
import { type Events, FISH_NOUNS, fishIn, type Role, recaptureColumn, requireMargin, type Side } from "./role.js";
import { parseSpan, requireSpan } from "./spans.js";
import type { Strata } from "./strata.js";

export type BothStrata = Readonly<Record<Side, Strata>>;

interface Recapture {
  readonly count: number;
  /** For each release stratum, the marks that the fish could have been among. */
  readonly possible: readonly number[];
  readonly recovered: readonly number[];
  /** Whether its release is a single value, and neither a range nor unknown. */
  readonly isExact: boolean;
}

/** Counts both events by stratum, and the recaptures by where they were released and recovered. */
export function recaptureMatrix(events: Events, strata: BothStrata, notes: Notes): StratifiedCounts {
  const released = countByStratum(events.marks, strata.release, "release", notes);
  const examined = countByStratum(events.examined, strata.recovery, "recovery", notes);
  const listed = listRecaptures(events.recaptures, strata, released);

  const tabulate = (fish: readonly Recapture[]): number[][] => {
    const counts = released.map(() => examined.map(() => 0));
    for (const { count, possible, recovered } of fish) {
      const stratum = possible.findIndex((marks) => marks > 0);
      addShares(at(counts, stratum), recovered, count);
    }
    return counts;
  };
  const placed = listed.filter(({ possible }) => !isSplit(possible));
  const uncertain = listed.filter(({ possible }) => isSplit(possible));
  // Only releases known exactly guide the rest, unless the whole table is in ranges, as a weekly tally is.
  const exact = placed.filter(({ isExact }) => isExact);
  const known = tabulate(exact.length > 0 ? exact : placed);
  const recaptures = tabulate(placed);
  for (const { count, possible, recovered } of uncertain) {
    for (const [j, share] of recovered.entries()) {
      const guide = known.map((row) => at(row, j));
      const shares = shareUnknownRelease(possible, guide);
      for (const [i, row] of recaptures.entries()) row[j] = at(row, j) + count * share * at(shares, i);
    }
  }

  if (uncertain.length > 0) {
    notes.info(
      `The release of ${countOf(totalCount(uncertain), "recapture")} could lie in more than one stratum. ` +
        "Each is shared in proportion to the known recaptures of its recovery stratum or, lacking those, to the marks released.",
    );
  }
  noteSplitRanges(totalCount(listed.filter(({ recovered }) => isSplit(recovered))), events.recaptures, notes);

  checkRecaptures(rowSums(recaptures), released, strata.release, "Release", "marks released");
  checkRecaptures(columnSums(recaptures), examined, strata.recovery, "Recovery", "fish examined");
  return {
    recaptures,
    released,
    unmarked: columnSums(recaptures).map((marked, j) => Math.max(0, at(examined, j) - marked)),
  };
}

export function countByStratum(role: Role, strata: Strata, side: Side | "sample", notes: Notes): number[] {
  if (strata.kind === "single") return [fishIn(role)];
  const totals = strata.labels.map(() => 0);
  let split = 0;
  for (const { values, count, place } of groupBy(requireMargin(role, [strata.by], "strata"), [strata.by])) {
    if (count === 0) continue;
    const shares = sharesOf(strata, values[0] ?? null, place);
    addShares(totals, shares, count);
    if (isSplit(shares)) split += count;
  }
  noteSplitRanges(split, role, notes);
  const empty = totals.indexOf(0);
  if (empty < 0) return totals;
  throw new AnalysisError(
    `The ${side} stratum ${at(strata.labels, empty)} is empty: it has no ${FISH_NOUNS[role.name]}. ` +
      (strata.kind === "ordered"
        ? "Move or remove its boundary."
        : "Take it out of the levels, or pool it there with another."),
  );
}

function noteSplitRanges(count: number, role: Role, notes: Notes): void {
  if (count === 0) return;
  notes.info(
    `A boundary splits a range that holds ${formatCount(count)} of the ${FISH_NOUNS[role.name]}. ` +
      "They are shared in proportion to that event's fish on either side.",
  );
}

function listRecaptures(role: Role, strata: BothStrata, released: readonly number[]): Recapture[] {
  if (fishIn(role) === 0) return [];
  const columnFor = (side: Side) => {
    const event = strata[side];
    return event.kind === "single" ? undefined : recaptureColumn(role, side, event.by);
  };
  const [releaseColumn, recoveryColumn] = [columnFor("release"), columnFor("recovery")];
  const needed = [releaseColumn, recoveryColumn].filter((column) => column !== undefined);
  const margin = requireMargin(role, needed, "strata");
  const columns = unique([...needed, ...margin.columns.filter((column) => column === "date")]);

  return groupBy(margin, columns)
    .filter(({ count }) => count > 0)
    .map(({ values, count, place }) => {
      const valueIn = (column = ""): Value => values[columns.indexOf(column)] ?? null;
      const release = valueIn(releaseColumn);
      const possible = possibleReleases(strata.release, release, valueIn("date"), released, place);
      if (sum(possible) === 0) {
        throw new AnalysisError(
          `${place}: no marks had been released when this recapture could have been. Correct its dates, or the marks.`,
        );
      }
      const isExact = release !== null && !String(release).includes("..");
      return { count, possible, isExact, recovered: sharesOf(strata.recovery, valueIn(recoveryColumn), place) };
    });
}

function possibleReleases(
  strata: Strata,
  release: Value,
  recoveryDate: Value,
  released: readonly number[],
  place: string,
): readonly number[] {
  if (strata.kind === "single") return released;
  if (strata.kind === "categories") {
    return release === null
      ? released
      : possibleCategories(strata, release, place).map((flag, i) => flag * at(released, i));
  }
  if (release !== null) return weightsAlong(strata, requireSpan(release, strata.scale, `release_${strata.by}`, place));
  const recovery = strata.by === "date" ? parseSpan(recoveryDate ?? "", "date") : undefined;
  return recovery ? weightsAlong(strata, { first: -Infinity, last: recovery.last }) : released;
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
