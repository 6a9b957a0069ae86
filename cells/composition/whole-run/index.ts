import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { EXACTLY_ONE } from "../../../src/stats/product.js";
import { yearsIn } from "../../../src/tally/years.js";
import { INTERVAL_CONTROLS, intervalRule } from "../../common/assumptions.js";
import { compositionSettings } from "../../common/composition-settings.js";
import type { RunEstimate } from "../../common/run-estimate.js";
import { data } from "../../data/tables/index.js";
import { runEstimate } from "../../run/adopted.js";
import { NEEDS_TRAITS } from "../../selectivity/fit/index.js";
import { reportedLengths } from "../engine/length-at-age.js";
import { FIT_TAKEN_AS_EXACT } from "../engine/selectivity-weights.js";
import { describeRun } from "./describe.js";
import { compositionPlan } from "./plan.js";
import type { Composition } from "./result.js";
import { compositionSection } from "./section.js";

export const composition = defineCell({
  name: "composition",
  title: "Age, sex and length",
  needs: NEEDS_TRAITS,
  inputs: {
    data,
    reportedLengths: optional(reportedLengths),
    plan: compositionPlan,
    run: optional(runEstimate),
    settings: compositionSettings,
    intervalRule,
  },
  compute: ({ plan, run, reportedLengths, intervalRule: rule }, notes): Composition => {
    if (plan.ageLength && reportedLengths)
      notes.info("data.lengthAtAge is not used, since the tables give each fish's age and length.");
    if (plan.isFitted) notes.warn(FIT_TAKEN_AS_EXACT);
    const options = {
      rule,
      hasAbundance: run !== undefined,
      commonError: run?.commonError ?? EXACTLY_ONE,
      skewedAs: run?.isSkewInherited ? run.total : undefined,
    };
    const described = describeRun(plan, options, reportedLengths ?? []);
    if (run && !run.isGiven) noteWideIntervals(described.basis.sex?.n ?? described.basis.age?.n ?? 0, run, notes);
    return { ...described, internal: plan };
  },
  section: (result, { settings }) =>
    compositionSection(result, result.internal.isMarkingSelective ? { ...settings, recaptures: "twice" } : settings),
  controls: ({ data }) => {
    const { events, samples } = data?.internal ?? {};
    const hasOneYear = events !== undefined || yearsIn(samples ? [samples] : []).length < 2;
    const fields = compositionSettings.controls.map((control) => ({
      ...control,
      advanced: hasOneYear && control.path === "composition.year",
    }));
    return [...fields, ...INTERVAL_CONTROLS];
  },
});

// Beyond these limits, `npm run coverage` finds that more than 97% of the intervals hold the truth.
const [LARGE_SAMPLE, ROUGH_CV] = [0.15, 0.25];

function noteWideIntervals(sampled: number, { total, divisions }: RunEstimate, notes: Notes): void {
  const share = sampled / total.value;
  if (share > LARGE_SAMPLE && share <= 1)
    notes.info(
      `The sample is ${formatPercent(share, 0)} of the run. The proportions take no credit for that, so their intervals are wider than they need be.`,
    );
  else if (divisions.some(({ strata }) => strata.kind !== "single") && (total.se ?? 0) > ROUGH_CV * total.value)
    notes.info(
      "The sizes of the strata are rough, and the intervals of proportions weighted by them tend to be wider than they need be.",
    );
}
