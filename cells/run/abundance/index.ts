import { defineCell } from "../../../src/notebook/cell.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { INTERVAL_CONTROLS } from "../../common/assumptions.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { NEEDS_RUN, offeredSources, runAccount, runEstimate } from "../adopted.js";

/** A source adds results of its own to these two. */
interface Abundance {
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
  inputs: { sources: offeredSources, run: runEstimate, account: runAccount },
  compute: ({ sources, run: { source, total }, account }, notes): Abundance => {
    for (const { key, settings } of sources.slice(1))
      notes.warn(
        "two-run-sizes",
        `${settings?.key ?? key} gives a size of the run too, but only one can be adopted, so it has no effect. Remove one of the two.`,
      );
    return { source, total, ...NO_ESTIMATOR, ...account.fields };
  },
  section: (_, { account }) => account.blocks(),
  controls: ({ sources }) => [
    ...(sources?.[0]?.controls ?? []),
    ...INTERVAL_CONTROLS,
    { ...uncertaintySettings.toggle, advanced: true },
  ],
});
