import type { Notes } from "../../../src/common/notes.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { type ClassTest, compareClasses, groupByInterval } from "../../../src/methods/composition/change-tests.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../src/report/common-tables.js";
import { SEX_NAMES } from "../../common/names.js";
import type { DatedFish } from "./dated-fish.js";

/** A test that the samples of a period's intervals are alike. */
export interface Change extends ClassTest {
  readonly period: string;
  readonly intervals: number;
}

export function describeSubject({ trait, sex }: Pick<ClassTest, "trait" | "sex">): string {
  return trait === "sex" ? "the sex ratio" : `the ages${sex ? ` of ${SEX_NAMES[sex]}` : ""}`;
}

function describeChange(change: Change): string {
  return `${describeSubject(change)} in "${change.period}"`;
}

/** Tests each period for a change. An interval that runs into two periods is tested with the one in which it starts. */
export function testChanges(
  fish: readonly DatedFish[],
  breaks: readonly number[],
  names: readonly string[],
  periodBreaks: readonly number[],
  notes: Notes,
): Change[] {
  const intervals = groupByInterval(fish, [...breaks, ...periodBreaks]);
  const periodAtStart = ([first]: readonly DatedFish[]): number =>
    periodBreaks.filter((day) => day <= (first?.days?.first ?? 0)).length;
  const changes = names.flatMap((period, position) => {
    const inPeriod = intervals.filter((interval) => periodAtStart(interval) === position);
    return compareClasses(inPeriod).map((classTest) => ({ period, intervals: inPeriod.length, ...classTest }));
  });
  const sparse = changes.filter((change) => change.sparse).map(describeChange);
  if (sparse.length > 0)
    notes.info(`Some expected counts are small in the tests of ${joinFirstFew(sparse)}, so those P-values are rough.`);
  return changes;
}

export function changeBlocks(
  changes: readonly Change[],
  alpha: number,
  meaning: { changed: string; steady: string },
): Block[] {
  if (changes.length === 0) return [];
  const rejected = changes.filter(({ test }) => test.p < alpha);
  return [
    table({
      caption: "Tests that the composition stayed the same within each period.",
      columns: [{ label: "Period" }, { label: "Test of", words: true }, { label: "Intervals" }, ...testColumns()],
      rows: changes.map((change) => [
        change.period,
        `${describeSubject(change)}${change.sparse ? " †" : ""}`,
        String(change.intervals),
        ...testEntries(change.test, alpha),
      ]),
      footnote: `Rare ages are pooled.${changes.some(({ sparse }) => sparse) ? " A dagger marks small expected counts." : ""}`,
    }),
    rejected.length > 0
      ? prose`There was a change in ${joinFirstFew(rejected.map(describeChange))}, ${meaning.changed}.`
      : prose`No change was found within a period, ${meaning.steady}.`,
  ];
}
