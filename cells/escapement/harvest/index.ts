import { AnalysisError } from "../../../src/common/errors.js";
import { at, positionsWhere, sumOf, totalCount } from "../../../src/common/lists.js";
import { joinWords, normaliseName, suggest } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type Block, phrase, prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { type KnownEstimate, withoutError } from "../../../src/stats/estimate.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { type Change, changeBlocks, testChanges } from "../../composition/by-period/changes.js";
import { FISH_LABELS, sideBySide } from "../../composition/by-period/class-blocks.js";
import { type ClassTable, classTable, sampleOf } from "../../composition/by-period/class-table.js";
import { datedFish, finestTraits, fishToTest } from "../../composition/by-period/dated-fish.js";
import { shareEntries } from "../../composition/by-period/section.js";
import { shareOut } from "../../composition/by-period/share-out.js";
import type { SampledFish } from "../../composition/whole-run/sample.js";
import { include } from "../../data/tables/include.js";
import { defineSideTable, readSideFish } from "../../data/tables/side-tables.js";
import { periods } from "../../run/periods/index.js";
import { harvestSettings } from "./assumption.js";
import { warnOfFishNotInRun, warnOfOtherSeasons } from "./doubts.js";

export const harvestSample = defineSideTable("harvest", readSideFish);

export interface Harvested extends ClassTable {
  readonly name: string;
  readonly total: KnownEstimate;
  /** The fish sampled. */
  readonly n: number;
}

export interface Harvest {
  /** Empty if the harvest is given only for the season. */
  readonly each: readonly Harvested[];
  readonly season: Harvested;
  readonly changes: readonly Change[];
  /** The sample of each period's harvest, or of the season's. */
  readonly internal: readonly (readonly SampledFish[])[];
}

const NO_CLASSES = { n: 0, bySexAge: [], byAge: [], bySex: [] };
// Far enough from any season that a period can be open at one end.
const ALL_TIME = { first: -1e6, last: 1e6 };

export const harvest = defineCell({
  name: "harvest",
  title: "Harvest",
  needs: "a number of fish under harvest",
  isAlwaysPlaced: true,
  inputs: {
    taken: harvestSettings,
    periods: optional(periods),
    sample: optional(harvestSample),
    include,
    alpha,
    intervalRule,
  },
  applies: ({ taken }) => taken !== undefined,
  compute: ({ taken = [], periods, sample, include, intervalRule: rule }, notes): Harvest => {
    const isByPeriod = taken.some(({ period }) => period !== undefined);
    const names = isByPeriod ? (periods?.each.map(({ name }) => name) ?? []) : ["Season"];
    const parts = isByPeriod ? inOrderOf(names, taken) : taken;
    const breaks = isByPeriod ? (periods?.internal.breaks ?? []) : [];
    if (parts.some(({ value, se }) => value > 0 && se === undefined))
      notes.info("A harvest without an SE is taken as counted exactly.");

    const traits = finestTraits((wanted) => datedFish(sample, wanted).length > 0);
    if (sample && !traits) notes.warn("data.harvest has no fish of known sex or age, so the harvest is not divided.");
    const fish = traits ? datedFish(sample, traits) : [];
    if (parts.some(({ value }) => value > 0)) warnOfFishNotInRun(include, sample, notes);
    warnOfOtherSeasons(
      [...fish.flatMap(({ days }) => days ?? []), ...(periods?.internal.season.stretches ?? [])],
      notes,
    );
    const spans = [ALL_TIME.first, ...breaks].map((first, p) => ({ first, last: (breaks[p] ?? ALL_TIME.last) - 1 }));
    const strata = (breaks.length > 0 ? shareOut(fish, spans, [], "harvested fish", notes) : [fish]).map((own) =>
      own.map((one) => ({ ...one, weight: 1 })),
    );
    const bare = names.filter((_, p) => at(parts, p).value > 0 && totalCount(at(strata, p)) < 2);
    if (traits && bare.length > 0)
      throw new AnalysisError(
        `data.harvest has fewer than two fish of known ${joinWords(traits)} in ${joinWords(bare)}, so that harvest cannot be divided. Add samples, or give one harvest for the season.`,
      );

    const describe = (name: string, positions: readonly number[]): Harvested => {
      const fished = positions.filter((p) => at(parts, p).value > 0);
      const own = fished.map((p) => at(parts, p));
      const [value, variance] = [sumOf(own, (part) => part.value), sumOf(own, ({ se = 0 }) => se ** 2)];
      const sizes = {
        sizes: own.map((part) => part.value),
        covariance: own.map(({ se = 0 }, i) => own.map((_, k) => (i === k ? se ** 2 : 0))),
      };
      return {
        name,
        total: variance > 0 ? totalEstimate({ value, variance }, rule) : withoutError(value),
        ...(traits && value > 0
          ? classTable(
              sampleOf(
                fished.map((p) => at(strata, p)),
                sizes,
              ),
              fish,
              traits,
              rule,
            )
          : NO_CLASSES),
      };
    };
    return {
      internal: strata,
      each: isByPeriod ? names.map((name, p) => describe(name, [p])) : [],
      season: describe(
        "Season",
        positionsWhere(names, () => true),
      ),
      changes: testChanges(
        traits ? fishToTest(sample, traits) : [],
        periods?.internal.season.stretches.slice(1).map(({ first }) => first) ?? [],
        names,
        breaks,
        notes,
      ),
    };
  },
  section: (result, { alpha }) => section(result, alpha),
  controls: () => harvestSettings.controls.map((control) => ({ ...control, required: true })),
});

function inOrderOf<Part extends { readonly period?: string | undefined }>(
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
    const found = parts.find(({ period = "" }) => normaliseName(period) === normaliseName(name));
    if (found) return found;
    throw new AnalysisError(
      `harvest has nothing for the period "${name}". Add it, with a value of 0 if no fish was taken.`,
    );
  });
}

function section({ each, season, changes }: Harvest, alpha: number): Block[] {
  const parts =
    each.length > 1
      ? each.flatMap(({ name, total }, p) => phrase` ${name}: ${live(`harvest.each.${p}.total`, total)}.`)
      : [];
  const lead = prose`The harvest is given as ${live("harvest.season.total", season.total)} fish.${parts}`;
  if (season.n === 0) return [lead];
  return [
    lead,
    sideBySide(
      "The harvest by sex and age.",
      [...(each.length > 1 ? each.filter(({ n }) => n > 0) : []), season],
      FISH_LABELS,
      shareEntries,
    ),
    ...changeBlocks(changes, alpha, {
      changed: "so the harvest by class is right only if it was sampled in proportion through that period",
      steady: "so pooling the harvest's samples should do no harm",
    }),
  ];
}
