import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum, sumOf, totalCount, zeros } from "../../../../src/common/lists.js";
import { shareAmongStrata } from "../../../../src/tally/assign.js";
import { type FishSet, fishIn, requireMargin } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, type Margin, type Value } from "../../../../src/tally/margin.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { Group } from "./make-groups.js";
import { findGroup } from "./members.js";

export const ASKED_BY = "groups.unmeasured";
/** Shared counts are fractions, so two that differ by less than this are taken as equal. */
export const SHARING_TOLERANCE = 1e-6;

/** The examined fish of one day and place. `recaptured` and `measured` have an entry for each group. */
export interface Occasion {
  readonly values: readonly Value[];
  readonly place: string;
  /** The occasion's share in each recovery stratum. */
  readonly strata: readonly number[];
  readonly recaptured: readonly number[];
  /** The unmarked fish whose group is known. */
  readonly measured: readonly number[];
  /** The unmarked fish whose group is not known. */
  readonly unmeasured: number;
}

export function countOccasions(
  tally: Margin,
  columns: readonly string[],
  traits: readonly string[],
  groups: readonly Group[],
  recaptures: readonly FishSet[],
  strata: Strata,
): Occasion[] {
  // Counts a margin's fish on each occasion: all of them, or those that their traits at recovery put in each group.
  const countByOccasion = (margin: Margin | undefined, described: readonly string[]) => {
    const counts = new Map<string, number[]>();
    for (const { values, count } of margin ? groupBy(margin, [...columns, ...described]) : []) {
      const key = JSON.stringify(values.slice(0, columns.length));
      const group = described.length > 0 ? findGroup(groups, described, values.slice(columns.length)) : 0;
      const fish = counts.get(key) ?? zeros(groups.length);
      if (group >= 0) counts.set(key, fish.with(group, at(fish, group) + count));
    }
    return (values: readonly Value[]): number[] => counts.get(JSON.stringify(values)) ?? zeros(groups.length);
  };
  const margins = recaptures.map((set) => (fishIn(set) > 0 ? requireMargin(set, columns, ASKED_BY) : undefined));
  const recapturedOn = margins.map((margin) => countByOccasion(margin, []));
  const isMeasured = (margin: Margin | undefined): boolean =>
    traits.length > 0 && Boolean(margin && hasColumns(margin, traits));
  const markedInSample = margins.map((margin) => countByOccasion(isMeasured(margin) ? margin : undefined, traits));
  const inSample = countByOccasion(isMeasured(tally) ? tally : undefined, traits);
  // Recaptures described only at release are taken as unmeasured, unless too few of the examined fish are.
  const areAmongMeasured =
    traits.length > 0 &&
    !margins.some(isMeasured) &&
    totalCount(groupBy(tally, traits).filter(({ values }) => values.includes(null))) <
      sumOf(recaptures, fishIn) - SHARING_TOLERANCE;

  const occasions = groupBy(tally, columns)
    .filter(({ count }) => count > 0)
    .map(({ values, count, place }): Occasion => {
      const recaptured = recapturedOn.map((countOn) => at(countOn(values), 0));
      const shareMeasured = sum(inSample(values)) / count;
      const measured = inSample(values).map((fish, g) =>
        areAmongMeasured
          ? fish - shareMeasured * at(recaptured, g)
          : fish - sumOf(markedInSample, (countOn) => at(countOn(values), g)),
      );
      const unmeasured = count - sum(recaptured) - sum(measured);
      if (Math.min(unmeasured, ...measured) < -SHARING_TOLERANCE) throw mismatchError(place);
      return {
        values,
        place,
        strata: shareAmongStrata(strata, values[0] ?? null, place),
        recaptured,
        measured: measured.map((fish) => Math.max(0, fish)),
        unmeasured: unmeasured < SHARING_TOLERANCE ? 0 : unmeasured,
      };
    });
  if (sumOf(recaptures, fishIn) - sumOf(occasions, ({ recaptured }) => sum(recaptured)) > SHARING_TOLERANCE)
    throw mismatchError(tally.label);
  return occasions;
}

function mismatchError(place: string): AnalysisError {
  return new AnalysisError(
    `${place}: the recaptures do not match the examined fish of their date and site, so ${ASKED_BY} cannot tell which fish are unmarked. ` +
      "Make the two tables agree. If a recapture's sex or length was taken only at marking, head that column release_sex or release_length.",
  );
}
