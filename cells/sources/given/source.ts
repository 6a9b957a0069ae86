import { sumOf } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { independentSizes, sumSizes } from "../../../src/methods/run/stratum-sizes.js";
import { ROUNDING } from "../../../src/methods/two-events/counts.js";
import { prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import type { FishSet, StudyData } from "../../../src/tally/fish-set.js";
import { fishIn } from "../../../src/tally/fish-set.js";
import { selectYear, yearsIn } from "../../../src/tally/years.js";
import { intervalRule } from "../../common/assumptions.js";
import type { RunEstimate, Timing } from "../../common/run-estimate.js";
import { logNormalErrors, undividedRun } from "../../common/run-estimate.js";
import type { RunAccount, RunSource } from "../../common/run-source.js";
import { include } from "../../data/tables/include.js";
import { measured } from "../../data/tables/measured.js";
import { scope } from "../../data/tables/scope.js";
import { sources } from "../../data/tables/sources.js";
import { hasEvents } from "../../data/tables/tables.js";
import { runSize } from "./assumption.js";
import { sampleStrata } from "./index.js";
import { columnsBeyondCounts } from "./sizes.js";

const KEY = "given";
const DIVISION = "samples";

const estimate = defineNode({
  name: "given run",
  inputs: {
    hasEvents,
    sources,
    runSize,
    measured: optional(measured),
    include,
    sampleStrata: optional(sampleStrata),
    intervalRule,
  },
  // Beside two events, the section on the samples' strata refuses a runSize.
  applies: ({ hasEvents, sources, runSize, sampleStrata }) =>
    !hasEvents && (sampleStrata ? sampleStrata.total !== null : (runSize ?? sources?.passage) !== undefined),
  compute: ({ runSize = [], sampleStrata, measured, include, intervalRule }, notes): RunEstimate => {
    const total = sampleStrata?.total ?? totalEstimate(sumSizes(independentSizes(runSize)), intervalRule);
    const isUncut = columnsBeyondCounts(include, measured?.passage).some((column) => column !== "year");
    const run = {
      ...undividedRun({ source: KEY, isGiven: true, stage: "entering", total }),
      ...(isUncut && { isUncut }),
    };
    if (!sampleStrata?.internal.sizes) return run;
    const { division: strata, sizes, fish } = sampleStrata.internal;
    if (include.both.date) warnOfDaysLeftOut(fish.passage, measured?.passage, notes);
    return {
      ...run,
      divisions: [{ name: DIVISION, strata, sizes, timing: findTiming(fish) }],
      weighting: { samples: [DIVISION] },
      errors: logNormalErrors({ ...sizes, division: DIVISION }),
    };
  },
});

function warnOfDaysLeftOut(kept: FishSet | undefined, all: FishSet | undefined, notes: Notes): void {
  if (!kept || !all) return;
  const counted = sumOf(yearsIn([kept]), (year) => fishIn(selectYear(all, year) ?? kept));
  if (counted > fishIn(kept) + ROUNDING)
    notes.warn(
      "part-of-count",
      `include.date keeps ${formatCount(fishIn(kept))} of the ${formatCount(counted)} fish counted that year. Any harvest, survey or independent count is set against that part of the run alone.`,
    );
}

/** The counts of passage time the run exactly. Where they have no dates, the samples' dates must serve. */
function findTiming({ passage, samples }: StudyData): Timing | null {
  const dated = [passage, samples].find((fish) => fish && catchesByDate(fish).length > 0);
  if (!dated) return null;
  return {
    datedBy: dated.name,
    catches: catchesByDate(dated),
    isCatchEven: null,
    hasOpenEnds: dated !== passage,
    meaning:
      dated === passage
        ? "A stratum holds the fish that were counted on its days."
        : "The days are those of the samples. The first and last strata also hold any fish that passed before and after them.",
    remedy: passage
      ? "A count for each day"
      : "A boundary of the strata at the period's break, with a size for each side,",
  };
}

function describeScope({ isUncut }: RunEstimate, words: string | null): string {
  if (words === null) return "";
  return isUncut ? ` Only the samples are cut to fish ${words}, and this number is not.` : ` They are fish ${words}.`;
}

const account = defineNode({
  name: "account of the given run",
  inputs: { estimate, scope },
  compute: ({ estimate, estimate: { total }, scope }): RunAccount => ({
    blocks: () => [
      total.se
        ? prose`Abundance is taken as ${live("abundance.total", total)} fish, as it was given to this report.${describeScope(estimate, scope)}`
        : prose`Abundance is ${live("abundance.total.value", total.value, "whole")} fish, from a count that is taken as exact.${describeScope(estimate, scope)}`,
    ],
  }),
});

/** The notebook gives the size of the run, under `runSize` or as the counts of `data.passage`. */
export const givenSize: RunSource = { key: KEY, estimate, account, settings: runSize };
