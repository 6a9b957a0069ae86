import { extent, greatest } from "d3";
import { sumOf, totalCount } from "../../common/lists.js";
import { contingencyTest } from "../../stats/contingency.js";
import { type Frequency, type KolmogorovSmirnov, kolmogorovSmirnov } from "../../stats/kolmogorov-smirnov.js";
import { chapmanMoments, FEWEST_RECAPTURES } from "./chapman.js";
import { type CaseDecision, type SelectivityCase, selectivityCase } from "./selectivity-case.js";

/** The recaptures with one length at release and one at recovery. Null is unmeasured. */
export interface LengthPair {
  readonly release: number | null;
  readonly recovery: number | null;
  /** Its release could not be traced, so that length is only a copy of the other: good for grouping, but no measurement. */
  readonly isUntraced: boolean;
  readonly count: number;
}

export interface LengthSamples {
  readonly marked: readonly Frequency[];
  readonly examined: readonly Frequency[];
  readonly recaptured: readonly LengthPair[];
}

export const COMPARISONS = ["markedVsRecaptured", "examinedVsRecaptured", "markedVsExamined"] as const;
export type Comparison = (typeof COMPARISONS)[number];

export function recapturedAt(pairs: readonly LengthPair[], side: "release" | "recovery"): Frequency[] {
  return pairs.flatMap(({ [side]: value, count, isUntraced }) =>
    value === null || (isUntraced && side === "release") ? [] : [{ value, count }],
  );
}

/** Each event is set against the recaptures as that event measured them, and whole, as the agencies do. */
export function comparedSamples({
  marked,
  examined,
  recaptured,
}: LengthSamples): Record<Comparison, [readonly Frequency[], readonly Frequency[]]> {
  return {
    markedVsRecaptured: [marked, recapturedAt(recaptured, "release")],
    examinedVsRecaptured: [examined, recapturedAt(recaptured, "recovery")],
    markedVsExamined: [marked, examined],
  };
}

/** The three Kolmogorov–Smirnov tests of Weller, Reed and Freeman (2007, Appendix A1), and the case that they give. */
export function testLengthBias(
  samples: LengthSamples,
  alpha: number,
): { tests: Record<Comparison, KolmogorovSmirnov | null>; decision: CaseDecision | null } {
  const compared = comparedSamples(samples);
  const [second = null, first = null, between = null] = COMPARISONS.map((name) => kolmogorovSmirnov(...compared[name]));
  const decision =
    second &&
    first &&
    between &&
    selectivityCase(
      {
        markedVsRecaptured: second.test.p,
        examinedVsRecaptured: first.test.p,
        markedVsExamined: between.test.p,
        sampleSizes: {
          marked: totalCount(samples.marked),
          examined: totalCount(samples.examined),
          recaptured: totalCount(compared.examinedVsRecaptured[1]),
        },
      },
      alpha,
    );
  return { tests: { markedVsRecaptured: second, examinedVsRecaptured: first, markedVsExamined: between }, decision };
}

export interface TriedBreak {
  /** The least length of the larger group. */
  readonly length: number;
  readonly cases: readonly (SelectivityCase | null)[];
  /** Neither group is Case IV. */
  readonly passes: boolean;
  /** The sum of the two groups' Chapman estimates. */
  readonly total: number;
  /** How far the groups differ in their chances of capture: the chi-square of each event, summed. */
  readonly contrast: number;
}

const MOST_BREAKS_TRIED = 80;
const STEPS = [1, 2, 5, 10, 20, 50, 100];

/** Tests two size groups at each round length that leaves enough recaptures in both. */
export function scanBreaks(samples: LengthSamples, alpha: number): TriedBreak[] {
  const lengths = recapturedAt(samples.recaptured, "recovery");
  const [shortest = 0, longest = 0] = extent(lengths, ({ value }) => value);
  const step =
    STEPS.find((size) => (longest - shortest) / size <= MOST_BREAKS_TRIED) ??
    Math.ceil((longest - shortest) / MOST_BREAKS_TRIED);
  const breaks = Array.from(
    { length: Math.floor((longest - shortest) / step) + 1 },
    (_, index) => step * (Math.floor(shortest / step) + 1 + index),
  );
  return breaks.flatMap((length) => {
    const groups = [within(samples, (value) => value < length), within(samples, (value) => value >= length)];
    if (groups.some(({ recaptured }) => totalCount(recaptured) < FEWEST_RECAPTURES)) return [];
    const cases = groups.map((group) => testLengthBias(group, alpha).decision?.case ?? null);
    const counts = groups.map(({ marked, examined, recaptured }) => ({
      marked: totalCount(marked),
      examined: totalCount(examined),
      recaptured: totalCount(recaptured),
    }));
    const contrast = sumOf(
      ["marked", "examined"] as const,
      (event) =>
        contingencyTest(counts.map((group) => [group.recaptured, Math.max(0, group[event] - group.recaptured)]))?.test
          .statistic ?? 0,
    );
    const passes = cases.every((found) => found !== null && found !== "IV");
    return [{ length, cases, passes, total: sumOf(counts, (group) => chapmanMoments(group).value), contrast }];
  });
}

function within({ marked, examined, recaptured }: LengthSamples, holds: (length: number) => boolean): LengthSamples {
  return {
    marked: marked.filter(({ value }) => holds(value)),
    examined: examined.filter(({ value }) => holds(value)),
    recaptured: recaptured.filter(
      ({ release, recovery }) => release !== null && recovery !== null && holds(release) && holds(recovery),
    ),
  };
}

/** Of the breaks that pass, the one at which the chance of capture changes most. Others may pass for want of power. */
export function proposeBreak(scan: readonly TriedBreak[]): TriedBreak | undefined {
  return greatest(
    scan.filter(({ passes }) => passes),
    ({ contrast }) => contrast,
  );
}
