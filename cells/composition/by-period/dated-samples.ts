import { formatDay } from "../../../src/common/days.js";
import { at, sum, zeros } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import { SAMPLE_NAMES } from "../../../src/tally/fish-set.js";
import { countKnown, countKnownByStratum } from "../../../src/tally/sampled-by-stratum.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { SeasonPart } from "../../run/season/estimated.js";
import { chooseEvents } from "../engine/choose-events.js";
import type { DatedSample, Population } from "../whole-run/populations.js";
import { listParts, populations } from "../whole-run/populations.js";
import { isMostlyPlaced } from "../whole-run/weighting/by-catch.js";
import { weightByPeriod } from "../whole-run/weighting/by-period.js";
import { findDivisionFor, findWeighting } from "../whole-run/weighting/find.js";
import { FEWEST_FISH } from "../whole-run/weighting/thin-strata.js";
import { isWeighted } from "../whole-run/weighting/weighting.js";
import type { PeriodSample } from "./choose-sample.js";
import { choosePeriodSample } from "./choose-sample.js";
import type { PeriodLayout } from "./layout.js";
import { periodLayout } from "./layout.js";

export interface DatedSamples {
  /** There is a sample for an undivided run, or one for each group. The list is empty if the periods have none. */
  readonly each: readonly (DatedSample & PeriodSample)[];
  /**
   * Whether the whole run is described by these same samples, and so is the sum of its periods. Otherwise it has a
   * better sample of its own, and the periods are made to sum to that.
   */
  readonly describeWholeRun: boolean;
  /** Why the periods cannot be described, if they have dated fish and yet cannot. */
  readonly problem: string | null;
}

const NO_SAMPLES: DatedSamples = { each: [], describeWholeRun: false, problem: null };

/** The samples that describe the periods, each with the strata that weight it. */
export const datedSamples = defineNode({
  name: "samples of the periods",
  inputs: { layout: periodLayout, populations },
  compute: ({ layout, populations }, notes): DatedSamples => {
    if (!layout) return NO_SAMPLES;
    const parts = listParts(populations);
    const preferred = trySample(layout.sample, parts, layout);
    if (!preferred.problem || layout.sample !== "auto") return preferred;
    // Any other sample is made to sum to the whole run, so it may serve though it was selective.
    const other = SAMPLE_NAMES.map((name) => trySample(name, parts, layout)).find(({ each }) => each.length > 0);
    if (!other)
      notes.warn(
        "undivided-periods",
        `The periods are not divided by sex or age. ${preferred.problem} Move a period's break, or set periods.sample to none for totals alone.`,
      );
    return other ?? preferred;
  },
});

function trySample(asked: PeriodLayout["sample"], parts: readonly Population[], layout: PeriodLayout): DatedSamples {
  const chosen = parts.map((part) => choosePeriodSample(part, asked, layout.timing));
  if (!chosen.some(Boolean)) return NO_SAMPLES;
  const each = chosen.flatMap((sample, position) =>
    sample ? divideByPeriod(sample, at(parts, position), at(layout.parts, position), layout) : [],
  );
  const lacking = parts.find((_, position) => !chosen[position]);
  const problem = lacking
    ? `The group ${lacking.name} has no fish with a date and a sex or age.`
    : findProblem(each, parts, layout);
  if (problem) return { ...NO_SAMPLES, problem };
  return { each, describeWholeRun: each.every(({ suitsWholeRun }) => suitsWholeRun), problem };
}

function divideByPeriod(sample: PeriodSample, population: Population, season: SeasonPart, layout: PeriodLayout) {
  const { name, traits } = sample;
  const { fish, run, group, settings, findings } = population;
  const sets = samplesByName(fish);
  const set = sets[name] as FishSet;
  const usual = findWeighting(name, population);
  const usualBreaks = usual?.strata.kind === "ordered" && usual.strata.by === "date" ? usual.strata.breaks : undefined;
  const finer = season.strata.length === 1 && isWeighted(usual) ? (usualBreaks ?? []) : [];
  const catches = name === "samples" ? at(season.strata, 0).catches : catchesByDate(set);
  const weighting = weightByPeriod(
    season,
    { ...season.origin, name: `${group} ${name} by period` },
    layout,
    catches,
    finer,
  );

  const events = chooseEvents(settings.from, findings, traits).filter((event) => {
    const other = sets[event];
    return other && countKnown(other, traits) > 0;
  });
  const isChosenAnyway = name === "samples" ? events.length === 0 : events.includes(name);
  const isWeightedAlike =
    findDivisionFor(name, set, run)?.timing?.datedBy === layout.timing.datedBy &&
    (!usual || usual.strata.labels.length === 1 || usualBreaks !== undefined);
  const isOverruled = settings.weighting === "none" || (settings.from === "both" && events.length > 1);
  const reason = isWeighted(usual) && usualBreaks ? usual.reason : undefined;
  return {
    ...sample,
    weighting: { ...weighting, reason },
    suitsWholeRun: isChosenAnyway && isWeightedAlike && !isOverruled,
  };
}

function findProblem(
  each: DatedSamples["each"],
  parts: readonly Population[],
  { breaks }: PeriodLayout,
): string | null {
  const [sampled, sizes] = [zeros(breaks.length + 1), zeros(breaks.length + 1)];
  for (const [position, { name, traits, weighting }] of each.entries()) {
    const set = samplesByName(at(parts, position).fish)[name] as FishSet;
    const counts = countKnownByStratum(set, traits, weighting.strata) ?? [];
    if (!isMostlyPlaced(sum(counts), countKnown(set, traits)))
      return `Too many of ${SAMPLE_WORDS[name]} of known ${joinWords(traits)} have no date that places them in a period.`;
    for (const [stratum, period] of (weighting.origin.periods ?? []).entries()) {
      (sampled[period] as number) += at(counts, stratum + 1);
      (sizes[period] as number) += at(weighting.sizes.sizes, stratum);
    }
  }
  const period = sampled.findIndex((count, position) => at(sizes, position) > 0 && count < FEWEST_FISH);
  if (period < 0) return null;
  const { name, traits } = at(each, 0);
  const when = period === 0 ? `before ${formatDay(breaks[0] ?? 0)}` : `from ${formatDay(at(breaks, period - 1))}`;
  return `${breaks.length > 0 ? `The period ${when}` : "The season"} has fewer than two fish of known ${joinWords(traits)} among ${SAMPLE_WORDS[name]}.`;
}
