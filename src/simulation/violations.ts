import type { Capture, SimulatedStudy } from "./two-events.js";

/** The ways in which a simulated study can break the assumptions of a two-event estimate. */
interface AssumptionViolations {
  /** The share of the marked fish that die of handling. */
  readonly handlingDeaths: number;
  /** The share of the run that passes after marking has ended, but can still be examined. */
  readonly late: number;
  /** The share of the run that passes last of all, after both crews have gone. */
  readonly outside: number;
  /** Whether a fish that shed its tag is still known to have been marked. */
  readonly secondMark: boolean;
}

/** What became of a study's fish once the violations were applied. */
export interface StudyOutcome {
  /** The fish that lived. */
  readonly spawners: SimulatedStudy["run"];
  readonly marks: readonly Capture[];
  readonly examined: readonly Capture[];
  /** The marked fish that were recognised at recovery. The day of release is null for one that shed its tag. */
  readonly recaptures: readonly { readonly seen: Capture; readonly releaseDay: number | null }[];
}

/** Applies the violations to a finished study, so that changing one keeps the same fish and shows its effect alone. */
export function applyViolations(
  { run }: SimulatedStudy,
  violations: AssumptionViolations,
  random: () => number,
): StudyOutcome {
  const inSeason = Math.round(run.length * (1 - violations.outside));
  const markable = Math.round(run.length * (1 - violations.outside - violations.late));
  const fates = run.map((fish, order) => {
    const marked = order < markable ? fish.marked : undefined;
    const isDead = random() < violations.handlingDeaths && marked !== undefined;
    return { fish, marked, isDead, seen: order < inSeason && !isDead ? fish.seen : undefined };
  });
  return {
    spawners: fates.filter(({ isDead }) => !isDead).map(({ fish }) => fish),
    marks: fates.map(({ marked }) => marked).filter((marked) => marked !== undefined),
    examined: fates.map(({ seen }) => seen).filter((seen) => seen !== undefined),
    recaptures: fates.flatMap(({ marked, seen }) => {
      if (!marked || !seen || (seen.tag === "lost" && !violations.secondMark)) return [];
      return [{ seen, releaseDay: seen.tag === "lost" ? null : marked.day }];
    }),
  };
}
