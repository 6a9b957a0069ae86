import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { yearsIn } from "../../../src/tally/years.js";
import { INTERVAL_CONTROLS } from "../../common/assumptions.js";
import { compositionSettings } from "../../common/composition-settings.js";
import type { RunEstimate } from "../../common/run-estimate.js";
import { data } from "../../data/tables/index.js";
import { runEstimate } from "../../run/adopted.js";
import { NEEDS_TRAITS } from "../../selectivity/fit/index.js";
import { reportedLengths } from "../engine/length-at-age.js";
import { describeRun, runClasses } from "./describe.js";
import { compositionPlan } from "./plan.js";
import type { Composition } from "./result.js";
import { compositionSection } from "./section.js";
import { runShareOptions } from "./share-options.js";

export const composition = defineCell({
  name: "composition",
  title: "Age, sex and length",
  needs: NEEDS_TRAITS,
  inputs: {
    data,
    reportedLengths: optional(reportedLengths),
    plan: compositionPlan,
    classes: runClasses,
    run: optional(runEstimate),
    settings: compositionSettings,
    options: runShareOptions,
  },
  compute: ({ plan, classes, run, reportedLengths, settings, options }, notes): Composition => {
    if (plan.ageLength && reportedLengths)
      notes.info("data.lengthAtAge is not used, since the tables give each fish's age and length.");
    if (plan.isFitted && options.fit?.omission) notes.warn("unsized-shares", options.fit.omission);
    const described = describeRun(plan, classes, options, reportedLengths ?? []);
    const sampled = settings.finitePopulation === "auto" ? (plan.basis.sex?.n ?? plan.basis.age?.n ?? 0) : 0;
    if (run && !run.isGiven) noteWideIntervals(sampled, run, notes);
    return { ...described, internal: plan };
  },
  section: (result, { settings }) =>
    compositionSection(result, result.internal.isMarkingSelective ? { ...settings, recaptures: "twice" } : settings),
  controls: ({ data }) => {
    const { events, samples } = data?.internal ?? {};
    const hasOneYear = events !== undefined || yearsIn(samples ? [samples] : []).length < 2;
    const fields = compositionSettings.controls.map((control) => ({
      ...control,
      advanced: SELDOM_CHANGED.includes(control.path) || (hasOneYear && control.path === "composition.year"),
    }));
    return [...fields, ...INTERVAL_CONTROLS];
  },
});

const SELDOM_CHANGED = ["recaptures", "ageKey", "finitePopulation", "bin"].map((key) => `composition.${key}`);

// Beyond these limits, `npm run coverage` finds that more than 97% of the intervals hold the truth.
const [LARGE_SAMPLE, ROUGH_CV] = [0.15, 0.25];

function noteWideIntervals(sampled: number, { total, divisions }: RunEstimate, notes: Notes): void {
  const share = sampled / total.value;
  if (share > LARGE_SAMPLE && share <= 1)
    notes.info(
      `The sample is ${formatPercent(share, 0)} of the run. The proportions take no credit for that, so their intervals are wider than they need be. The finite population correction would narrow them.`,
    );
  else if (
    divisions.some(({ strata, shares }) => strata.kind !== "single" && !shares) &&
    (total.se ?? 0) > ROUGH_CV * total.value
  )
    notes.info(
      "The sizes of the strata are rough, and the intervals of proportions weighted by them tend to be wider than they need be.",
    );
}
