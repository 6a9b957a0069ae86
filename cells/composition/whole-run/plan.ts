import { at } from "../../../src/common/lists.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { harvestSettings } from "../../common/harvest-settings.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { studyYears } from "../../selectivity/study-years.js";
import { datedSamples } from "../by-period/dated-samples.js";
import type { TraitSamples } from "../engine/run-sample.js";
import { createSelectivityWeights, isCorrected } from "../engine/selectivity-weights.js";
import type { KeyedSamples } from "./apply-keys.js";
import { applyKeys } from "./apply-keys.js";
import type { Bases } from "./basis.js";
import { describeBases } from "./basis.js";
import type { KeyChoice } from "./choose-keys.js";
import { chooseKeys } from "./choose-keys.js";
import { chooseTraitSamples } from "./choose-sample.js";
import { withoutIdleLengths } from "./idle-lengths.js";
import { mixesAgeNotations, noteSamples } from "./notes.js";
import { createSampling, populations } from "./populations.js";

/** The samples that describe the sexes and ages of the run, or of one group. */
export interface SexAgeSamples extends Pick<TraitSamples, "sex" | "age" | "sexAge"> {
  /** Whether European ages and plain years are mixed, so that all are given as total ages. */
  readonly hasMixedAges: boolean;
}

/** Every choice behind the composition. Draws keep these choices, and vary only the counts, weights and sizes. */
export interface CompositionPlan extends SexAgeSamples, KeyedSamples {
  readonly groups: readonly (SexAgeSamples & { readonly name: string })[];
  readonly basis: Bases;
  readonly keys: KeyChoice;
  /** The year is null unless all the fish are from one. */
  readonly year: number | null;
  /** The weighting that was applied to some sample. */
  readonly weightedBy: readonly ("stratum" | "group")[];
  /** Whether a fitted selectivity weights any of the samples. */
  readonly isFitted: boolean;
  readonly isMarkingSelective: boolean;
}

const hasHarvest = defineNode({
  name: "whether there is a harvest",
  inputs: { harvest: harvestSettings },
  compute: ({ harvest }) => harvest !== undefined,
});

export const compositionPlan = defineNode({
  name: "composition plan",
  inputs: { populations, dated: datedSamples, selectivity, studyYears, hasHarvest },
  compute: (
    { populations, dated, selectivity: { internal: selectivity }, studyYears, hasHarvest },
    notes,
  ): CompositionPlan => {
    const { fish, settings, isMerged } = populations.whole;
    if (studyYears.length > 1) {
      notes.warn(
        "several-years",
        `The fish are from ${joinFirstFew(studyYears)}, and are pooled without brood years. Choose one year with ${fish.events ? "include: {year: …}" : "composition.year"} if they are different runs.`,
      );
    }
    const weights = createSelectivityWeights(selectivity, fish);
    const byPeriod = dated.describeWholeRun ? dated.each : [];
    const groups = populations.groups.map((group, position) =>
      createSampling(group, weights, notes, byPeriod[position]),
    );
    const whole = createSampling(populations.whole, weights, notes, groups.length > 0 ? undefined : byPeriod[0]);
    const { ofRun: sampled, byGroup } = chooseTraitSamples(whole, groups);
    const used = Object.values(sampled).filter((sample) => sample !== undefined);

    // A published report prints margins, and expands each as it stands. That is kept, unless more is built on them.
    const hasMargins = used.some(({ from }) => from.some((name) => samplesByName(fish)[name]?.margins.length !== 1));
    const keys = chooseKeys(sampled, settings, hasMargins && !hasHarvest && dated.each.length === 0);
    const condense = (samples: TraitSamples): TraitSamples => (isMerged ? withoutIdleLengths(samples, keys) : samples);
    const ofRun = condense(sampled);
    const basis = describeBases(ofRun);
    noteSamples(ofRun, basis, keys, notes);
    return {
      ...applyKeys(ofRun, keys),
      hasMixedAges: mixesAgeNotations(ofRun.age),
      groups: byGroup.map((samples, position) => {
        const { sex, age, sexAge } = applyKeys(condense(samples), keys);
        return {
          name: at(groups, position).name ?? "",
          sex,
          age,
          sexAge,
          hasMixedAges: mixesAgeNotations(samples.age),
        };
      }),
      basis,
      keys,
      year: studyYears.length === 1 ? at(studyYears, 0) : null,
      weightedBy: [
        ...(used.some(({ groups }) => groups.flat().some(({ strata }) => strata.length > 1))
          ? ["stratum" as const]
          : []),
        ...(used.some(({ origins }) => origins.some(({ group }) => group !== null)) ? ["group" as const] : []),
      ],
      isFitted:
        selectivity.parameters.some(({ isFree }) => isFree) &&
        used.some(({ from }) => from.some((name) => isCorrected(selectivity, fish, name))),
      isMarkingSelective: weights.isMarkingSelective,
    };
  },
});
