import { defineCell } from "../../../src/notebook/cell.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { INTERVAL_CONTROLS } from "../../common/assumptions.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { adoptedSource, NEEDS_RUN, runAccount, runEstimate } from "../adopted.js";

/** A source adds results of its own to these. */
export interface Abundance {
  /** The kind of study that the run comes from. */
  readonly source: string;
  readonly total: KnownEstimate;
}

/** These results come from a study of two events, and are empty for any other source. */
const NO_ESTIMATOR = { beforeAllowances: null, estimator: null, rule: null, reasons: [], comparison: null };

export const abundance = defineCell({
  name: "abundance",
  title: "Abundance",
  needs: NEEDS_RUN,
  inputs: { source: adoptedSource, run: runEstimate, account: runAccount },
  compute: ({ run: { source, total }, account }): Abundance => ({ source, total, ...NO_ESTIMATOR, ...account.fields }),
  section: (_, { account }) => account.blocks(),
  controls: ({ source }) => [...(source?.controls ?? []), ...INTERVAL_CONTROLS, uncertaintySettings.toggle],
});
