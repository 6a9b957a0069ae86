import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum, sumOf, zeros } from "../../../../src/common/lists.js";
import { shareAmongStrata } from "../../../../src/tally/assign.js";
import { type FishSet, fishIn, requireMargin } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, type Margin, type Value } from "../../../../src/tally/margin.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { Group } from "./make-groups.js";
import { findGroup } from "./members.js";

export const ASKED_BY = "groups.unmeasured";
export const SLACK = 1e-6;

/** The examined fish of one day and place. Each list has an entry for each group. */
export interface Occasion {
  readonly values: readonly Value[];
  readonly place: string;
  /** Its share in each recovery stratum. */
  readonly strata: readonly number[];
  readonly recaptured: readonly number[];
  /** Unmarked fish whose group is known, and the rest. */
  readonly measured: readonly number[];
  readonly unmeasured: number;
}

export function occasionsOf(
  tally: Margin,
  columns: readonly string[],
  traits: readonly string[],
  groups: readonly Group[],
  recaptures: readonly FishSet[],
  strata: Strata,
): Occasion[] {
  // Counts a margin's fish on each occasion: all of them, or those that their traits at recovery put in each group.
  const counter = (margin: Margin | undefined, described: readonly string[]) => {
    const counts = new Map<string, number[]>();
    for (const { values, count } of margin ? groupBy(margin, [...columns, ...described]) : []) {
      const key = JSON.stringify(values.slice(0, columns.length));
      const group = described.length > 0 ? findGroup(groups, described, values.slice(columns.length)) : 0;
      const fish = counts.get(key) ?? zeros(groups.length);
      if (group >= 0) counts.set(key, fish.with(group, at(fish, group) + count));
    }
    return (values: readonly Value[]): number[] => counts.get(JSON.stringify(values)) ?? zeros(groups.length);
  };
  const margins = recaptures.map((role) => (fishIn(role) > 0 ? requireMargin(role, columns, ASKED_BY) : undefined));
  const recapturedOn = margins.map((margin) => counter(margin, []));
  const isMeasured = (margin: Margin | undefined): boolean =>
    traits.length > 0 && Boolean(margin && hasColumns(margin, traits));
  const markedInSample = margins.map((margin) => counter(isMeasured(margin) ? margin : undefined, traits));
  const inSample = counter(isMeasured(tally) ? tally : undefined, traits);

  const occasions = groupBy(tally, columns)
    .filter(({ count }) => count > 0)
    .map(({ values, count, place }): Occasion => {
      const recaptured = recapturedOn.map((on) => at(on(values), 0));
      const measured = inSample(values).map((fish, g) => fish - sumOf(markedInSample, (on) => at(on(values), g)));
      const unmeasured = count - sum(recaptured) - sum(measured);
      if (Math.min(unmeasured, ...measured) < -SLACK) throw mismatch(place);
      return {
        values,
        place,
        strata: shareAmongStrata(strata, values[0] ?? null, place),
        recaptured,
        measured: measured.map((fish) => Math.max(0, fish)),
        unmeasured: unmeasured < SLACK ? 0 : unmeasured,
      };
    });
  if (sumOf(recaptures, fishIn) - sumOf(occasions, ({ recaptured }) => sum(recaptured)) > SLACK)
    throw mismatch(tally.label);
  return occasions;
}

function mismatch(place: string): AnalysisError {
  return new AnalysisError(
    `${place}: the recaptures do not match the examined fish of their date and site, so ${ASKED_BY} cannot tell which fish are unmarked. ` +
      "Make the two tables agree. If a recapture's sex or length was taken only at marking, head that column release_sex or release_length.",
  );
}
