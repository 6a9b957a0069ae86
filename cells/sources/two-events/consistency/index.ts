import { joinWords } from "../../../../src/common/words.js";
import { type ConsistencyTestName, consistencyTests } from "../../../../src/methods/two-events/consistency.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../../src/report/common-tables.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { alpha } from "../../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { matrix } from "../matrix/index.js";

export type Consistency = Readonly<Record<ConsistencyTestName, Test | null>>;

const TESTS = [
  { name: "mixing", words: "complete mixing", hypothesis: "Marked fish mix completely" },
  {
    name: "markedFraction",
    words: "equal marked fractions",
    hypothesis: "Every recovery stratum has the same marked fraction",
  },
  {
    name: "recoveryRate",
    words: "equal recovery rates",
    hypothesis: "Every release stratum has the same recovery rate",
  },
] as const;

export interface Verdicts {
  readonly rejected: readonly string[];
  readonly standing: readonly string[];
  readonly untested: readonly string[];
}

/** The hypotheses, in words, sorted by what their tests found. */
export function verdictsOf(tests: Consistency, level: number): Verdicts {
  const where = (holds: (test: Test | null) => boolean) =>
    TESTS.filter(({ name }) => holds(tests[name])).map(({ words }) => words);
  return {
    rejected: where((test) => test !== null && test.p < level),
    standing: where((test) => test !== null && test.p >= level),
    untested: where((test) => test === null),
  };
}

export const consistency = defineCell({
  name: "consistency",
  title: "Tests of consistency",
  needs: NEEDS_EVENTS,
  inputs: { matrix, alpha },
  compute: ({ matrix }, notes): Consistency => {
    const tests = consistencyTests(matrix);
    const sparse = TESTS.filter(({ name }) => tests[name]?.sparse).map(({ words }) => words);
    if (sparse.length > 0) {
      notes.warn(
        `Expected counts are small in the test of ${joinWords(sparse)}, so P is only approximate. Pooling strata would firm it.`,
      );
    }
    const testOf = (name: ConsistencyTestName) => tests[name]?.test ?? null;
    return { mixing: testOf("mixing"), markedFraction: testOf("markedFraction"), recoveryRate: testOf("recoveryRate") };
  },
  section: (tests, { alpha }) => {
    const verdicts = verdictsOf(tests, alpha);
    const opening = prose`An unstratified estimate is consistent if any one of three conditions holds: marked fish mix
      completely with the rest, every fish is as likely to be marked, or every fish is as likely to be examined
      (Seber 1982). ${describe(verdicts, alpha)}`;
    if (verdicts.untested.length === TESTS.length) return [opening];
    return [
      opening,
      table({
        caption: "Chi-square tests of the conditions for an unstratified estimate.",
        columns: [{ label: "Hypothesis" }, ...testColumns()],
        rows: TESTS.map(({ name, hypothesis }) => [hypothesis, ...testEntries(tests[name], alpha)]),
      }),
    ];
  },
  controls: () => alpha.controls,
});

function describe({ rejected, standing }: Verdicts, level: number): string {
  if (standing.length > 0)
    return `At α = ${level} the data do not reject ${joinWords(standing, "or")}, so the fish may be pooled.`;
  if (rejected.length === TESTS.length)
    return `At α = ${level} all three tests are rejected, so an unstratified estimate may be biased.`;
  if (rejected.length === 0) return "None can be tested, for want of strata or of recaptures.";
  return `At α = ${level} the data reject ${joinWords(rejected)}, and these strata cannot test the rest.`;
}
