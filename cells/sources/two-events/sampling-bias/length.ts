import { totalCount, unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import {
  type LengthSamples,
  recapturedAt,
  scanBreaks,
  type TriedBreak,
  testLengthBias,
} from "../../../../src/methods/two-events/length-bias.js";
import { tercileBreaks, testLengthClasses } from "../../../../src/methods/two-events/length-classes.js";
import type { Frequency } from "../../../../src/stats/kolmogorov-smirnov.js";
import {
  type Events,
  type FishSet,
  fishIn,
  marginWith,
  recaptureColumn,
  TRACED,
} from "../../../../src/tally/fish-set.js";
import { groupBy, type Value } from "../../../../src/tally/margin.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import type { LengthBias, LengthClasses } from "./result.js";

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
  const grouped = unique([...columns, ...(margin?.columns.filter((column) => column === TRACED) ?? [])]);
  const recaptured = (margin ? groupBy(margin, grouped) : [])
    .filter(({ count }) => count > 0)
    .map(({ values, count }) => {
      const [release = null, recovery = null] = columns.map((column) => asLength(values[grouped.indexOf(column)]));
      return { release, recovery, isUntraced: values[grouped.indexOf(TRACED)] === "no", count };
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

export function assessLengthBias(
  { recaptures }: Events,
  samples: LengthSamples,
  breaks: readonly number[] | undefined,
  alpha: number,
  notes: Notes,
): LengthBias {
  const { tests, decision } = testLengthBias(samples, alpha);
  const allRecaptures = fishIn(recaptures);
  const measured = Math.max(...SIDES.map((side) => totalCount(recapturedAt(samples.recaptured, side))));
  if (measured > 0 && measured < 0.9 * allRecaptures) {
    notes.warn(
      `The length of ${formatCount(allRecaptures - measured)} of the ${formatCount(allRecaptures)} recaptures is unknown, which weakens these tests.`,
    );
  }
  const classBreaks = breaks ?? tercileBreaks(samples.marked.length > 0 ? samples.marked : samples.examined);
  return {
    markedVsRecaptured: tests.markedVsRecaptured?.test ?? null,
    examinedVsRecaptured: tests.examinedVsRecaptured?.test ?? null,
    markedVsExamined: tests.markedVsExamined?.test ?? null,
    case: decision?.case ?? null,
    rule: decision?.rule ?? null,
    counts: { marked: totalCount(samples.marked), examined: totalCount(samples.examined), recaptured: measured },
    byClass: assessClasses(samples, classBreaks, notes),
  };
}

function assessClasses(samples: LengthSamples, breaks: readonly number[], notes: Notes): LengthClasses {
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
  };
}
