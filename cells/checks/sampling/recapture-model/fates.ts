import { at, sum } from "../../../../src/common/lists.js";
import type { Fates } from "../../../../src/methods/checks/recapture-model.js";
import { columnFor, soundMargin, stratumOf } from "../../../../src/tally/by-stratum.js";
import { groupBy, type Value } from "../../../../src/tally/margin.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { type Events, type FishSet, fishIn, TRACED } from "../../../../src/tally/role.js";

export const MARK_TRAITS = ["sex", "length"];
export const RELEASE_TRAITS = ["release_sex", "release_length"];

export interface MarksByFate {
  readonly fateNames: readonly string[];
  readonly byStratum: readonly (readonly Fates[])[];
  /** The marks and the recaptures that could not be placed. Such a recapture's mark counts as never recaptured. */
  readonly leftOut: { readonly marks: number; readonly recaptures: number };
}

/** The marks of each release stratum by sex, length and fate. Undefined if no table has those with the strata's column. */
export function marksByFate({ marks, recaptures }: Events, { release, recovery }: BothStrata): MarksByFate | undefined {
  const isSquare =
    release.kind !== "single" && release.labels.length > 1 && release.labels.length === recovery.labels.length;
  const fateNames = [
    "Not recaptured",
    ...(isSquare
      ? ["The same stratum", release.kind === "ordered" ? "A later stratum" : "Another stratum"]
      : ["Recaptured"]),
  ];
  const [releasedBy] = columnFor(recaptures, "release", release);
  const [recoveredBy] = isSquare ? columnFor(recaptures, "recovery", recovery) : [];
  const released = rowsOf(marks, [...MARK_TRAITS, columnFor(marks, "release", release)[0]]);
  const recovered = rowsOf(recaptures, [...RELEASE_TRAITS, releasedBy, recoveredBy]);
  if (!released || !recovered) return undefined;

  const strata = release.labels.map(() => new Map<string, Fates & { counts: number[] }>());
  for (const {
    values: [sex, length, by],
    count,
    place,
  } of released) {
    const fish = strata[stratumOf(release, by, place) ?? -1];
    if (!fish || typeof sex !== "string" || typeof length !== "number") continue;
    const own = fish.get(`${sex} ${length}`) ?? { sex, length, counts: fateNames.map(() => 0) };
    own.counts[0] = at(own.counts, 0) + count;
    fish.set(`${sex} ${length}`, own);
  }
  for (const {
    values: [sex, length, from, to],
    count,
    place,
  } of recovered) {
    const i = stratumOf(release, from, place);
    const j = isSquare ? stratumOf(recovery, to, place) : i;
    const counts = strata[i ?? -1]?.get(`${sex} ${length}`)?.counts;
    if (!counts || i === undefined || j === undefined) continue;
    const [fate, moved] = [j === i || (j < i && release.kind === "ordered") ? 1 : 2, Math.min(count, at(counts, 0))];
    [counts[0], counts[fate]] = [at(counts, 0) - moved, at(counts, fate) + moved];
  }
  const byStratum = strata.map((fish) => [...fish.values()]);
  const placed = (first: number): number => sum(byStratum.flat().flatMap(({ counts }) => counts.slice(first)));
  return {
    fateNames,
    byStratum,
    leftOut: { marks: fishIn(marks) - placed(0), recaptures: fishIn(recaptures) - placed(1) },
  };
}

/** With a value for each column asked for, in order. A recapture whose release was not traced has only stand-ins, and is left out. */
function rowsOf(
  role: FishSet,
  wanted: readonly (string | undefined)[],
): { values: Value[]; count: number; place: string }[] | undefined {
  const needed = [...new Set(wanted.filter((column) => column !== undefined))];
  const margin = soundMargin(role, needed);
  if (!margin) return undefined;
  const columns = margin.columns.includes(TRACED) ? [...needed, TRACED] : needed;
  return groupBy(margin, columns)
    .filter(({ values, count }) => count > 0 && values[needed.length] !== "no")
    .map((row) => ({ ...row, values: wanted.map((column) => row.values[needed.indexOf(column ?? "")] ?? null) }));
}
