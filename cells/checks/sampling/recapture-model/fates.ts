import { at, concat, sum, sumOf, unique, zeros } from "../../../../src/common/lists.js";
import { cacheByOwner, memoiseByPair } from "../../../../src/common/memoise.js";
import type { FateCounts } from "../../../../src/methods/checks/recapture-model.js";
import { columnsForStrata, findStratum, reliableMargin } from "../../../../src/tally/by-stratum.js";
import { type Events, type FishSet, fishIn, TRACED } from "../../../../src/tally/fish-set.js";
import type { Row } from "../../../../src/tally/margin.js";
import { groupBy, type Value } from "../../../../src/tally/margin.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";

export const MARK_TRAITS = ["sex", "length"];
export const RELEASE_TRAITS = ["release_sex", "release_length"];

interface MarksByFate {
  readonly fateNames: readonly string[];
  readonly byStratum: readonly (readonly FateCounts[])[];
  /** The marks and the recaptures that could not be placed. Such a recapture's mark counts as never recaptured. */
  readonly leftOut: { readonly marks: number; readonly recaptures: number };
}

// These are positions in `fateNames` and in each `counts`.
const NOT_RECAPTURED = 0;
const SAME_STRATUM = 1;
const OTHER_STRATUM = 2;

/**
 * Counts the marks of each release stratum by sex, length and fate, unless no table has those with the strata's column.
 */
export function marksByFate({ marks, recaptures }: Events, { release, recovery }: BothStrata): MarksByFate | undefined {
  // Only when the two events have matching strata can a fish be said to have stayed in its stratum.
  const isSquare =
    release.kind !== "single" && release.labels.length > 1 && release.labels.length === recovery.labels.length;
  const fateNames = [
    "Not recaptured",
    ...(isSquare
      ? ["The same stratum", release.kind === "ordered" ? "A later stratum" : "Another stratum"]
      : ["Recaptured"]),
  ];
  const [releasedBy] = columnsForStrata(recaptures, "release", release);
  const [recoveredBy] = isSquare ? columnsForStrata(recaptures, "recovery", recovery) : [];
  const released = countTracedFish(marks, [...MARK_TRAITS, columnsForStrata(marks, "release", release)[0]]);
  const recovered = countTracedFish(recaptures, [...RELEASE_TRAITS, releasedBy, recoveredBy]);
  if (!released || !recovered) return undefined;

  const strata = release.labels.map(() => new Map<string, FateCounts & { counts: number[] }>());
  for (const { values, kind, count, place } of released) {
    const [sex, length, releasedAt] = values;
    const classes = strata[findStratum(release, releasedAt, place) ?? -1];
    if (!classes || typeof sex !== "string" || typeof length !== "number") continue;
    const fates = classes.get(kind) ?? { sex, length, counts: zeros(fateNames.length) };
    fates.counts[NOT_RECAPTURED] = at(fates.counts, NOT_RECAPTURED) + count;
    classes.set(kind, fates);
  }
  for (const { values, kind, count, place } of recovered) {
    const [, , releasedAt, recoveredAt] = values;
    const from = findStratum(release, releasedAt, place);
    const to = isSquare ? findStratum(recovery, recoveredAt, place) : from;
    const counts = strata[from ?? -1]?.get(kind)?.counts;
    if (!counts || from === undefined || to === undefined) continue;
    const fate = to === from || (to < from && release.kind === "ordered") ? SAME_STRATUM : OTHER_STRATUM;
    const traced = Math.min(count, at(counts, NOT_RECAPTURED));
    counts[NOT_RECAPTURED] = at(counts, NOT_RECAPTURED) - traced;
    counts[fate] = at(counts, fate) + traced;
  }
  const byStratum = strata.map((classes) => [...classes.values()]);
  const countFrom = (firstFate: number): number =>
    sumOf(concat(byStratum), ({ counts }) => sum(counts.slice(firstFate)));
  return {
    fateNames,
    byStratum,
    leftOut: {
      marks: fishIn(marks) - countFrom(NOT_RECAPTURED),
      recaptures: fishIn(recaptures) - countFrom(SAME_STRATUM),
    },
  };
}

interface TracedFish extends Row {
  /** Names the sex and the length, which are the first two values. */
  readonly kind: string;
}

// Moving a boundary changes none of these.
const tracedFish = cacheByOwner<readonly TracedFish[]>();

/**
 * Counts fish by the wanted columns, with their values in that order and null for a column that is undefined.
 * A recapture whose release was not traced has only stand-ins for its values, and is left out.
 */
function countTracedFish(fish: FishSet, wanted: readonly (string | undefined)[]): readonly TracedFish[] | undefined {
  const needed = unique(wanted.filter((column) => column !== undefined));
  const margin = reliableMargin(fish, needed);
  if (!margin) return undefined;
  const columns = margin.columns.includes(TRACED) ? [...needed, TRACED] : needed;
  const nameKind = memoiseByPair((sex: Value | undefined, length) => `${sex} ${length}`);
  return tracedFish(margin, wanted.join(), () =>
    groupBy(margin, columns)
      .filter(({ values, count }) => count > 0 && values[needed.length] !== "no")
      .map(({ values: grouped, count, place }) => {
        const values = wanted.map((column) => grouped[needed.indexOf(column ?? "")] ?? null);
        return { values, kind: nameKind(values[0], values[1]), count, place };
      }),
  );
}
