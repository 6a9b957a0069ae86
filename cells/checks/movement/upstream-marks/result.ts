import type { ShareAtDistance, UpstreamSample } from "../../../../src/methods/checks/upstream-trend.js";
import type { KnownEstimate, Test } from "../../../../src/stats/estimate.js";

interface UpstreamSite extends UpstreamSample {
  readonly site: string;
  readonly source: string | null;
  /** The marked share of the fish examined. */
  readonly proportion: KnownEstimate;
}

export interface Upstream {
  readonly sites: readonly UpstreamSite[];
  /** The factor by which the odds of a mark change in 100 units of distance. */
  readonly oddsPer100: number | null;
  /** The overdispersion factor. */
  readonly dispersion: number | null;
  readonly test: Test | null;
  readonly verdict: string;
  readonly internal: { readonly curve: readonly ShareAtDistance[] };
}
