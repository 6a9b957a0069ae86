import { at } from "../../../src/common/lists.js";
import { collectNotes, type Notes, prefixed } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { EXACTLY_ONE } from "../../../src/stats/product.js";
import type { StudyData } from "../../../src/tally/role.js";
import { yearsIn } from "../../../src/tally/years.js";
import { INTERVAL_CONTROLS, intervalRule } from "../../common/assumptions.js";
import { type CompositionSettings, compositionSettings } from "../../common/composition-settings.js";
import { data } from "../../data/tables/index.js";
import { type Abundance, abundance } from "../../run/abundance/index.js";
import { describedFish, ofGear } from "../../selectivity/fit/described.js";
import { NEEDS_TRAITS, selectivity } from "../../selectivity/fit/index.js";
import { studyYears } from "../../selectivity/study-years.js";
import { sampleStrata } from "../../sources/given/index.js";
import { allowances } from "../../sources/two-events/estimate/allowances.js";
import { groups } from "../../sources/two-events/groups/index.js";
import { type SamplingBias, samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { chooseEvents } from "./choose-events.js";
import { compose, type GroupComposition } from "./compose.js";
import { reportedLengths } from "./length-at-age.js";
import { estimatedRun, givenRun } from "./run-size.js";
import type { Sampling } from "./sample.js";
import { compositionSection } from "./section.js";
import { createSelectivityWeights, FIT_TAKEN_AS_EXACT, isCorrected } from "./selectivity-weights.js";

export const composition = defineCell({
  name: "composition",
  title: "Age, sex and length",
  needs: NEEDS_TRAITS,
  inputs: {
    data,
    described: describedFish,
    abundance: optional(abundance),
    allowances: optional(allowances),
    samplingBias: optional(samplingBias),
    groups: optional(groups),
    sampleStrata: optional(sampleStrata),
    selectivity,
    reportedLengths: optional(reportedLengths),
    studyYears,
    settings: compositionSettings,
    intervalRule,
  },
  compute: (inputs, notes) => {
    const { described, abundance, sampleStrata, selectivity, reportedLengths, studyYears, settings, intervalRule } =
      inputs;
    const [year = null, otherYear] = studyYears;
    if (otherYear !== undefined) {
      notes.warn(
        `The fish are from ${joinFirstFew(studyYears)}, and are pooled without brood years. Choose one year with ${described.events ? "include: {year: …}" : "composition.year"} if they are different runs.`,
      );
    }
    const weighing = createSelectivityWeights(selectivity.internal, described);
    const { value: kept, variance } = inputs.allowances?.factor ?? EXACTLY_ONE;
    const commonError = { value: 1, variance: variance && variance / kept ** 2 };
    const skewedAs = abundance?.estimator === "chapman" && !("groups" in abundance) ? abundance.total : undefined;
    const context = {
      rule: intervalRule,
      commonError,
      skewedAs,
      year: otherYear === undefined ? year : null,
      reportedLengths,
    };
    const samplingOf = (
      fish: StudyData,
      own: CompositionSettings,
      estimate: Abundance | undefined,
      bias: SamplingBias | undefined,
      notes: Notes,
    ): Sampling => ({
      fish,
      settings: own,
      events: chooseEvents(own.from, bias, estimate?.internal.strata?.division.release, notes),
      run: estimate ? estimatedRun(estimate) : sampleStrata && givenRun(sampleStrata),
      groups: [],
      weighing,
      notes,
    });
    const groups = (inputs.groups?.internal ?? []).map(
      ({ group: { name, assumptions: own }, fish, estimate, bias }) => {
        const { from = settings.from, recaptures = settings.recaptures } = own.composition ?? {};
        return samplingOf(
          ofGear(fish, selectivity.internal.gear ?? null, collectNotes()),
          { ...settings, from, recaptures },
          estimate,
          bias,
          prefixed(notes, `In the group ${name}: `),
        );
      },
    );
    // Groups answer for the bias that the fish show when they are tested together.
    const bias = groups.length > 0 ? undefined : inputs.samplingBias;
    const whole = compose({ ...samplingOf(described, settings, abundance, bias, notes), groups }, context);
    const byGroup = (inputs.groups?.internal ?? []).map(({ group: { name } }, index): GroupComposition => {
      // The whole has given every note that these would.
      const { bySex, byAge, bySexAge } = compose({ ...at(groups, index), notes: collectNotes() }, context);
      return { name, bySex, byAge, bySexAge };
    });
    const isFitted =
      selectivity.internal.parameters.some(({ isFree }) => isFree) &&
      Object.values(whole.basis).some((basis) =>
        basis?.from.some((name) => isCorrected(selectivity.internal, described, name)),
      );
    if (isFitted) notes.warn(FIT_TAKEN_AS_EXACT);
    if (abundance) noteWideIntervals(whole.basis.sex?.n ?? whole.basis.age?.n ?? 0, abundance, notes);
    return {
      ...whole,
      byGroup,
      internal: { ...whole.internal, skewedAs, isFitted, isMarkingSelective: weighing.isMarkingSelective },
    };
  },
  section: (result, { settings }) =>
    compositionSection(
      result,
      result.byGroup,
      result.internal.isMarkingSelective ? { ...settings, recaptures: "twice" } : settings,
    ),
  controls: ({ data }) => {
    const { events, samples } = data?.internal ?? {};
    const hasOneYear = events !== undefined || yearsIn(samples ? [samples] : []).length < 2;
    const own = compositionSettings.controls.map((control) => ({
      ...control,
      advanced: hasOneYear && control.path === "composition.year",
    }));
    return [...own, ...INTERVAL_CONTROLS];
  },
});

// Where `npm run coverage` finds more than 97% of these intervals to hold the truth.
const [LARGE_SAMPLE, ROUGH_CV] = [0.15, 0.25];

function noteWideIntervals(sampled: number, { total, internal }: Abundance, notes: Notes): void {
  const share = sampled / total.value;
  if (share > LARGE_SAMPLE && share <= 1)
    notes.info(
      `The sample is ${formatPercent(share, 0)} of the run. The proportions take no credit for that, so their intervals are wider than they need be.`,
    );
  else if (internal.strata && (total.se ?? 0) > ROUGH_CV * total.value)
    notes.info(
      "The sizes of the strata are rough, and the intervals of proportions weighted by them tend to be wider than they need be.",
    );
}
