import { joinWords } from "../../../../src/common/words.js";
import { isDiagonal } from "../../../../src/methods/two-events/chapman-by-stratum.js";
import type { StratifiedCounts } from "../../../../src/methods/two-events/counts.js";
import type { Estimator } from "../../../../src/methods/two-events/estimators.js";
import type { Verdicts } from "../consistency/verdicts.js";

export const ESTIMATOR_NAMES: Record<Estimator, string> = {
  chapman: "Chapman's unstratified estimate",
  bailey: "Bailey's unstratified estimate",
  darroch: "Darroch's stratified estimate",
  chapmanByStratum: "the sum of each stratum's Chapman estimate",
};

export const ESTIMATOR_LABELS: Record<Estimator, string> = {
  chapman: "Chapman",
  bailey: "Bailey",
  darroch: "Darroch",
  chapmanByStratum: "Chapman by stratum",
};

export function labelEstimator(estimator: Estimator | "mixed"): string {
  return estimator === "mixed" ? "By group" : ESTIMATOR_LABELS[estimator];
}

interface EstimatorChoice {
  readonly estimator: Estimator;
  readonly reason: string;
  /** Whether every test that could be made was rejected, though the rule has nothing better to offer. */
  readonly isDoubtful: boolean;
}

/** Chooses the estimator that the tests of consistency call for. */
export function chooseEstimator(
  { rejected, standing, untested }: Verdicts,
  counts: StratifiedCounts,
  alpha: number,
  hasDiagonal = true,
): EstimatorChoice {
  const ruling = (estimator: Estimator, grounds: string, isDoubtful = false): EstimatorChoice => ({
    estimator,
    reason: `${grounds}, so the rule calls for ${ESTIMATOR_NAMES[estimator]}.`,
    isDoubtful,
  });
  if (standing.length > 0) {
    return ruling(
      "chapman",
      `At α = ${alpha} the tests do not reject ${joinWords(standing, "or")}, and one such condition is enough`,
    );
  }
  if (rejected.length === 0)
    return ruling("chapman", "Without strata the conditions for pooling are assumed and not tested");
  if (untested.length > 0) {
    return ruling(
      "chapman",
      `At α = ${alpha} the tests reject ${joinWords(rejected)}, but these strata cannot test ${joinWords(untested, "or")}`,
      true,
    );
  }
  const allRejected = `All three tests of consistency are rejected at α = ${alpha}`;
  return isDiagonal(counts)
    ? ruling(
        "chapmanByStratum",
        `${allRejected} and ${hasDiagonal ? "every recapture lies on the diagonal" : "each release stratum's marks were found in one recovery stratum, which had no others"}`,
      )
    : ruling("darroch", allRejected);
}

export function describeChoice(
  asked: { estimator: string; reason: string | undefined },
  estimator: Estimator,
  rule: Estimator | null,
): string[] {
  if (estimator === rule) return asked.estimator === "auto" ? [] : ["The notebook names the same estimator."];
  const why =
    asked.reason === undefined
      ? "No reason is given."
      : `The reason given: ${asked.reason.replace(/(?<![.?!])$/, ".")}`;
  return [`The analyst overrides the rule and takes ${ESTIMATOR_NAMES[estimator]}. ${why}`];
}
