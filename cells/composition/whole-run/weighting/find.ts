import { least } from "d3";
import { joinFirstFew } from "../../../../src/common/words.js";
import { catchesByDate, reliableMargin } from "../../../../src/tally/by-stratum.js";
import { ONE_STRATUM } from "../../../../src/tally/fish-by-stratum.js";
import type { FishSet, SampleName } from "../../../../src/tally/fish-set.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { samplesByName } from "../../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../../common/names.js";
import type { Division, RunPart } from "../../../common/run-estimate.js";
import { weightByCatch } from "./by-catch.js";
import { divideByWeek } from "./own-strata.js";
import type { Unweighted, Weighting, WeightingContext } from "./weighting.js";

/** Finds how one of the samples is weighted. The result is undefined if it is an even sample of the run. */
export function findWeighting(name: SampleName, context: WeightingContext): Weighting | Unweighted | undefined {
  const set = samplesByName(context.fish)[name];
  const division = set && findDivisionFor(name, set, context.run);
  if (!set || !division) return undefined;
  const weighting = weightByDivision(name, set, division, context);
  if (context.settings.weighting !== "none" || !weighting || weighting.strata.labels.length === 1) return weighting;
  return { strata: weighting.strata, whyNot: "composition.weighting is none" };
}

function weightByDivision(
  name: SampleName,
  set: FishSet,
  division: Division,
  context: WeightingContext,
): Weighting | Unweighted | undefined {
  const { strata, sizes, shares } = division;
  const origin = { name: `${context.group} ${name}`, group: context.group, division: division.name };
  if (strata.labels.length > 1) {
    const isOfEstimate = !shares;
    if (!sizes)
      return { strata, isOfEstimate, whyNot: `the fit leaves a ${division.name} stratum with no estimate of its own` };
    const reason = `Capture was uneven, so ${SAMPLE_WORDS[name]} are weighted by the run's share in each of the strata ${joinFirstFew(strata.labels)}.`;
    return { strata, sizes, origin, isOfEstimate, ...(shares && { reason }) };
  }
  const unevenIn = findUnevenStrata(set, division);
  if (unevenIn)
    return { strata: unevenIn, whyNot: "capture was uneven, and the recaptures cannot say how large each stratum was" };
  const byCatch = weightByCatch(set, division, context);
  if (byCatch) return { ...byCatch, origin: { ...origin, portions: byCatch.portions } };
  // A count has the finite population correction, though it is not divided.
  return sizes?.counted && { strata: ONE_STRATUM, sizes, origin };
}

/** Gives the strata, or else the weeks, among which an event is known to have been uneven and that have no sizes. */
export function findUnevenStrata(set: FishSet, { strata, pooledStrata, timing }: Division): Strata | undefined {
  if (strata.labels.length > 1 || timing?.isCatchEven !== false) return undefined;
  return pooledStrata ?? divideByWeek(set, set, []);
}

/** A separate sample takes the division of the event whose column it has, and whose dates are nearest its own. */
export function findDivisionFor(name: SampleName, set: FishSet, run: RunPart | undefined): Division | undefined {
  const candidates = run?.divisions.filter((division) => run.weighting[name]?.includes(division.name)) ?? [];
  const sampled = coveringSpan(catchesByDate(set));
  const distance = ({ strata, pooledStrata = strata, timing }: Division): number => {
    const by = pooledStrata.kind === "single" ? "date" : pooledStrata.by;
    const caught = timing && coveringSpan(timing.catches);
    if (!reliableMargin(set, [by])) return pooledStrata.kind === "single" ? 2 * NO_MATCH : NO_MATCH;
    const apart =
      sampled && caught ? Math.abs(sampled.first - caught.first) + Math.abs(sampled.last - caught.last) : undefined;
    return apart ?? (by === "date" ? NO_MATCH : NO_MATCH / 2);
  };
  return candidates.length > 1 ? least(candidates, distance) : candidates[0];
}

// This is more days than lie between any two seasons.
const NO_MATCH = 1e6;
