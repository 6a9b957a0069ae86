import { at } from "../../../src/common/lists.js";
import { memoise } from "../../../src/common/memoise.js";
import type { Notes } from "../../../src/common/notes.js";
import { collectNotes, prefixed } from "../../../src/common/notes.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import { countKnown } from "../../../src/tally/sampled-by-stratum.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { alpha } from "../../common/assumptions.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { compositionSettings } from "../../common/composition-settings.js";
import type { RunPart } from "../../common/run-estimate.js";
import type { SelectivityFinding } from "../../common/run-source.js";
import { runEstimate, runSamples, samplesChecked } from "../../run/adopted.js";
import { correctedGear } from "../../selectivity/fit/assumption.js";
import { describedFish, keepGear } from "../../selectivity/fit/described-fish.js";
import { chooseEvents } from "../engine/choose-events.js";
import type { SelectivityWeights } from "../engine/selectivity-weights.js";
import { mergesTallies } from "./merging.js";
import { findWeighting } from "./weighting/find.js";
import type { Unweighted, Weighting, WeightingContext } from "./weighting/weighting.js";

/** The fish of the whole run or of one group, with what is known of them and assumed for them. */
export interface Population extends WeightingContext {
  readonly settings: CompositionSettings;
  readonly findings: readonly SelectivityFinding[];
  /** The name of the group, or null for the whole run. */
  readonly name: string | null;
  readonly isMerged: boolean;
}

export interface Populations {
  readonly whole: Population;
  readonly groups: readonly Population[];
}

export const populations = defineNode({
  name: "fish to be described",
  inputs: {
    fish: describedFish,
    run: optional(runEstimate),
    runSamples: optional(runSamples),
    samplesChecked,
    gear: correctedGear,
    settings: compositionSettings,
    alpha,
    isMerged: mergesTallies,
  },
  compute: ({ fish, run, runSamples, gear, settings, alpha, isMerged }): Populations => {
    const groups = (runSamples?.groups ?? []).map((samples, group): Population => {
      const part = at(run?.groups ?? [], group);
      const { from = settings.from, recaptures = settings.recaptures } = samples.settings;
      return {
        name: part.name,
        fish: keepGear(samples.fish, gear, collectNotes()),
        settings: { ...settings, from, recaptures },
        findings: applyFindings(samples.findings, part, settings),
        run: part,
        group,
        alpha,
        isMerged,
      };
    });
    // Groups answer for the bias that the fish show when they are tested together.
    const findings = groups.length > 0 ? [] : applyFindings(runSamples?.findings ?? [], run, settings);
    return { whole: { name: null, fish, settings, findings, run, group: null, alpha, isMerged }, groups };
  },
});

/** An event that is even within each stratum is an even sample of the run only if it is weighted by stratum. */
function applyFindings(
  findings: readonly SelectivityFinding[],
  run: RunPart | undefined,
  { weighting }: CompositionSettings,
): SelectivityFinding[] {
  const isWeighted = weighting !== "none" && run?.divisions.some(({ strata }) => strata.labels.length > 1);
  return findings.map((finding) => (isWeighted ? finding : (finding.ifPooled ?? finding)));
}

/** Lists the groups or, where there are none, the whole run. */
export function listParts({ whole, groups }: Populations): readonly Population[] {
  return groups.length > 0 ? groups : [whole];
}

/** A population, and the rules by which a sample of it is chosen. */
export interface Sampling extends Population {
  /** Gives the events that the notebook, the tests or the periods choose for a composition by the traits. */
  eventsFor(traits: readonly Trait[]): readonly SampleName[];
  weightingFor(name: SampleName): Weighting | Unweighted | undefined;
  readonly weights: SelectivityWeights;
  readonly notes: Notes;
}

/** One sample of a population that is divided by period. */
export interface DatedSample {
  readonly name: SampleName;
  readonly weighting: Weighting;
  /** Whether the sample serves for every trait, and not only for those that it would be chosen for anyway. */
  readonly isExclusive?: boolean;
}

/** Makes the rules by which samples of a population are chosen and weighted. */
export function createSampling(
  population: Population,
  weights: SelectivityWeights,
  notes: Notes,
  dated?: DatedSample,
): Sampling {
  const { name, settings, findings } = population;
  return {
    ...population,
    weights,
    notes: name === null ? notes : prefixed(notes, `In the group ${name}: `),
    eventsFor(traits) {
      const events = chooseEvents(settings.from, findings, traits);
      const set = dated && samplesByName(population.fish)[dated.name];
      const isServed = set && (dated.isExclusive || events.includes(dated.name)) && countKnown(set, traits) > 0;
      return isServed ? [dated.name] : events;
    },
    weightingFor: memoise((sample: SampleName) =>
      sample === dated?.name ? dated.weighting : findWeighting(sample, population),
    ),
  };
}
