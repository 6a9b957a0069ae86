import { median } from "d3";
import { isEqual } from "../../../../src/common/equal.js";
import { at } from "../../../../src/common/lists.js";
import { joinWords } from "../../../../src/common/words.js";
import { proposeBreak, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import type { Edit, Preset, PresetsControl, Trials } from "../../../../src/report/controls.js";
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

export function groupPresets(inputs: GroupingInputs, traits: readonly string[], trials: Trials): PresetsControl {
  const preset = (by: readonly string[]): Preset => ({
    label: by.length > 0 ? `By ${joinWords(by)}` : "None",
    isInForce: isEqual(by.toSorted(), inputs.groupRule?.by?.toSorted() ?? []),
    offer() {
      const edits = editsForTraits(by.length > 1 ? by : by.length > 0 ? at(by, 0) : null, inputs);
      return firstThatLosesNothing([{ edits }], trials);
    },
  });
  const ways = [[], ...traits.toReversed().map((trait) => [trait]), ...(traits.length > 1 ? [traits] : [])];
  return { kind: "presets", path: "groups", label: "Groups", value: inputs.groupRule, presets: ways.map(preset) };
}
