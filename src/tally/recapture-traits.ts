import { rollup } from "d3";
import { totalCount } from "../common/lists.js";
import { ROUNDING } from "../methods/two-events/counts.js";
import { type Events, FISH_TRAITS, fishIn, marginWith, TRACED, withMargins } from "./fish-set.js";
import {
  countFishWith,
  groupBy,
  hasColumns,
  type Margin,
  type Move,
  type Row,
  reassignShares,
  rewriteColumn,
  type Value,
} from "./margin.js";

/** Gives a recapture whose release cannot be traced the sex, length and age at release that it had at recovery. */
export function fillReleaseTraits(events: Events): Events {
  const complete = (original: Margin): Margin =>
    FISH_TRAITS.filter((trait) => hasColumns(original, [trait, `release_${trait}`])).reduce((margin, trait) => {
      const columns = [`release_${trait}`, trait, ...margin.columns.filter((column) => column === TRACED)];
      return rewriteColumn(
        margin,
        columns,
        ([atRelease = null, atRecovery = null, traced]) => atRelease ?? (traced === "yes" ? null : atRecovery),
      );
    }, original);
  return { ...events, recaptures: withMargins(events.recaptures, complete) };
}

/**
 * Gives each recapture, in the second event too, the value of a trait that it had at release. Returns undefined if the
 * recaptures cannot be found among the examined fish.
 */
export function withReleaseValues(events: Events, trait: string): Events | undefined {
  const columns = [trait, `release_${trait}`];
  const recaptures = marginWith(events.recaptures, columns);
  if (!recaptures) return events;
  // Where only some fish were measured, filling in the recaptures alone would crowd the sample with them.
  const fillsGaps = isNearlyComplete(events, recaptures, trait);
  const hasChanged = ([atRecovery, atRelease]: readonly Value[]): boolean =>
    atRelease !== null && atRelease !== atRecovery && (fillsGaps || atRecovery !== null);
  if (!groupBy(recaptures, columns).some(({ values }) => hasChanged(values))) return events;
  const examined = events.examined.margins.map((margin) => {
    if (!margin.columns.includes(trait)) return margin;
    const others = margin.columns.filter(
      (column) => ![...columns, "tag_lost"].includes(column) && recaptures.columns.includes(column),
    );
    const changed = groupBy(recaptures, [...columns, ...others]).filter(
      ({ values, count }) => count > 0 && hasChanged(values),
    );
    return moveFish(margin, [trait, ...others], changed);
  });
  if (!examined.every((margin) => margin !== undefined)) return undefined;
  const revise = (margin: Margin): Margin =>
    hasColumns(margin, columns)
      ? rewriteColumn(margin, columns, (values) => values[hasChanged(values) ? 1 : 0] ?? null)
      : margin;
  return {
    ...events,
    examined: { ...events.examined, margins: examined },
    recaptures: withMargins(events.recaptures, revise),
  };
}

/** Whether the second event recorded the trait for all but a few of its unmarked fish. */
function isNearlyComplete({ examined, recaptures }: Events, described: Margin, trait: string): boolean {
  const margin = marginWith(examined, [trait]);
  const unmarked = fishIn(examined) - fishIn(recaptures);
  const unknown = margin ? countFishWith(margin, trait, null) - countFishWith(described, trait, null) : unmarked;
  return unknown <= unmarked / 10 || (unknown <= 2 && unknown < unmarked);
}

/**
 * Moves the changed fish to their values at release, or returns undefined if the margin lacks them. Each row of
 * `changed` holds the value at recovery, the value at release and then the rest of `columns`. Rows of the margin that
 * are alike share a move.
 */
function moveFish(margin: Margin, columns: readonly string[], changed: readonly Row[]): Margin | undefined {
  const joinValues = (values: readonly Value[]): string => values.join("\n");
  const changedByKey = rollup(
    changed,
    (fish) => fish,
    ({ values }) => joinValues(values.toSpliced(1, 1)),
  );
  const caught = new Map(groupBy(margin, columns).map(({ values, count }) => [joinValues(values), count]));
  if ([...changedByKey].some(([key, fish]) => totalCount(fish) > (caught.get(key) ?? 0) + ROUNDING)) return undefined;
  return reassignShares(margin, columns, (values) => {
    const key = joinValues(values);
    return changedByKey
      .get(key)
      ?.map(({ values: [, value = null], count }): Move => ({ value, share: count / (caught.get(key) ?? count) }));
  });
}
