import { at, sumOf, totalCount, unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import {
  type Comparison,
  type LengthSamples,
  recapturedAt,
  scanBreaks,
  type TriedBreak,
  testLengthBias,
} from "../../../../src/methods/two-events/length-bias.js";
import type { CaseDecision } from "../../../../src/methods/two-events/selectivity-case.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import type { Test } from "../../../../src/stats/estimate.js";
import type { Frequency } from "../../../../src/stats/kolmogorov-smirnov.js";
import { groupBy, type Value } from "../../../../src/tally/margin.js";
import { type Events, type FishSet, fishIn, marginWith, recaptureColumn, TRACED } from "../../../../src/tally/role.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";

export interface LengthClasses {
  /** Each is the least length of the next class. */
  readonly breaks: readonly number[];
  readonly marked: readonly number[];
  readonly examined: readonly number[];
  /** The recaptures by their length at release, and at recovery. */
  readonly recovered: readonly number[];
  readonly recaptured: readonly number[];
  readonly markedVsRecaptured: Test | null;
  readonly examinedVsRecaptured: Test | null;
}

export interface LengthBias extends Readonly<Record<Comparison, Test | null>> {
  /** Null unless all three tests could be made. */
  readonly case: CaseDecision["case"] | null;
  readonly rule: CaseDecision["rule"];
  /** The fish measured. */
  readonly counts: { readonly marked: number; readonly examined: number; readonly recaptured: number };
  readonly byClass: LengthClasses;
}

export function lengthsOf(role: FishSet): Frequency[] {
  const margin = marginWith(role, ["length"]);
  return (margin ? groupBy(margin, ["length"]) : [])
    .flatMap(({ values: [value], count }) => (typeof value === "number" && count > 0 ? [{ value, count }] : []))
    .sort((a, b) => a.value - b.value);
}

export function lengthSamples({ marks, examined, recaptures }: Events): LengthSamples {
  const columns = (["release", "recovery"] as const).map((side) => recaptureColumn(recaptures, side, "length"));
  const margin = marginWith(recaptures, columns);
  const lengthOf = (value: Value | undefined): number | null => (typeof value === "number" ? value : null);
  const grouped = unique([...columns, ...(margin?.columns.filter((column) => column === TRACED) ?? [])]);
  const recaptured = (margin ? groupBy(margin, grouped) : [])
    .filter(({ count }) => count > 0)
    .map(({ values, count }) => {
      const [release = null, recovery = null] = columns.map((column) => lengthOf(values[grouped.indexOf(column)]));
      return { release, recovery, isUntraced: values[grouped.indexOf(TRACED)] === "no", count };
    });
  return { marked: lengthsOf(marks), examined: lengthsOf(examined), recaptured };
}

/** The tests within two size groups, at each length where the fish could be divided. */
export const breakScan = defineNode({
  name: "break scan",
  inputs: { events, alpha },
  compute: ({ events, alpha }): readonly TriedBreak[] => {
    const samples = lengthSamples(events);
    return samples.marked.length > 0 && samples.examined.length > 0 ? scanBreaks(samples, alpha) : [];
  },
});

export function lengthBias(
  { recaptures }: Events,
  samples: LengthSamples,
  breaks: readonly number[] | undefined,
  alpha: number,
  notes: Notes,
): LengthBias {
  const { tests, decision } = testLengthBias(samples, alpha);
  const recaptured = Math.max(
    ...(["release", "recovery"] as const).map((side) => totalCount(recapturedAt(samples.recaptured, side))),
  );
  if (recaptured > 0 && recaptured < 0.9 * fishIn(recaptures)) {
    notes.warn(
      `The length of ${formatCount(fishIn(recaptures) - recaptured)} of the ${formatCount(fishIn(recaptures))} recaptures is unknown, which weakens these tests.`,
    );
  }
  return {
    markedVsRecaptured: tests.markedVsRecaptured?.test ?? null,
    examinedVsRecaptured: tests.examinedVsRecaptured?.test ?? null,
    markedVsExamined: tests.markedVsExamined?.test ?? null,
    case: decision?.case ?? null,
    rule: decision?.rule ?? null,
    counts: { marked: totalCount(samples.marked), examined: totalCount(samples.examined), recaptured },
    byClass: testClasses(
      samples,
      breaks ?? thirds(samples.marked.length > 0 ? samples.marked : samples.examined),
      notes,
    ),
  };
}

/** The breaks, to the nearest 10 mm, that put about a third of the fish in each class. */
function thirds(lengths: readonly Frequency[]): number[] {
  const size = totalCount(lengths);
  let below = 0;
  const shares = lengths.map(({ count }) => {
    below += count;
    return below / size;
  });
  const breaks = [1 / 3, 2 / 3].map(
    (share) => 10 * Math.round((lengths[shares.findIndex((passed) => passed > share)]?.value ?? 0) / 10),
  );
  return unique(breaks).filter((length) => length > (lengths[0]?.value ?? Infinity));
}

/** Seber's (1982) two tests, as Conrad (1988) makes them: the recaptures against the rest of each event. */
function testClasses(
  { marked, examined, recaptured }: LengthSamples,
  breaks: readonly number[],
  notes: Notes,
): LengthClasses {
  const byClass = (lengths: readonly Frequency[]): number[] =>
    [0, ...breaks].map((least, index) =>
      sumOf(lengths, ({ value, count }) => (value >= least && value < (breaks[index] ?? Infinity) ? count : 0)),
    );
  const compare = (all: readonly number[], part: readonly number[]): Test | null => {
    const rest = all.map((count, index) => count - at(part, index));
    const result = rest.some((count) => count < -ROUNDING) ? null : contingencyTest([part, rest]);
    if (result?.sparse)
      notes.info("Expected counts are small in a test by length class, so its P is only approximate.");
    return result?.test ?? null;
  };
  const counts = {
    marked: byClass(marked),
    examined: byClass(examined),
    recovered: byClass(recapturedAt(recaptured, "release")),
    recaptured: byClass(recapturedAt(recaptured, "recovery")),
  };
  return {
    breaks,
    ...counts,
    markedVsRecaptured: compare(counts.marked, counts.recovered),
    examinedVsRecaptured: compare(counts.examined, counts.recaptured),
  };
}
