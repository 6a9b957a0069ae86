import { AnalysisError } from "../../../src/common/errors.js";
import { at, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import type { DateStratum, Season } from "../../../src/methods/run/season.js";
import type { Contribution } from "../../../src/methods/run/season-sum.js";
import { sumSeasons } from "../../../src/methods/run/season-sum.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import { scaleToTotal, widenToTotal } from "../../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { FISH_NOUNS } from "../../../src/tally/fish-set.js";
import { coveringSpan } from "../../../src/tally/spans.js";
import type { Division, RunEstimate, RunPart, Timing } from "../../common/run-estimate.js";
import type { SizeOrigin } from "../../common/run-sizes.js";
import { runEstimate } from "../adopted.js";
import { periodDivision } from "./assumption.js";

/** The season of an undivided run, or of one group. Its sizes leave out the run's common error. */
export interface SeasonPart extends Season {
  readonly total: KnownEstimate;
  /** Where the sizes stand in the run's estimate. */
  readonly origin: SizeOrigin;
}

export interface EstimatedSeason extends Season {
  readonly timing: Timing;
  /** The estimate of the run, which the strata sum to. */
  readonly total: KnownEstimate;
  readonly parts: readonly SeasonPart[];
  /** The days after the estimate, if their fish are predicted. They are the last of the strata. */
  readonly predicted?: { readonly stratum: DateStratum; readonly total: KnownEstimate };
}

/** Says how the fish of a stratum that is cut were shared, to complete "Its fish are …". */
export function describeSharing({ datedBy }: Timing): string {
  if (datedBy === "passage")
    return "shared as the dated counts were, with a count of several days spread evenly over them";
  return datedBy === "samples"
    ? "shared as the samples were, which is right only if the same share of the run was sampled each day"
    : "shared as the catch was, which is right only if the chance of capture was steady within it";
}

/** The run's estimate through time. It has one stratum unless the estimate is stratified by date. */
export const estimatedSeason = defineNode({
  name: "estimated season",
  inputs: { run: runEstimate, division: periodDivision },
  applies: ({ run }) => !run || isTimed(run),
  compute: ({ run, division }, notes) => layOutSeason(run, division, notes),
});

export function isTimed({ divisions }: RunEstimate): boolean {
  return divisions.some(({ timing }) => timing);
}

/** Lays the run out by the division of that name or, if the source has no such division, by its first. */
export function layOutSeason(run: RunEstimate, divisionName: string, notes: Notes): EstimatedSeason {
  const { timing } = findDivision(run, divisionName);
  const { total } = run;
  if (run.groups.length === 0) {
    const part = layOutPart(run, null, divisionName);
    return { timing, total, parts: [part], strata: part.strata, ...widenToTotal(part, (total.se ?? 0) ** 2) };
  }
  const breaks = unique(run.groups.flatMap((group) => dateBreaks(findDivision(group, divisionName))));
  const strata = makeDateStrata(
    timing,
    breaks.sort((a, b) => a - b),
  );
  const parts = run.groups.map((group, position) => {
    try {
      return layOutPart(group, position, divisionName);
    } catch (error) {
      throw error instanceof AnalysisError ? new AnalysisError(`In the group ${group.name}: ${error.message}`) : error;
    }
  });
  const coarser = run.groups.filter((_, position) => at(parts, position).strata.length < strata.length);
  if (coarser.length > 0)
    notes.warnIf(
      !coarser.every((group) => findDivision(group, divisionName).timing.isCatchEven),
      "groups-of-other-dates",
      `The estimate of ${joinWords(coarser.map(({ name }) => `the group ${name}`))} is not divided at every date that another is. There its fish are ${describeSharing(timing)}.`,
    );
  const verdicts = unique(run.groups.map((group) => findDivision(group, divisionName).timing.isCatchEven));
  const isCatchEven = verdicts.includes(false) ? false : verdicts.includes(null) ? null : true;
  const { sizes, covariance } = sumParts(parts, strata, total);
  return { timing: { ...timing, isCatchEven }, total, parts, strata, sizes, covariance };
}

/** Sums the parts over the strata, and gives the sum all the error of the run's total. */
export function sumParts(
  parts: readonly SeasonPart[],
  strata: readonly DateStratum[],
  total: KnownEstimate,
): StratumSizes & { readonly contributions: Contribution[] } {
  const widened = parts.map((part) => ({ ...part, ...widenToTotal(part, (part.total.se ?? 0) ** 2) }));
  const { contributions, ...sizes } = sumSeasons(widened, strata);
  return { contributions, ...widenToTotal(scaleToTotal(sizes, total.value), (total.se ?? 0) ** 2) };
}

function layOutPart(part: RunPart, group: number | null, divisionName: string): SeasonPart {
  const division = findDivision(part, divisionName);
  const { total } = part;
  const strata = makeDateStrata(division.timing, dateBreaks(division));
  const isDivided = strata.length > 1;
  const variance = Math.min(part.expansionVariance, (total.se ?? 0) ** 2);
  const { sizes, covariance } = isDivided
    ? requireSizes(division, part)
    : { sizes: [total.value], covariance: [[variance]] };
  const counted = division.sizes?.counted ?? [false];
  return {
    strata: strata.map((stratum, index) => ({
      ...stratum,
      isCounted: isDivided ? counted[index] === true : counted.every(Boolean),
    })),
    sizes,
    covariance,
    total,
    origin: { group, division: isDivided ? division.name : null },
  };
}

export function findDivision({ divisions }: RunPart, name: string): Division & { readonly timing: Timing } {
  const timed = divisions.flatMap(({ timing, ...division }) => (timing ? [{ ...division, timing }] : []));
  return timed.find((division) => division.name === name) ?? at(timed, 0);
}

function dateBreaks({ strata }: Division): readonly number[] {
  return strata.kind === "ordered" && strata.by === "date" ? strata.breaks : [];
}

function makeDateStrata({ catches, datedBy }: Timing, breaks: readonly number[]): DateStratum[] {
  const extent = coveringSpan(catches);
  if (!extent)
    throw new AnalysisError(
      `This needs the dates of the ${FISH_NOUNS[datedBy]}. Add a date column to their table, or correct it.`,
    );
  return [extent.first, ...breaks].map((first, index) => ({
    first,
    last: (breaks[index] ?? extent.last + 1) - 1,
    catches,
    isPredicted: false,
    isCounted: false,
  }));
}

function requireSizes({ name, sizes }: Division, { divisions }: RunPart): StratumSizes {
  if (sizes) return sizes;
  const others = divisions.flatMap((other) => (other.sizes ? [other.name] : []));
  throw new AnalysisError(
    `The fit gives no sound estimate of every stratum for periods.sizes: ${name}. Pool strata${others.length > 0 ? `, or set it to ${others.join(" or ")}` : ""}.`,
  );
}
