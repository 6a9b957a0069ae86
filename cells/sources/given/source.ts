import { defineNode, optional } from "../../../src/graph/node.js";
import { independentSizes, sumSizes } from "../../../src/methods/run/stratum-sizes.js";
import { prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import type { StudyData } from "../../../src/tally/fish-set.js";
import { intervalRule } from "../../common/assumptions.js";
import type { RunEstimate, Timing } from "../../common/run-estimate.js";
import { logNormalErrors, undividedRun } from "../../common/run-estimate.js";
import type { RunAccount, RunSource } from "../../common/run-source.js";
import { sources } from "../../data/tables/sources.js";
import { runSize } from "./assumption.js";
import { sampleStrata } from "./index.js";

const KEY = "given";
const DIVISION = "samples";

const estimate = defineNode({
  name: "given run",
  inputs: { sources, runSize, sampleStrata: optional(sampleStrata), intervalRule },
  applies: ({ sources, runSize, sampleStrata }) =>
    sampleStrata ? sampleStrata.total !== null : (runSize ?? sources?.passage) !== undefined,
  compute: ({ runSize = [], sampleStrata, intervalRule }): RunEstimate => {
    const total = sampleStrata?.total ?? totalEstimate(sumSizes(independentSizes(runSize)), intervalRule);
    const run = undividedRun({ source: KEY, isGiven: true, stage: "entering", total });
    if (!sampleStrata?.internal.sizes) return run;
    const { division: strata, sizes, fish } = sampleStrata.internal;
    return {
      ...run,
      divisions: [{ name: DIVISION, strata, sizes, timing: findTiming(fish) }],
      weighting: { samples: { division: DIVISION } },
      errors: logNormalErrors({ ...sizes, division: DIVISION }),
    };
  },
});

/** The counts of passage time the run exactly. Where they have no dates, the samples' dates must serve. */
function findTiming({ passage, samples }: StudyData): Timing | null {
  const dated = [passage, samples].find((fish) => fish && catchesByDate(fish).length > 0);
  if (!dated) return null;
  return {
    datedBy: dated.name,
    catches: catchesByDate(dated),
    meaning: "A stratum holds the fish that passed on its days.",
    remedy: passage
      ? "A count for each day"
      : "A boundary of the strata at the period's break, with a size for each side,",
  };
}

const account = defineNode({
  name: "account of the given run",
  inputs: { estimate },
  compute: ({ estimate: { total } }): RunAccount => ({
    blocks: () => [
      total.se
        ? prose`Abundance is taken as ${live("abundance.total", total)} fish, from an estimate that was made apart from this report.`
        : prose`Abundance is taken as ${live("abundance.total.value", total.value, "whole")} fish, from a count with no error.`,
    ],
  }),
});

/** The notebook gives the size of the run, under `runSize` or as the counts of `data.passage`. */
export const givenSize: RunSource = { key: KEY, estimate, account, settings: runSize };
