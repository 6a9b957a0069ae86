import { median } from "d3";
import { isEqual } from "../../../../src/common/equal.js";
import { at } from "../../../../src/common/lists.js";
import { joinWords } from "../../../../src/common/words.js";
import { proposeBreak, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import type { Edit, Offer, Preset, PresetsControl, Trials } from "../../../../src/report/controls.js";
import type { Events, StudyData } from "../../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../../src/tally/include.js";
import type { GroupRule } from "../estimate/group-rule.js";
import { firstThatLosesNothing } from "../matrix/scope.js";
import { lengthFrequencies } from "../sampling-bias/length.js";

export interface GroupingInputs {
  readonly groupRule?: GroupRule;
  readonly measured?: StudyData;
  readonly events?: Events;
  readonly include?: Inclusion;
  readonly breakScan?: readonly TriedBreak[];
}

/** New groups keep `unmeasured`, since it describes how the study was sampled. */
export function keepUnmeasuredRule(rule: GroupRule | undefined): Pick<GroupRule, "unmeasured"> {
  return rule?.unmeasured && rule.unmeasured !== "auto" ? { unmeasured: rule.unmeasured } : {};
}

/** Names and each group's own assumptions belong to the groups that are being replaced, and so are dropped. */
export function editsForTraits(by: unknown, { groupRule: rule, breakScan = [], events }: GroupingInputs): Edit[] {
  const firstBreak = (): number =>
    proposeBreak(breakScan)?.length ??
    Math.round(median(events ? lengthFrequencies(events.marks) : [], ({ value }) => value) ?? 1);
  const breaks = String(by).includes("length") ? (rule?.breaks ?? [firstBreak()]) : null;
  return [{ path: "groups", value: by === null ? null : { by, breaks, ...keepUnmeasuredRule(rule) } }];
}

const ONE_STRATUM = { strata: { by: "date", breaks: [] }, abundance: { estimator: "auto" } };

/** Strata that suit all the fish may be too fine for a group. Such a group starts as one stratum. */
export function offerGroups(edits: readonly Edit[], trials: Trials): Offer {
  const failed = [...(trials.under(edits).groups ?? [])].flatMap(([name, { problem }]) => (problem ? [name] : []));
  const pooled = {
    edits: [...edits, ...failed.map((name) => ({ path: `groups.each.${name}`, value: ONE_STRATUM }))],
    remark: `The strata of all the fish leave no estimate for ${joinWords(failed)}, which ${failed.length > 1 ? "are each" : "is"} one stratum until given others below.`,
  };
  return firstThatLosesNothing([{ edits }, ...(failed.length > 0 ? [pooled] : [])], trials);
}

export function groupPresets(inputs: GroupingInputs, traits: readonly string[], trials: Trials): PresetsControl {
  const preset = (by: readonly string[]): Preset => ({
    label: by.length > 0 ? `By ${joinWords(by)}` : "None",
    isInForce: isEqual(by.toSorted(), inputs.groupRule?.by?.toSorted() ?? []),
    offer() {
      const edits = editsForTraits(by.length > 1 ? by : by.length > 0 ? at(by, 0) : null, inputs);
      return offerGroups(edits, trials);
    },
  });
  const ways = [[], ...traits.toReversed().map((trait) => [trait]), ...(traits.length > 1 ? [traits] : [])];
  return { kind: "presets", path: "groups", label: "Groups", value: inputs.groupRule, presets: ways.map(preset) };
}
