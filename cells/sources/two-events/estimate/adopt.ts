import { AnalysisError } from "../../../../src/common/errors.js";
import { at } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { joinWords } from "../../../../src/common/words.js";
import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { sumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { chapmanByStratum } from "../../../../src/methods/two-events/chapman-by-stratum.js";
import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import type { ByDivision } from "../../../../src/methods/two-events/estimators.js";
import { addMarks } from "../../../../src/methods/two-events/estimators.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { DarrochResult } from "../darroch/result.js";
import { writeSharings } from "../darroch/sharings.js";
import type { RecaptureMatrix } from "../matrix/result.js";

/** The estimate as the adopted estimator gave it, before any allowances. */
export interface AdoptedEstimate {
  readonly total: KnownEstimate;
  /** The sizes are null for an unstratified estimate, and so is a division that has an impossible stratum. */
  readonly sizes: ByDivision<StratumSizes> | null;
}

const MOST_PROPOSALS = 3;

export const DOUBTFUL_FIT_CLAUSE =
  "is in doubt: it fits poorly, has rival maxima or puts a probability at 1 or above. See the warnings of its own section.";

export function adoptDarroch(darroch: DarrochResult, released: readonly number[]): AdoptedEstimate {
  const { total, reason, byRelease, internal: strata } = darroch;
  if (total && strata) {
    const unmarked = darroch.unmarkedPlusMarks && strata.unmarkedByRecovery;
    const sizes = {
      release: byRelease?.includes(null) ? null : strata.byRelease,
      recovery: strata.byRecovery,
      unmarkedPlusMarks: unmarked && { ...unmarked, sizes: addMarks(unmarked.sizes, released) },
    };
    return { total, sizes };
  }
  throw new AnalysisError(
    `There is no estimate, because Darroch's is not admissible. ${reason} ${proposeRemedies(darroch)}`,
  );
}

function proposeRemedies({ poolings, sharings }: DarrochResult): string {
  const proposals = (poolings ?? []).slice(0, MOST_PROPOSALS).map(({ pools }) => pools);
  const byPooling = `It would be admissible if you pooled ${proposals.join("; or ")}.`;
  if (sharings?.length) {
    const bySharing = `release strata shared a marking probability, as in ${writeSharings(sharings)}.`;
    return proposals.length > 0 ? `${byPooling} So it would if ${bySharing}` : `It would be admissible if ${bySharing}`;
  }
  return proposals.length > 0
    ? byPooling
    : "No nearby pooling is admissible. Choose other strata, or name abundance.estimator: chapman and give your reason.";
}

export function adoptChapmanByStratum(matrix: RecaptureMatrix, rule: IntervalRule, notes: Notes): AdoptedEstimate {
  const listStrata = (holds: (recaptured: number) => boolean): string =>
    joinWords(matrix.strata.release.filter((_, i) => holds(at(matrix.recapturedByRelease, i))));
  const [withNone, withFew] = [
    listStrata((recaptured) => recaptured === 0),
    listStrata((recaptured) => recaptured < FEWEST_RECAPTURES),
  ];
  if (withNone)
    throw new AnalysisError(
      `There is no estimate, because there are no recaptures in stratum ${withNone}. Pool it with a neighbour.`,
    );
  if (withFew)
    notes.warn(
      "few-recaptures-in-stratum",
      `There are fewer than ${FEWEST_RECAPTURES} recaptures in stratum ${withFew}, so the sum tends to be too low.`,
    );
  const sizes = chapmanByStratum(matrix);
  return {
    total: stratifiedTotal(matrix, sumSizes(sizes), rule),
    sizes: { release: sizes, recovery: sizes, unmarkedPlusMarks: sizes },
  };
}
