import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { SampleName } from "../../../src/tally/role.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { Abundance } from "../../run/abundance/index.js";
import type { SampleStrata } from "../../sources/given/result.js";

export interface StratumWeights {
  readonly strata: Strata;
  readonly sizes: StratumSizes & { readonly counted?: readonly boolean[] };
}

/** The number of fish to which a sample is expanded. */
export interface RunSize {
  readonly total: KnownEstimate;
  /** For each sample its strata and their sizes, or why it has none. Null if the run is not stratified. */
  readonly weightings: Readonly<Record<SampleName, StratumWeights | string>> | null;
}

export function estimatedRun({ internal: { run: total, strata: stratified } }: Abundance): RunSize {
  if (!stratified || stratified.division.release.labels.length === 1) return { total, weightings: null };
  const [marks = "", examined = ""] = (["release", "recovery"] as const).map((side) => {
    const sizes = stratified.sizes[side];
    return sizes
      ? { strata: stratified.division[side], sizes }
      : `the fit leaves a ${side} stratum with no estimate of its own`;
  });
  return { total, weightings: { marks, examined, samples: "they belong to neither event" } };
}

export function givenRun({ total, internal: { division, sizes } }: SampleStrata): RunSize | undefined {
  if (!total || !sizes) return undefined;
  const weighting = { strata: division, sizes };
  return { total, weightings: { marks: weighting, examined: weighting, samples: weighting } };
}
