import { extent } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatFixed, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { type FecundityLine, fecundityAt } from "../../../src/methods/escapement/fecundity.js";
import type { FecunditySample } from "../../../src/read/fecundity.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import { measuredLength, type SampledFish } from "../../composition/engine/sample.js";

// Some of the run's females are always longer or shorter than any in a sample, and that does no harm.
const REACH_BEYOND_SAMPLE = 0.25;
const MOST_OUT_OF_REACH = 0.2;

/** Checks that the line suits the females of the run. */
export function checkLine(
  line: FecundityLine,
  sample: FecunditySample | undefined,
  females: readonly SampledFish[],
  notes: Notes,
): void {
  if (sample) warnOfExtrapolation(sample, females, notes);
  const barren = females.map(measuredLength).find((length) => fecundityAt(line, length) <= 0);
  if (barren === undefined) return;
  const fault = `The fecundity line gives ${formatFixed(fecundityAt(line, barren), 0)} eggs for a female of ${formatNumber(barren)} mm.`;
  // A fitted line is in the right units, so one small female says nothing against it.
  if (sample && fecundityAt(line, weightedMean(females, measuredLength).value) > 0)
    notes.warn("extrapolated-fecundity", `${fault} Check that her length and sex are right, or set a least length.`);
  else
    throw new AnalysisError(
      `${fault} Check that ${sample ? `the lengths of ${sample.file} are measured as the run's are` : "eggs.intercept and eggs.slope are for lengths in mm"}, and that her length and sex are right.`,
    );
}

function warnOfExtrapolation(sample: FecunditySample, females: readonly SampledFish[], notes: Notes): void {
  const [shortest = 0, longest = 0] = extent(sample.females, ({ length }) => length);
  const reach = REACH_BEYOND_SAMPLE * (longest - shortest);
  const isOutOfReach = (length: number): boolean => length < shortest - reach || length > longest + reach;
  const share = weightedMean(females, (fish) => Number(isOutOfReach(measuredLength(fish)))).value;
  if (share > MOST_OUT_OF_REACH)
    notes.warn(
      "extrapolated-fecundity",
      `The females of ${sample.file} are ${formatNumber(shortest)} to ${formatNumber(longest)} mm long, and ${formatPercent(share, 0)} of the run's females are well outside that range. The line is extended to them, and the SE does not allow for a curve. Add females of those lengths to the sample.`,
    );
}
