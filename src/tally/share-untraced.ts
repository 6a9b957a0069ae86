import { batchStarts, couldBeSame, type Released, releaseDays, shareKept } from "./release-batches.js";

/** Recaptures that were released and recovered alike. */
export interface Recovered extends Released {
  /** The last day on which they may have been recovered, if it is known. */
  readonly day: number | undefined;
  readonly stratum: number | undefined;
}

/** The share of an untraced recapture that is kept. It is settled if all the marks that it could have been fare alike. */
interface Sharing {
  readonly kept: number;
  readonly isSettled: boolean;
}

/**
 * Shares a recapture of unknown release between the marks that a condition keeps and the rest. It goes as the traced
 * recaptures of its recovery stratum do or, lacking those, as the marks do (Underwood and others 2000, equation 5).
 *
 * A fish cannot be of a batch that was released after its recovery. So the best guides are the fish recovered while the
 * same batches were at large: earlier ones would tilt it towards the earlier batches.
 */
export function createSharer(traced: readonly Recovered[], marks: readonly Released[]): (fish: Recovered) => Sharing {
  const starts = batchStarts(marks);
  const batchesOut = (day = Infinity): number => Math.max(1, starts.filter((start) => start <= day).length);
  return (fish) => {
    const lastDay = Math.max(fish.day ?? Infinity, starts[0] ?? -Infinity);
    const wasOut = (other: Released): boolean => (releaseDays(other)?.first ?? -Infinity) <= lastDay;
    const isAlike = (other: Released): boolean => couldBeSame(fish.release, other.release);
    const marksOut = marks.filter(wasOut);
    const possible = marksOut.some(isAlike) ? marksOut.filter(isAlike) : marksOut;
    const byMarks = shareKept(possible);
    if (byMarks === 0 || byMarks === 1) return { kept: byMarks, isSettled: true };

    const inStratum = traced.filter(
      (other) => isAlike(other) && (fish.stratum === undefined || other.stratum === fish.stratum),
    );
    const batches = batchesOut(fish.day);
    const isPeer = (other: Recovered): boolean =>
      fish.day === undefined || (batchesOut(other.day) === batches && (starts.length > 0 || wasOut(other)));
    const guides = [inStratum.filter(isPeer), inStratum.filter(wasOut)].find(({ length }) => length > 0);
    return { kept: guides ? shareKept(guides) : byMarks, isSettled: false };
  };
}
