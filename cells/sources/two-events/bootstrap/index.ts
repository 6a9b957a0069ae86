import { at } from "../../../../src/common/lists.js";
import { type Notes, prefixed } from "../../../../src/common/notes.js";
import { formatPercent } from "../../../../src/common/numbers.js";
import { defineNode, defineSlow, optional } from "../../../../src/graph/node.js";
import { valueIn } from "../../../../src/graph/snapshot.js";
import type { BootstrapPlan } from "../../../../src/methods/two-events/bootstrap.js";
import { methodFor } from "../../../../src/methods/two-events/darroch/fit.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { deriveSeed } from "../../../../src/stats/random.js";
import { hasHeavyTail } from "../../../../src/stats/resampling.js";
import { intervalRule, seed } from "../../../common/assumptions.js";
import { bootstrapSettings, DEFAULT_BOOTSTRAP_DRAWS } from "../../../common/switches/bootstrap.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { type MarkingStudy, markingStudy } from "../darroch/marking-study.js";
import { allowances } from "../estimate/allowances.js";
import { groupRuns } from "../groups/runs.js";
import type { BootstrapResult, NamedStudy } from "./result.js";
import { bootstrapSection, isStratified } from "./section.js";
import { bootstrapTask } from "./task.js";

const studies = defineNode({
  name: "studies to resample",
  inputs: { settings: bootstrapSettings, whole: markingStudy, runs: optional(groupRuns) },
  applies: ({ settings }) => Boolean(settings),
  compute: ({ whole, runs = [] }): NamedStudy[] => [
    { ...whole, group: null, isShared: false },
    ...runs.flatMap(({ group, snapshot, isShared }) => {
      const study = valueIn(snapshot, markingStudy);
      return study ? { ...study, group: group.name, isShared } : [];
    }),
  ],
});

const plans = defineNode({
  name: "resampling plans",
  inputs: { studies, settings: bootstrapSettings, seed, intervalRule },
  compute: ({ studies, settings, seed, intervalRule: { confidence } }): BootstrapPlan[] =>
    studies.map(({ table, model }, index) => ({
      table,
      model,
      confidence,
      draws: settings?.draws ?? DEFAULT_BOOTSTRAP_DRAWS[methodFor(table.released.length, table.unmarked.length, model)],
      seed: deriveSeed(seed, index),
    })),
});

export const bootstrap = defineCell({
  name: "bootstrap",
  title: "Bootstrap",
  needs: `bootstrap: true, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: {
    settings: bootstrapSettings,
    studies,
    plans,
    answers: defineSlow(bootstrapTask, plans),
    allowances,
    intervalRule,
  },
  compute: ({ studies, plans, answers, allowances, intervalRule: { confidence } }, notes): BootstrapResult => {
    const each = answers.map((answer, index) => ({ draws: at(plans, index).draws, ...answer }));
    for (const [index, study] of studies.entries()) {
      const lead = study.group === null ? "With all groups together: " : `In the group ${study.group}: `;
      const studyNotes = studies.length > 1 ? prefixed(notes, lead) : notes;
      warnOfUnsoundDraws(at(each, index), study, confidence, studyNotes);
    }
    if (allowances.each.length > 0) notes.info("These estimates are before the allowances, and leave out their error.");
    if (studies.some(({ hasUncertain }) => hasUncertain))
      notes.info(
        "Recaptures of unknown release are resampled as they were shared out, so that doubt is in no SE here.",
      );
    if (studies.some(({ isShared }) => isShared))
      notes.info("Each group's unmeasured fish are resampled as they were shared out, so that doubt is in no SE here.");
    return {
      ...at(each, 0),
      groups: each.slice(1).map((answer, index) => ({ name: at(studies, index + 1).group ?? "", ...answer })),
    };
  },
  section: (result, { studies, intervalRule }) => bootstrapSection(result, studies, intervalRule.confidence),
  controls: () => [
    ...bootstrapSettings.keyControls,
    ...seed.controls.map((control) => ({ ...control, advanced: true })),
  ],
});

function warnOfUnsoundDraws(
  { chapman, darroch, draws }: Omit<BootstrapResult, "groups">,
  study: MarkingStudy,
  confidence: number,
  notes: Notes,
): void {
  // Lost draws lie in the tails, so an interval is spoilt once they are as many as one tail holds.
  const isSpoilt = (failed: number): boolean => failed / draws > (1 - confidence) / 2;
  if (chapman.value === null)
    notes.warn("nothing-to-resample", "There are no recaptures, so there is nothing to resample.");
  else if (isSpoilt(chapman.failed))
    notes.warn(
      "draws-without-recaptures",
      `${formatPercent(chapman.failed / draws)} of the draws have no recapture. They would give the highest estimates, so the bootstrap's upper limit is too low. Quote Chapman's own interval.`,
    );
  if (!isStratified(study) || chapman.value === null) return;
  if (darroch.value === null)
    notes.info("Darroch's estimate is not admissible, so its draws are counted and not summarised.");
  else if (isSpoilt(darroch.failed))
    notes.warn(
      "draws-without-darroch",
      `${formatPercent(darroch.failed / draws)} of the draws have no Darroch estimate, so its bootstrap describes only the better-behaved ones. These strata are near the limit of what the recaptures support: try pooling.`,
    );
  if (hasHeavyTail(darroch, confidence))
    notes.warn(
      "extreme-draws",
      "A few extreme draws set the mean and SE of Darroch's estimate, which will change with the seed. Go by its interval.",
    );
}
