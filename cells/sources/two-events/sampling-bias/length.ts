import { totalCount, unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import {
  type EventsByStratum,
  type ThreeTests,
  testClassesWithinStrata,
} from "../../../../src/methods/two-events/bias-within-strata.js";
import type { Side } from "../../../../src/methods/two-events/counts.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import {
  comparedSamples,
  type LengthComparison,
  type LengthSamples,
  recapturedAt,
  scanBreaks,
  type TriedBreak,
} from "../../../../src/methods/two-events/length-bias.js";
import { tercileBreaks, testLengthClasses } from "../../../../src/methods/two-events/length-classes.js";
import { type Frequency, kolmogorovSmirnov } from "../../../../src/stats/kolmogorov-smirnov.js";
import { type Events, type FishSet, fishIn, marginWith, recaptureColumn } from "../../../../src/tally/fish-set.js";
import { groupBy, type Value } from "../../../../src/tally/margin.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { decideCase, type Study } from "./decide.js";
import type { Doubts, LengthBias, LengthClasses } from "./result.js";

export function lengthFrequencies(fish: FishSet): Frequency[] {
  const margin = marginWith(fish, ["length"]);
  return (margin ? groupBy(margin, ["length"]) : [])
    .flatMap(({ values: [value], count }) => (typeof value === "number" && count > 0 ? [{ value, count }] : []))
    .sort((a, b) => a.value - b.value);
}

export function lengthSamples({ marks, examined, recaptures }: Events): LengthSamples {
  const columns = SIDES.map((side) => recaptureColumn(recaptures, side, "length"));
  const margin = marginWith(recaptures, columns);
  const asLength = (value: Value | undefined): number | null => (typeof value === "number" ? value : null);
  const grouped = unique(columns);
  const recaptured = (margin ? groupBy(margin, grouped) : [])
    .filter(({ count }) => count > 0)
    .map(({ values, count }) => {
      const [release = null, recovery = null] = columns.map((column) => asLength(values[grouped.indexOf(column)]));
      return { release, recovery, count };
    });
  return { marked: lengthFrequencies(marks), examined: lengthFrequencies(examined), recaptured };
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

/** The pooled tests do not read the strata, so the drag of a boundary does not repeat them. */
export const pooledLengths = defineNode({
  name: "pooled tests of length",
  inputs: { events },
  compute: ({ events }): PooledLengths => {
    const samples = lengthSamples(events);
    const compared = comparedSamples(samples);
    const test = (name: LengthComparison) => kolmogorovSmirnov(...compared[name])?.test ?? null;
    const tests = {
      markedVsRecaptured: test("markedVsRecaptured"),
      examinedVsRecaptured: test("examinedVsRecaptured"),
      markedVsExamined: test("markedVsExamined"),
    };
    const countAt = (side: Side): number => totalCount(recapturedAt(samples.recaptured, side));
    return { samples, tests, recaptured: { release: countAt("release"), recovery: countAt("recovery") } };
  },
});

interface PooledLengths {
  readonly samples: LengthSamples;
  readonly tests: ThreeTests;
  /** The recaptures that each event measured. */
  readonly recaptured: Readonly<Record<Side, number>>;
}

export function assessLengthBias(
  study: Study,
  { samples, tests, recaptured }: PooledLengths,
  breaks: readonly number[] | undefined,
  notes: Notes,
): { bias: LengthBias; doubts: Doubts } {
  const allRecaptures = fishIn(study.events.recaptures);
  const measured = Math.max(recaptured.release, recaptured.recovery);
  if (measured > 0 && measured < 0.9 * allRecaptures) {
    notes.warn(
      "unmeasured-recaptures",
      `The length of ${formatCount(allRecaptures - measured)} of the ${formatCount(allRecaptures)} recaptures is unknown, which weakens these tests.`,
    );
  }
  const classBreaks = breaks ?? tercileBreaks(samples.marked.length > 0 ? samples.marked : samples.examined);
  const counts = { marked: totalCount(samples.marked), examined: totalCount(samples.examined), recaptured: measured };
  const sampleSizes = { ...counts, recaptured: recaptured.recovery };
  const { verdict, doubts, byStratum } = decideCase({ trait: "length", tests, sampleSizes, classBreaks }, study);
  const byClass = assessClasses(samples, byStratum, classBreaks, notes);
  return { bias: { ...tests, ...verdict, counts, byClass }, doubts };
}

function assessClasses(
  samples: LengthSamples,
  byStratum: EventsByStratum | undefined,
  breaks: readonly number[],
  notes: Notes,
): LengthClasses {
  const { counts, markedVsRecaptured, examinedVsRecaptured } = testLengthClasses(samples, breaks);
  for (const result of [markedVsRecaptured, examinedVsRecaptured]) {
    if (result?.sparse)
      notes.info("Expected counts are small in a test by length class, so its P is only approximate.");
  }
  return {
    breaks,
    ...counts,
    markedVsRecaptured: markedVsRecaptured?.test ?? null,
    examinedVsRecaptured: examinedVsRecaptured?.test ?? null,
    withinStrata: byStratum
      ? {
          markedVsRecaptured: testClassesWithinStrata(byStratum.release, breaks),
          examinedVsRecaptured: testClassesWithinStrata(byStratum.recovery, breaks),
        }
      : null,
  };
}
