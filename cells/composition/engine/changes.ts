import { unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../src/report/common-tables.js";
import type { Test } from "../../../src/stats/estimate.js";
import { SEX_NAMES } from "../../common/names.js";
import { byInterval, compareSamples, type DatedFish } from "./dated-fish.js";

/** A test that the samples of a period's intervals are alike: in the sex ratio, or in the ages of one sex or of all. */
export interface Change {
  readonly period: string;
  readonly trait: "sex" | "age";
  readonly sex: string | null;
  readonly intervals: number;
  readonly test: Test;
  readonly sparse: boolean;
}

export function subjectOf({ trait, sex }: Pick<Change, "trait" | "sex">): string {
  return trait === "sex" ? "the sex ratio" : `the ages${sex ? ` of ${SEX_NAMES[sex]}` : ""}`;
}

/** The tests of the sex ratio and of each sex's ages, among the samples. */
export function compareClasses(
  samples: readonly (readonly DatedFish[])[],
): Pick<Change, "trait" | "sex" | "test" | "sparse">[] {
  const sexes = unique(samples.flat().map(({ sex }) => sex)).sort();
  const subjects = [{ trait: "sex", sex: null } as const, ...sexes.map((sex) => ({ trait: "age", sex }) as const)];
  return subjects.flatMap(({ trait, sex }) => {
    const found = compareSamples(
      samples.map((own) => own.filter((one) => one[trait] !== null && (trait === "sex" || one.sex === sex))),
      trait,
    );
    return found ? [{ trait, sex, ...found }] : [];
  });
}

/** An interval that runs into two periods is tested with the one in which it starts. */
export function testChanges(
  fish: readonly DatedFish[],
  breaks: readonly number[],
  names: readonly string[],
  periodBreaks: readonly number[],
  notes: Notes,
): Change[] {
  const intervals = byInterval(fish, [...breaks, ...periodBreaks]);
  const changes = names.flatMap((period, p) => {
    const own = intervals.filter(([one]) => periodBreaks.filter((day) => day <= (one?.days?.first ?? 0)).length === p);
    return compareClasses(own).map((found) => ({ period, intervals: own.length, ...found }));
  });
  const sparse = changes
    .filter((change) => change.sparse)
    .map((change) => `${subjectOf(change)} in "${change.period}"`);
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
        `${subjectOf(change)}${change.sparse ? " †" : ""}`,
        String(change.intervals),
        ...testEntries(change.test, alpha),
      ]),
      footnote: `Rare ages are pooled.${changes.some(({ sparse }) => sparse) ? " A dagger marks small expected counts." : ""}`,
    }),
    rejected.length > 0
      ? prose`There was a change in ${joinFirstFew(rejected.map((change) => `${subjectOf(change)} in "${change.period}"`))}, ${meaning.changed}.`
      : prose`No change was found within a period, ${meaning.steady}.`,
  ];
}
