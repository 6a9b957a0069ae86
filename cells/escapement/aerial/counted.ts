import { at, sumOf } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { groupAtItsShare } from "../../../src/methods/escapement/group-share.js";
import { type KnownEstimate, toMoments } from "../../../src/stats/estimate.js";
import { type IntervalRule, partEstimate } from "../../../src/stats/intervals.js";
import { intervalRule } from "../../common/assumptions.js";
import { harvestSettings } from "../../common/harvest-settings.js";
import { findNamedGroup } from "../../common/named-group.js";
import { SEX_NAMES } from "../../common/names.js";
import type { RunEstimate } from "../../common/run-estimate.js";
import { runEstimate } from "../../run/adopted.js";
import { periods } from "../../run/periods/index.js";
import { prediction } from "../../run/prediction/index.js";
import { spawners } from "../spawners/index.js";
import { aerialSettings } from "./assumption.js";
import { surveys } from "./surveys.js";

/** The total that a survey is set against: the run as estimated, that with its predicted days, or the spawners. */
export type Basis = "run" | "season" | "spawners";

export interface CountedFish {
  readonly basis: Basis;
  /** The position of the group that is counted, or null for all the fish. */
  readonly group: number | null;
  /** The sex that the group is, where the spawners are divided by sex and so give its number. */
  readonly sex?: string;
  readonly total: KnownEstimate;
}

// These two are absent unless they differ from the run, so that a fault in a section that is not needed fails no survey.
const seasonCounted = defineNode({
  name: "season that the surveys count",
  inputs: { periods, prediction },
  compute: ({ periods }) => periods.total,
});

const spawnersCounted = defineNode({
  name: "spawners that the surveys count",
  inputs: { spawners, run: runEstimate, harvest: harvestSettings, settings: aerialSettings },
  applies: ({ run, harvest = [], settings }) =>
    settings?.of === "spawners" && run?.stage !== "spawning" && harvest.some(({ value }) => value > 0),
  compute: ({ spawners }) => spawners.season,
});

/** The fish of this report that the surveys count. It is null if the harvest leaves none. */
export const countedFish = defineNode({
  name: "fish that the surveys count",
  inputs: {
    surveys,
    run: runEstimate,
    season: optional(seasonCounted),
    spawners: optional(spawnersCounted),
    settings: aerialSettings,
    intervalRule,
  },
  compute: ({ run, season, spawners, settings, intervalRule }, notes): CountedFish | null => {
    const names = run.groups.map(({ name }) => name);
    const group = settings.group === undefined ? null : findNamedGroup(names, settings.group, "aerial.group");
    const label = group === null ? null : at(run.groups, group).label;
    const ofSex = spawners?.bySex.find(({ sex }) => SEX_NAMES[sex] === label);
    if (spawners && (spawners.unfloored <= 0 || ofSex?.abundance.value === 0)) {
      notes.warn(
        "no-spawners-for-factor",
        "The harvest leaves no spawners, so this report gives no expansion factor. Check the harvest and the run.",
      );
      return null;
    }
    const basis = spawners ? "spawners" : season ? "season" : "run";
    if (ofSex) return { basis, group, sex: ofSex.sex, total: ofSex.abundance };
    const whole = spawners?.total ?? season;
    if (group === null) return { basis, group, total: whole ?? run.total };
    if (!whole) return { basis, group, total: at(run.groups, group).total };
    warnOfUndividedFish(at(names, group), spawners !== undefined, season !== undefined, notes);
    return { basis, group, total: shareOfGroup(run, group, whole, intervalRule) };
  },
});

function shareOfGroup(run: RunEstimate, position: number, whole: KnownEstimate, rule: IntervalRule): KnownEstimate {
  const { total } = at(run.groups, position);
  const othersVariance = sumOf(run.groups, (other, index) => (index === position ? 0 : (other.total.se ?? 0) ** 2));
  const moments = groupAtItsShare(toMoments(total), othersVariance, toMoments(run.total), toMoments(whole));
  return partEstimate(moments, total, rule);
}

function warnOfUndividedFish(group: string, isHarvested: boolean, isPredicted: boolean, notes: Notes): void {
  const undivided = [...(isHarvested ? ["the harvest"] : []), ...(isPredicted ? ["the prediction"] : [])];
  notes.warn(
    "undivided-survey-group",
    `The surveys count the group ${group}, but ${joinWords(undivided)} ${undivided.length > 1 ? "are" : "is"} not divided by group. The group is taken to have the same share there as in the estimated run, and the factor's SE does not allow for that being wrong. If its share differs, keep only its fish with include, and give ${joinWords(undivided)} of those alone.`,
  );
}
