import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import { closeRivals } from "../../../../src/methods/two-events/darroch/warnings.js";
import type { Tabulation } from "../../../../src/methods/two-events/stratified-recaptures.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { Mixing } from "./result.js";
import type { DarrochSolution } from "./solve.js";

export function summariseMixing({ mixture }: DarrochSolution, counts: Tabulation, rule: IntervalRule): Mixing | null {
  if (!mixture) return null;
  const { fish, ways, sampled, shared, candidates } = mixture;
  return {
    fish,
    ways,
    sampled,
    shared: stratifiedTotal(counts, shared.total, rule),
    candidates: candidates.map(({ weight, assigned, solution }) => ({
      weight,
      assigned,
      total: solution && stratifiedTotal(counts, solution.total, rule),
      deviance: solution?.likelihood?.deviance ?? null,
      rival: closeRivals(solution?.likelihood ?? null)[0]?.value ?? null,
    })),
  };
}
