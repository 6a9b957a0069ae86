import { AnalysisError } from "../../../src/common/errors.js";
import { at, pick, totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import type { DateStratum, Days, Season } from "../../../src/methods/run/season.js";
import { overlap, selectStrata } from "../../../src/methods/run/season.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import type { LengthSummary } from "../../../src/read/length-summaries.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { daysLabel } from "../../common/names.js";
import { divisionsAsked, runSamples } from "../../run/adopted.js";
import { periods } from "../../run/periods/index.js";
import { periodRule } from "../../run/season/assumption.js";
import { fishOfAllDates } from "../../run/season/fish-of-all-dates.js";
import { keepGear } from "../../selectivity/fit/described-fish.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { testChanges } from "../engine/changes.js";
import { classTable } from "../engine/class-table.js";
import { datedFish, finestTraits, fishToTest } from "../engine/dated-fish.js";
import { measuredLengths, reportedLengthAtAge, reportedLengths } from "../engine/length-at-age.js";
import type { Sample, SampledFish } from "../engine/sample.js";
import { sampleOfStrata, weighFish } from "../engine/sample.js";
import { createSelectivityWeights, FIT_TAKEN_AS_EXACT, isCorrected } from "../engine/selectivity-weights.js";
import { shareAmongSpans } from "../engine/share-among-spans.js";
import { choosePeriodSample, hasDatedClasses } from "./choose-sample.js";
import type { PeriodClasses, PeriodComposition } from "./result.js";
import { periodCompositionSection } from "./section.js";

const [FEWEST_FISH, FEWEST_SOUND] = [2, 30];

export const periodComposition = defineCell({
  name: "periodComposition",
  title: "Composition by period",
  needs: "periods without groups, and fish with a date and a sex or age",
  isAlwaysPlaced: true,
  inputs: {
    periods,
    allDates: fishOfAllDates,
    selectivity,
    runSamples: optional(runSamples),
    reported: optional(reportedLengths),
    divisionsAsked,
    periodRule,
    alpha,
    intervalRule,
  },
  applies: ({ allDates, divisionsAsked, periodRule }) =>
    !divisionsAsked?.hasGroups &&
    periodRule?.sample !== "none" &&
    (!allDates || finestTraits(hasDatedClasses(allDates)) !== undefined),
  compute: (inputs, notes): PeriodComposition => {
    const { periods, selectivity, runSamples, reported = [], periodRule, intervalRule: rule } = inputs;
    const { season, timing, members, breaks } = periods.internal;
    const fish = keepGear(inputs.allDates, selectivity.internal.gear ?? null, collectNotes());
    const { name, traits } = choosePeriodSample(fish, periodRule.sample, timing, runSamples?.findings ?? [], notes);
    const sampled = samplesByName(fish)[name];
    const catches = sampled && name !== "samples" ? catchesByDate(sampled) : timing.catches;
    const weights = createSelectivityWeights(selectivity.internal, fish);
    const weighByStratum = (wanted: readonly Trait[], stratumNotes: Notes): SampledFish[][] => {
      const [dated, weigh] = [datedFish(sampled, wanted), weights.weightsFor(wanted, [name], stratumNotes)];
      if (!weigh) return season.strata.map(() => []);
      const noun = `fish of known ${joinWords(wanted)}`;
      return shareAmongSpans(dated, season.strata, catches, noun, stratumNotes).map((stratum) =>
        weighFish(stratum, name, weigh),
      );
    };

    const strata = weighByStratum(traits, notes);
    checkSampleSizes(season, strata, traits, notes);
    // A run that is not counted by day has already drawn a warning of the same break, under its periods.
    if (season.pieces.length > periods.internal.uncut.strata.length && timing.datedBy === "passage")
      notes.warn(
        "A period's break divides a stratum, so these samples are weighted otherwise than those of the whole run, and the season's totals differ. A boundary of the strata at each break would make them agree.",
      );
    if (selectivity.method !== null && isCorrected(selectivity.internal, fish, name)) notes.warn(FIT_TAKEN_AS_EXACT);
    const hasLengths = datedFish(sampled, ["age", "length"]).some(({ days }) => days);
    const measured = hasLengths ? weighByStratum(["age", "length"], collectNotes()) : [];

    const sampleFromStrata = (byStratum: readonly SampledFish[][], positions: readonly number[]): Sample =>
      sampleOfStrata(pick(byStratum, positions), selectStrata(season, positions));
    const describe = (label: string, positions: readonly number[]): { sample: Sample; classes: PeriodClasses } => {
      const sample = weights.reweighable(sampleFromStrata(strata, positions), traits, [name]);
      const withLengths = positions.filter((position) => measured[position]?.length);
      const lengthAtAge =
        withLengths.length > 0
          ? measuredLengths(sampleFromStrata(measured, withLengths), rule.confidence, ({ age }) => age)
          : reportedLengthAtAge(summariesWithin(reported, pick(season.strata, positions)), rule.confidence);
      return { sample, classes: { name: label, ...classTable(sample, strata.flat(), traits, rule), lengthAtAge } };
    };
    const each = periods.each.map((period, index) => describe(period.name, at(members, index)));
    const wholeSeason = describe("Season", members.flat());

    const inSeason = fishToTest(sampled, traits).filter(({ days }) =>
      season.strata.some((stratum) => days && overlap(stratum, days) > 0),
    );
    const starts = season.strata.map(({ first }) => first);
    const periodNames = periods.each.map((period) => period.name);
    return {
      from: name,
      each: each.map(({ classes }) => classes),
      season: wholeSeason.classes,
      changes: testChanges(inSeason, starts, periodNames, breaks, notes),
      internal: { each: each.map(({ sample }) => sample), season: wholeSeason.sample },
    };
  },
  section: (result, { alpha }) => periodCompositionSection(result, alpha),
});

function checkSampleSizes(
  season: Season,
  fish: readonly SampledFish[][],
  traits: readonly Trait[],
  notes: Notes,
): void {
  const withFewerThan = (least: number): DateStratum[] =>
    season.strata.filter((_, position) => totalCount(at(fish, position)) < least);
  const [unsampled, thin] = [withFewerThan(FEWEST_FISH), withFewerThan(FEWEST_SOUND)];
  if (unsampled.length > 0) {
    const mend = unsampled.every(({ isPredicted }) => isPredicted)
      ? "Those days are predicted: add the fish caught on them to their table, or"
      : "Move a boundary or a period's break, or";
    throw new AnalysisError(
      `${joinFirstFew(unsampled.map(daysLabel))} has fewer than ${FEWEST_FISH} fish of known ${joinWords(traits)}, so its fish cannot be divided. ${mend} set periods.sample to another sample, or to none for totals alone.`,
    );
  }
  if (thin.length > 0)
    notes.warn(
      `${joinFirstFew(thin.map(daysLabel))} has fewer than ${formatCount(FEWEST_SOUND)} fish of known ${joinWords(traits)}, so its composition is rough.`,
    );
}

/** A printed summary cannot be divided, so it goes to the stratum that holds its middle day. */
function summariesWithin(summaries: readonly LengthSummary[], strata: readonly Days[]): LengthSummary[] {
  return summaries.filter(({ days }) => {
    const middle = days ? (days.first + days.last) / 2 : Number.NaN;
    return strata.some(({ first, last }) => first <= middle && middle < last + 1);
  });
}
