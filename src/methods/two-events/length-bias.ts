import { extent, greatest } from "d3";
import { sumOf, totalCount } from "../../common/lists.js";
import { contingencyTest } from "../../stats/contingency.js";
import { type Frequency, type KolmogorovSmirnov, kolmogorovSmirnov } from "../../stats/kolmogorov-smirnov.js";
import { chapmanMoments, FEWEST_RECAPTURES } from "./chapman.js";
import { type CaseDecision, type SelectivityCase, selectivityCase } from "./selectivity-case.js";

/**
 * The recaptures that had one length at release and one at recovery. A length is null if it was not measured. A
 * recapture with no record of its release has its own length for both.
 */
interface LengthPair {
  readonly release: number | null;
  readonly recovery: number | null;
  readonly count: number;
}

export interface LengthSamples {
  readonly marked: readonly Frequency[];
  readonly examined: readonly Frequency[];
  readonly recaptured: readonly LengthPair[];
}

export const COMPARISONS = ["markedVsRecaptured", "examinedVsRecaptured", "markedVsExamined"] as const;
export type LengthComparison = (typeof COMPARISONS)[number];

export function recapturedAt(pairs: readonly LengthPair[], side: "release" | "recovery"): Frequency[] {
  return pairs.flatMap(({ [side]: value, count }) => (value === null ? [] : [{ value, count }]));
}

/**
 * The two samples of each test. An event is compared with the recaptures as that event measured them. As in the
 * agencies' reports, the recaptures are not first taken out of the event's sample.
 */
export function comparedSamples({
  marked,
  examined,
  recaptured,
}: LengthSamples): Record<LengthComparison, [readonly Frequency[], readonly Frequency[]]> {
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
): { tests: Record<LengthComparison, KolmogorovSmirnov | null>; decision: CaseDecision | null } {
  const compared = comparedSamples(samples);
  const [secondEvent = null, firstEvent = null, betweenEvents = null] = COMPARISONS.map((name) =>
    kolmogorovSmirnov(...compared[name]),
  );
  const decision =
    secondEvent &&
    firstEvent &&
    betweenEvents &&
    selectivityCase(
      {
        markedVsRecaptured: secondEvent.test.p,
        examinedVsRecaptured: firstEvent.test.p,
        markedVsExamined: betweenEvents.test.p,
        sampleSizes: {
          marked: totalCount(samples.marked),
          examined: totalCount(samples.examined),
          recaptured: totalCount(compared.examinedVsRecaptured[1]),
        },
      },
      alpha,
    );
  return {
    tests: { markedVsRecaptured: secondEvent, examinedVsRecaptured: firstEvent, markedVsExamined: betweenEvents },
    decision,
  };
}

export interface TriedBreak {
  /** The least length of the larger group. */
  readonly length: number;
  readonly cases: readonly (SelectivityCase | null)[];
  /** Whether both groups could be tested, and neither is Case IV. */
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
    const groups = [
      selectLengths(samples, (value) => value < length),
      selectLengths(samples, (value) => value >= length),
    ];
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
    const passes = cases.every((outcome) => outcome !== null && outcome !== "IV");
    return [{ length, cases, passes, total: sumOf(counts, (group) => chapmanMoments(group).value), contrast }];
  });
}

function selectLengths(
  { marked, examined, recaptured }: LengthSamples,
  isIncluded: (length: number) => boolean,
): LengthSamples {
  return {
    marked: marked.filter(({ value }) => isIncluded(value)),
    examined: examined.filter(({ value }) => isIncluded(value)),
    recaptured: recaptured.filter(
      ({ release, recovery }) => release !== null && recovery !== null && isIncluded(release) && isIncluded(recovery),
    ),
  };
}

/**
 * Proposes the passing break at which the chance of capture changes most. Other breaks may pass only for want of power.
 */
export function proposeBreak(scan: readonly TriedBreak[]): TriedBreak | undefined {
  return greatest(
    scan.filter(({ passes }) => passes),
    ({ contrast }) => contrast,
  );
}
