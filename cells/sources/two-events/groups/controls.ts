import { at } from "../../../../src/common/lists.js";
import { valueAt } from "../../../../src/common/paths.js";
import { capitalize } from "../../../../src/common/words.js";
import { fieldForm } from "../../../../src/notebook/fields.js";
import type { Control, FieldControl, Trials } from "../../../../src/report/controls.js";
import type { Form } from "../../../../src/report/forms.js";
import { type Events, isRecorded } from "../../../../src/tally/fish-set.js";
import { strata } from "../../../common/strata.js";
import { darrochSettings } from "../darroch/assumption.js";
import { abundanceSettings } from "../estimate/assumption.js";
import { groupRule } from "../estimate/group-rule.js";
import { division } from "../matrix/division.js";
import { lengthChart } from "./length-chart.js";
import { strataOfGroups } from "./own-strata.js";
import { editsForTraits, type GroupingInputs, groupPresets } from "./presets.js";
import type { GroupRun } from "./runs.js";

interface ControlInputs extends GroupingInputs {
  readonly runs?: readonly GroupRun[] | undefined;
  readonly abundanceSettings?: { readonly estimator: string };
}

/** Lists the traits by which the tables that hold every fish can be divided. */
export function traitsOfBothEvents(events: Events | undefined): string[] {
  const sets = events ? [events.marks, events.examined] : [];
  return ["sex", "length"].filter(
    (trait) => events && sets.every((set) => isRecorded({ ...set, margins: set.margins.slice(0, 1) }, trait)),
  );
}

export function groupControls(inputs: ControlInputs, trials: Trials): Control[] {
  const { groupRule: rule = {}, measured, runs = [] } = inputs;
  const traits = traitsOfBothEvents(measured?.events);
  return [
    ...(traits.length > 0 ? [groupPresets(inputs, traits, trials)] : []),
    ...(measured?.events && traits.includes("length") ? [lengthChart(inputs, measured, measured.events, trials)] : []),
    ...strataOfGroups(runs, trials),
    ...groupRule.controls.flatMap((control): FieldControl[] => {
      if (control.path === "groups.by") return [traitChoice(control, traits, inputs)];
      return rule.by ? [{ ...control, advanced: true }] : [];
    }),
    ...runs.flatMap((run) => controlsForGroup(run, inputs.abundanceSettings?.estimator ?? "auto")),
  ];
}

function traitChoice(control: FieldControl, traits: readonly string[], inputs: ControlInputs): FieldControl {
  const rule = inputs.groupRule;
  const spell = (by: readonly string[]): string => (by.length > 1 ? `[${by.join(", ")}]` : at(by, 0));
  const choices = [
    ...traits.map((trait) => [trait]),
    ...(traits.length > 1 ? [traits] : []),
    ...(rule?.by ? [rule.by] : []),
  ];
  const options = [...new Map(choices.map((by) => [spell(by), capitalize(by.join(" and "))]))].map(
    ([value, label]) => ({ value, label }),
  );
  return {
    ...control,
    form: { kind: "choice", options: [{ value: "", label: "Nothing: all fish together" }, ...options] },
    advanced: true,
    alongWith: (by) => editsForTraits(by, inputs),
  };
}

const OWN_STRATA: Form = {
  kind: "either",
  none: "As for all the fish",
  ways: [{ label: "Its own", form: fieldForm(strata.field) }],
};

function controlsForGroup(run: GroupRun, estimator: string): FieldControl[] {
  const { name, path } = run.group;
  if (path === undefined) return [];
  const choice = at(abundanceSettings.controls, 0);
  return [
    { ...choice, path: `${path}.${choice.path}`, label: `Estimator for ${name}`, fallback: estimator, advanced: true },
    {
      kind: "field",
      path: `${path}.strata`,
      label: `Strata for ${name}`,
      help: "For one stratum, press None above the group's chart.",
      form: OWN_STRATA,
      fallback: "",
      advanced: true,
    },
    ...fitControls(run, path),
  ];
}

/** A group's own `darroch` replaces the notebook's whole, so each control writes all that is in force. */
function fitControls({ group, snapshot }: GroupRun, path: string): FieldControl[] {
  const [applied, divided] = [snapshot(darrochSettings), snapshot(division)];
  if (applied.status !== "done" || divided.status !== "done" || divided.value.release.labels.length === 1) return [];
  return darrochSettings.controls.map((control) => {
    const key = control.path.slice("darroch.".length);
    const value = valueAt(applied.value, key);
    return {
      ...control,
      path: `${path}.${control.path}`,
      label: `${control.label} (${group.name})`,
      fallback: typeof value === "string" ? value : "",
      advanced: true,
      editsFor: (typed) => [{ path: `${path}.darroch`, value: { ...applied.value, [key]: typed } }],
    };
  });
}
