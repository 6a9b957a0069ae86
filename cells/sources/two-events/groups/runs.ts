import { AnalysisError } from "../../../../src/common/errors.js";
import { at, unique } from "../../../../src/common/lists.js";
import { collectNotes, type Notes, prefixed } from "../../../../src/common/notes.js";
import { normaliseName, suggest } from "../../../../src/common/words.js";
import type { Snapshot } from "../../../../src/graph/graph.js";
import { defineNode } from "../../../../src/graph/node.js";
import { type Given, given } from "../../../../src/graph/rerun.js";
import { includeFish } from "../../../../src/tally/include.js";
import { type Events, fishIn, type StudyData } from "../../../../src/tally/role.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { intervalRule, seed } from "../../../common/assumptions.js";
import { data, events } from "../../../data/tables/index.js";
import type { Data } from "../../../data/tables/result.js";
import { tables } from "../../../data/tables/tables.js";
import { schedule } from "../corrections/schedule.js";
import { sampledSplit } from "../estimate/adjust.js";
import { allowances } from "../estimate/allowances.js";
import { groupingMode } from "../estimate/grouping-mode.js";
import { rerunEstimate } from "../estimate/rerun-estimate.js";
import { type TwoEventEstimate, twoEventEstimate } from "../estimate/two-event-estimate.js";
import { divideEvents } from "../matrix/division.js";
import { type SamplingBias, samplingBias } from "../sampling-bias/index.js";
import { breakScan } from "../sampling-bias/length.js";
import { type EventTotals, tallies } from "../tallies/index.js";
import { groupRule, REPLACEABLE } from "./assumption.js";
import { divide, type Group } from "./divide.js";
import { membersOf, samplesIn, warnOfFishInNoGroup, withSteadyTraits } from "./members.js";
import { type SharedMembers, shareUnmeasured } from "./unmeasured.js";

/** The report's cells, run on the fish of one group. */
export interface GroupRun {
  readonly group: Group;
  readonly fish: StudyData;
  /** Whether its counts come of sharing out unmeasured fish, and so turn on its strata. */
  readonly isShared: boolean;
  readonly outcomeOf: Snapshot;
  readonly counts: EventTotals | undefined;
  readonly bias: SamplingBias | undefined;
  readonly estimate: TwoEventEstimate | undefined;
  /** Why there is no estimate, if there is none. */
  readonly problem: string | null;
}

export const groupRuns = defineNode({
  name: "group runs",
  inputs: { groupRule, tables, data, events, schedule, allowances, seed, intervalRule, ...REPLACEABLE },
  applies: ({ groupRule }) => groupRule?.by !== undefined,
  compute: (inputs, notes): GroupRun[] => {
    const groups = divide(inputs.groupRule, inputs.events);
    const whole = withSteadyTraits(inputs.events, groups);
    const shared = inputs.groupRule.unmeasured === "share" ? shareInOwnStrata(groups, whole, inputs, notes) : undefined;
    const members = shared?.map((member) => member.events) ?? groups.map((group) => membersOf(group, whole, notes));
    if (!shared) warnOfFishInNoGroup(whole, members, groups, notes);
    return groups.flatMap((group, index) => {
      const { marks, examined } = at(members, index);
      const isEmpty = fishIn(marks) + fishIn(examined) === 0;
      // Dividing by two traits makes such groups as small females, which need not exist.
      if (isEmpty && group.criteria.length > 1) {
        notes.info(`No fish is in the group ${group.name} (${group.label}), so it is left out.`);
        return [];
      }
      const own = prefixed(notes, `In the group ${group.name}: `);
      const all = {
        ...inputs.data.internal,
        events: at(members, index),
        samples: samplesIn(group, inputs.data.internal.samples, notes),
      };
      const fish = group.own.include ? includeFish(all, group.own.include, own) : all;
      const keys = Object.keys(REPLACEABLE) as (keyof typeof REPLACEABLE)[];
      const values: Given[] = [
        ...keys.map((key): Given => [REPLACEABLE[key], group.own[key] ?? inputs[key]]),
        given(groupingMode, "group"),
        given(tables, inputs.tables),
        given(data, { ...inputs.data, internal: fish }),
        given(events, fish.events ?? all.events),
        given(breakScan, []),
        given(sampledSplit, shared?.[index]?.split ?? null),
        given(schedule, inputs.schedule),
        given(allowances, inputs.allowances),
        given(seed, inputs.seed),
        given(intervalRule, inputs.intervalRule),
      ];
      const outcomes = run(values, own);
      return {
        group,
        fish,
        isShared: shared !== undefined,
        ...outcomes,
        problem: isEmpty ? "It holds no fish." : outcomes.problem,
      };
    });
  },
});

/** A group with strata of its own takes its share of the unmeasured fish within those. */
function shareInOwnStrata(
  groups: readonly Group[],
  whole: Events,
  { data, strata }: { readonly data: Data; readonly strata: StrataChoice },
  notes: Notes,
): SharedMembers[] {
  const choices = groups.map(({ own }) => own.strata ?? strata);
  const sharings = new Map(
    unique(choices).map((choice) => {
      const { recovery } = divideEvents({ data, events: whole, strata: choice }, collectNotes());
      return [choice, shareUnmeasured(groups, whole, data.internal.samples, recovery, notes)];
    }),
  );
  return choices.map((choice, index) => at(sharings.get(choice) ?? [], index));
}

/** The group that an assumption names. */
export function groupNamed(runs: readonly GroupRun[], name: string, key: string): GroupRun {
  const found = runs.find(({ group }) => normaliseName(group.name) === normaliseName(name));
  if (found) return found;
  const names = runs.map(({ group }) => group.name);
  const mend = runs.length > 0 ? suggest(name, names) : "The notebook has no groups: add them, or remove this.";
  throw new AnalysisError(`${key} is "${name}", which is no group's name. ${mend}`);
}

function run(values: readonly Given[], own: Notes): Omit<GroupRun, "group" | "fish" | "isShared"> {
  const { outcomeOf, resultOf, estimate, problem, notes } = rerunEstimate(twoEventEstimate, values);
  for (const { level, message } of notes) own[level === "info" ? "info" : "warn"](message);
  return { outcomeOf, counts: resultOf(tallies), bias: resultOf(samplingBias), estimate, problem };
}
