import { AnalysisError } from "../../../src/common/errors.js";
import { at, pick, totalCount } from "../../../src/common/lists.js";
import { joinWords, normaliseName, suggest } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { independentSizes, sumSizes } from "../../../src/methods/run/stratum-sizes.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { withoutError } from "../../../src/stats/estimate.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { finitePopulation } from "../../common/composition-settings.js";
import { harvestSettings } from "../../common/harvest-settings.js";
import { testChanges } from "../../composition/engine/changes.js";
import { NO_CLASSES, tabulateSample } from "../../composition/engine/class-table.js";
import { datedFish, finestTraits, fishToTest } from "../../composition/engine/dated-fish.js";
import type { Sample } from "../../composition/engine/sample.js";
import { sampleOfStrata, weighEvenly, withFinitePopulation } from "../../composition/engine/sample.js";
import { include } from "../../data/tables/include.js";
import { defineSideTable, readSideFish } from "../../data/tables/side-tables.js";
import { periods } from "../../run/periods/index.js";
import type { Harvest, Harvested } from "./result.js";
import { harvestSection } from "./section.js";
import { shareAmongSpans } from "./share-among-spans.js";
import { warnOfFishNotInRun, warnOfOtherSeasons } from "./warnings.js";

export const harvestSample = defineSideTable("harvest", readSideFish);

// These days are far enough from any season that a period can be open at one end.
const ALL_TIME = { first: -1e6, last: 1e6 };

export const harvest = defineCell({
  name: "harvest",
  title: "Harvest",
  needs: "a number of fish under harvest",
  isAlwaysPlaced: true,
  inputs: {
    settings: harvestSettings,
    periods: optional(periods),
    sample: optional(harvestSample),
    include,
    finitePopulation,
    alpha,
    intervalRule,
  },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings = [], periods, sample, include, finitePopulation, intervalRule: rule }, notes): Harvest => {
    const isByPeriod = settings.some(({ period }) => period !== undefined);
    const names = isByPeriod ? (periods?.each.map(({ name }) => name) ?? []) : ["Season"];
    const parts = isByPeriod ? orderByPeriod(names, settings) : settings;
    const breaks = isByPeriod ? (periods?.internal.breaks ?? []) : [];
    if (parts.some(({ value, se }) => value > 0 && se === undefined))
      notes.info("A harvest without an SE is taken as counted exactly.");

    const traits = finestTraits((wanted) => datedFish(sample, wanted).length > 0);
    if (sample && !traits)
      notes.warn("undivided-harvest", "data.harvest has no fish of known sex or age, so the harvest is not divided.");
    const fish = traits ? datedFish(sample, traits) : [];
    if (parts.some(({ value }) => value > 0)) warnOfFishNotInRun(include, sample, notes);
    warnOfOtherSeasons([...fish.flatMap(({ days }) => days ?? []), ...(periods?.internal.season.strata ?? [])], notes);
    const spans = [ALL_TIME.first, ...breaks].map((first, index) => ({
      first,
      last: (breaks[index] ?? ALL_TIME.last) - 1,
    }));
    const strata = (breaks.length > 0 ? shareAmongSpans(fish, spans, notes) : [fish]).map(weighEvenly);
    const unsampled = names.filter((_, index) => at(parts, index).value > 0 && totalCount(at(strata, index)) < 2);
    if (traits && unsampled.length > 0)
      throw new AnalysisError(
        `data.harvest has fewer than two fish of known ${joinWords(traits)} in ${joinWords(unsampled)}, so that harvest cannot be divided. Add samples, or give one harvest for the season.`,
      );

    const describe = (
      name: string,
      positions: readonly number[],
    ): { sample: Sample | undefined; harvested: Harvested } => {
      const fished = positions.filter((position) => at(parts, position).value > 0);
      const sizes = independentSizes(pick(parts, fished));
      const moments = sumSizes(sizes);
      const total = moments.variance > 0 ? totalEstimate(moments, rule) : withoutError(moments.value);
      if (!traits || fished.length === 0) return { sample: undefined, harvested: { name, total, n: 0, ...NO_CLASSES } };
      const sample = sampleOfStrata(pick(strata, fished), withFinitePopulation(sizes, finitePopulation));
      return { sample, harvested: { name, total, ...tabulateSample(sample, fish, traits, rule) } };
    };
    const each = isByPeriod ? names.map((name, index) => describe(name, [index])) : [];
    const season = describe("Season", [...names.keys()]);
    const starts = periods?.internal.season.strata.slice(1).map(({ first }) => first) ?? [];
    return {
      each: each.map(({ harvested }) => harvested),
      season: season.harvested,
      changes: testChanges(traits ? fishToTest(sample, traits) : [], starts, names, breaks, notes),
      internal: { each: each.map(({ sample }) => sample), season: season.sample },
    };
  },
  section: (result, { alpha }) => harvestSection(result, alpha),
  controls: () => harvestSettings.controls.map((control) => ({ ...control, required: true })),
});

function orderByPeriod<Part extends { readonly period?: string | undefined }>(
  names: readonly string[],
  parts: readonly Part[],
): Part[] {
  const stray = parts.find(
    ({ period = "" }) => !names.some((name) => normaliseName(name) === normaliseName(period)),
  )?.period;
  if (stray !== undefined)
    throw new AnalysisError(
      `harvest names the period "${stray}", which periods does not have. ${suggest(stray, names)}`,
    );
  return names.map((name) => {
    const part = parts.find(({ period = "" }) => normaliseName(period) === normaliseName(name));
    if (part) return part;
    throw new AnalysisError(
      `harvest has nothing for the period "${name}". Add it, with a value of 0 if no fish was taken.`,
    );
  });
}
