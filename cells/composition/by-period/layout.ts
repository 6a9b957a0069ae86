import { ifComputable } from "../../../src/common/errors.js";
import { collectNotes } from "../../../src/common/notes.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { Days } from "../../../src/methods/run/season.js";
import { coveringSpan } from "../../../src/tally/spans.js";
import type { Timing } from "../../common/run-estimate.js";
import { runEstimate } from "../../run/adopted.js";
import { predictionSettings } from "../../run/prediction/assumption.js";
import type { PeriodRule } from "../../run/season/assumption.js";
import { periodRule } from "../../run/season/assumption.js";
import type { SeasonPart } from "../../run/season/estimated.js";
import { isTimed, layOutSeason } from "../../run/season/estimated.js";

/** The days of the estimate, and where the periods divide them. */
export interface PeriodLayout {
  readonly breaks: readonly number[];
  readonly sample: Exclude<PeriodRule["sample"], "none">;
  readonly timing: Timing;
  readonly days: Days;
  /** The season of an undivided run, or of each group. */
  readonly parts: readonly SeasonPart[];
}

const periodsAsked = defineNode({
  name: "periods that divide the samples",
  inputs: { periodRule, prediction: predictionSettings },
  compute: ({ periodRule: { breaks = [], names, sample, sizes }, prediction }) =>
    sample !== "none" && (breaks.length > 0 || (sample !== "auto" && (names ?? prediction)))
      ? { breaks, sample, sizes }
      : null,
});

/** The layout is null without periods. It is null too if they fail, since the whole run can be described even so. */
export const periodLayout = defineNode({
  name: "layout of the periods",
  inputs: { asked: periodsAsked, run: optional(runEstimate) },
  compute: ({ asked, run }): PeriodLayout | null => {
    const season = asked && run && isTimed(run) && ifComputable(() => layOutSeason(run, asked.sizes, collectNotes()));
    const days = season && coveringSpan(season.strata);
    return season && days
      ? { breaks: asked.breaks, sample: asked.sample, timing: season.timing, days, parts: season.parts }
      : null;
  },
});
