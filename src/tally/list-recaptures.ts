import { AnalysisError } from "../common/errors.js";
import { at, sum, unique } from "../common/lists.js";
import type { StratifiedRecaptures } from "../methods/two-events/stratified-recaptures.js";
import { possibleCategories, shareAmongStrata, weightsForSpan } from "./assign.js";
import { type FishSet, fishIn, recaptureColumn, requireMargin, type Side } from "./fish-set.js";
import { groupBy, type Value } from "./margin.js";
import { parseSpan, requireSpan } from "./spans.js";
import type { Strata } from "./strata.js";

type Recapture = StratifiedRecaptures["inexact"][number] & {
  /** Whether the fish's release is a single value, and neither a range nor unknown. */
  readonly isExact: boolean;
};

/**
 * Lists the recaptures, each with the strata in which it may have been released and its shares of the recovery strata.
 */
export function listRecaptures(
  fishSet: FishSet,
  strata: Readonly<Record<Side, Strata>>,
  released: readonly number[],
): Recapture[] {
  if (fishIn(fishSet) === 0) return [];
  const columnFor = (side: Side) => {
    const event = strata[side];
    return event.kind === "single" ? undefined : recaptureColumn(fishSet, side, event.by);
  };
  const [releaseColumn, recoveryColumn] = [columnFor("release"), columnFor("recovery")];
  const needed = [releaseColumn, recoveryColumn].filter((column) => column !== undefined);
  const margin = requireMargin(fishSet, needed, "strata");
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
      return { count, possible, isExact, recovered: shareAmongStrata(strata.recovery, valueIn(recoveryColumn), place) };
    });
}

/** For each release stratum, the marks among which a recapture may have been released. */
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
  if (release !== null)
    return weightsForSpan(strata, requireSpan(release, strata.scale, `release_${strata.by}`, place));
  const recovery = strata.by === "date" ? parseSpan(recoveryDate ?? "", "date") : undefined;
  return recovery ? weightsForSpan(strata, { first: -Infinity, last: recovery.last }) : released;
}
