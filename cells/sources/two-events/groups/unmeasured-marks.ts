import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum, sumOf, totalCount, unique, zeros } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { countOf, joinWords } from "../../../../src/common/words.js";
import { addShares, shareAmongStrata } from "../../../../src/tally/assign.js";
import { columnsForStrata } from "../../../../src/tally/by-stratum.js";
import { type Events, type FishSet, requireMargin, TRACED, withMargins } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, type Margin, rewriteColumn, type Value } from "../../../../src/tally/margin.js";
import { fillReleaseTraits } from "../../../../src/tally/recapture-traits.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { Group } from "./make-groups.js";
import { findGroup, groupingColumns } from "./members.js";
import { ASKED_BY } from "./occasions.js";
import { keepGroupShare } from "./shared-rows.js";

export function countUnmeasured(fish: FishSet, columns: readonly string[]): number {
  const rows = groupBy(requireMargin(fish, columns, "groups"), unique(columns));
  return totalCount(rows.filter(({ values }) => values.includes(null)));
}

/** Whether a tag leads from every recapture to its mark, so that those of an unmeasured mark can be told. */
export function areAllTraced({ margins }: FishSet): boolean {
  return margins.some(
    (margin) =>
      hasColumns(margin, [TRACED]) &&
      groupBy(margin, [TRACED]).every(({ values: [traced], count }) => traced === "yes" || count === 0),
  );
}

/**
 * Divides the marks among the groups. An unmeasured mark is shared as the measured ones of its release stratum are,
 * among the groups that it could be in.
 */
export function shareMarks(groups: readonly Group[], marks: FishSet, strata: Strata, notes: Notes): FishSet[] {
  const traits = groupingColumns(groups);
  const by = columnsForStrata(marks, "release", strata);
  const placing = requireMargin(marks, [...traits, ...by], ASKED_BY);
  const measured = groups.map(() => zeros(strata.labels.length));
  const spreadOf = (values: readonly Value[]): readonly number[] =>
    values.length > traits.length
      ? shareAmongStrata(strata, values[traits.length] ?? null, placing.label)
      : strata.labels.map(() => 1);
  for (const { values, count } of groupBy(placing, [...traits, ...by])) {
    const group = findGroup(groups, traits, values);
    if (group >= 0 && count > 0) addShares(at(measured, group), spreadOf(values), count);
  }
  const isUnmeasured = (values: readonly Value[]): boolean => values.slice(0, traits.length).includes(null);
  const shareIn = (group: number, values: readonly Value[]): number => {
    if (!isUnmeasured(values)) return Number(findGroup(groups, traits, values) === group);
    const spread = spreadOf(values);
    const alike = groups.map(({ criteria }, g) =>
      criteria.every(({ column, holds }) => {
        const value = values[traits.indexOf(column)] ?? null;
        return value === null || holds(value);
      })
        ? sumOf(spread, (part, stratum) => part * at(at(measured, g), stratum))
        : 0,
    );
    if (sum(alike) > 0) return at(alike, group) / sum(alike);
    throw new AnalysisError(
      `No marked fish of release stratum ${joinWords(strata.labels.filter((_, i) => at(spread, i) > 0))} has a known ${joinWords(traits)}, so the rest cannot be shared among the groups. Pool it with a neighbour.`,
    );
  };
  notes.info(
    `The ${joinWords(traits, "or")} of ${countOf(countUnmeasured(marks, traits), "marked fish", "marked fish")} is unknown. They are shared among the groups as the other marks of their release strata were.`,
  );
  const usable = unique([placing, ...marks.margins.filter((margin) => hasColumns(margin, traits))]);
  const columnsOf = (margin: Margin): string[] => (hasColumns(margin, by) ? [...traits, ...by] : traits);
  return groups.map((_, group) => ({
    ...marks,
    margins: usable.map((margin) =>
      keepGroupShare(margin, columnsOf(margin), (values) => shareIn(group, values), isUnmeasured),
    ),
  }));
}

/** Where unmeasured marks are shared, a recapture of one goes by its own traits, as an untraced recapture does. */
export function withOwnTraitsIfUnmeasured(events: Events, traits: readonly string[]): Events {
  const columns = [TRACED, ...traits.map((trait) => `release_${trait}`)];
  const recaptures = withMargins(events.recaptures, (margin) =>
    hasColumns(margin, columns)
      ? rewriteColumn(margin, columns, ([traced = null, ...atRelease]) => (atRelease.includes(null) ? "no" : traced))
      : margin,
  );
  return fillReleaseTraits({ ...events, recaptures });
}
