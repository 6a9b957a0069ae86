import { extent, median } from "d3";
import { at } from "../../../../src/common/lists.js";
import { valueAt } from "../../../../src/common/paths.js";
import { capitalize } from "../../../../src/common/words.js";
import { proposeBreak, recapturedAt, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import { fieldForm } from "../../../../src/notebook/fields.js";
import type { BoundaryControl, Control, Edit, FieldControl } from "../../../../src/report/controls.js";
import type { Form } from "../../../../src/report/forms.js";
import { isRange } from "../../../../src/tally/condition.js";
import { type Events, isRecorded, type StudyData } from "../../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../../src/tally/include.js";
import { strata } from "../../../common/strata.js";
import { LEAST_LENGTH } from "../../../data/tables/include.js";
import { hasLengths } from "../../../data/tables/index.js";
import { darrochSettings } from "../darroch/assumption.js";
import { abundanceSettings } from "../estimate/assumption.js";
import { type GroupRule, groupRule } from "../estimate/group-rule.js";
import { division } from "../matrix/division.js";
import { lengthFrequencies, lengthSamples } from "../sampling-bias/length.js";
import type { GroupRun } from "./runs.js";

interface ControlInputs {
  readonly groupRule?: GroupRule;
  readonly measured?: StudyData;
  readonly events?: Events;
  readonly include?: Inclusion;
  readonly breakScan?: readonly TriedBreak[];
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

export function groupControls(inputs: ControlInputs): Control[] {
  const { groupRule: rule = {}, measured, runs = [] } = inputs;
  const traits = traitsOfBothEvents(measured?.events);
  return [
    ...(measured?.events && traits.includes("length") ? [lengthChart(inputs, measured, measured.events)] : []),
    ...groupRule.controls.flatMap((control): FieldControl[] => {
      if (control.path === "groups.by") return [traitChoice(control, traits, inputs)];
      return rule.by ? [{ ...control, advanced: true }] : [];
    }),
    ...runs.flatMap((run) => controlsForGroup(run, inputs.abundanceSettings?.estimator ?? "auto")),
  ];
}

function traitChoice(
  control: FieldControl,
  traits: readonly string[],
  { groupRule: rule, breakScan = [], measured }: ControlInputs,
): FieldControl {
  const spell = (by: readonly string[]): string => (by.length > 1 ? `[${by.join(", ")}]` : at(by, 0));
  const choices = [
    ...traits.map((trait) => [trait]),
    ...(traits.length > 1 ? [traits] : []),
    ...(rule?.by ? [rule.by] : []),
  ];
  const options = [...new Map(choices.map((by) => [spell(by), capitalize(by.join(" and "))]))].map(
    ([value, label]) => ({ value, label }),
  );
  const firstBreak = (): number =>
    proposeBreak(breakScan)?.length ??
    Math.round(median(measured?.events ? lengthFrequencies(measured.events.marks) : [], ({ value }) => value) ?? 1);
  return {
    ...control,
    form: { kind: "choice", options: [{ value: "", label: "Nothing: all fish together" }, ...options] },
    // Names and each group's own assumptions belong to the groups that are being replaced.
    alongWith: (by) => [
      {
        path: "groups",
        value:
          by === null
            ? null
            : {
                by,
                breaks: String(by).includes("length") ? (rule?.breaks ?? [firstBreak()]) : null,
                ...keepUnmeasuredRule(rule),
              },
      },
    ],
  };
}

const OWN_STRATA: Form = {
  kind: "either",
  none: "As for all the fish",
  ways: [
    { label: "One stratum", form: { kind: "fixed", value: {} } },
    { label: "Its own", form: fieldForm(strata.field) },
  ],
};

function controlsForGroup(run: GroupRun, estimator: string): FieldControl[] {
  const { name, path } = run.group;
  if (path === undefined) return [];
  const choice = at(abundanceSettings.controls, 0);
  return [
    { ...choice, path: `${path}.${choice.path}`, label: `Estimator for ${name}`, fallback: estimator },
    {
      kind: "field",
      path: `${path}.strata`,
      label: `Strata for ${name}`,
      help: "",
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

/** The axis spans every fish, so that a limit can be dragged back over those that it left out. */
function lengthChart(
  { groupRule: rule = {}, events, include, breakScan = [] }: ControlInputs,
  measured: StudyData,
  all: Events,
): BoundaryControl {
  const { marked, examined, recaptured } = lengthSamples(events ?? all);
  const [first = 0, last = 0] = extent(
    [...lengthFrequencies(all.marks), ...lengthFrequencies(all.examined)],
    ({ value }) => value,
  );
  const curves = { Marked: marked, Examined: examined, Recaptured: recapturedAt(recaptured, "recovery") };
  const limits = include?.both.length;
  const least = limits && isRange(limits) && limits.min !== undefined ? Number(limits.min) : null;
  return {
    kind: "boundaries",
    path: "groups.breaks",
    caption:
      "Cumulative lengths, with the least length and the breaks between size groups. The green strip marks where one break would let the tests pass.",
    scale: "number",
    series: Object.entries(curves).map(([label, lengths]) => ({
      label,
      bars: lengths.map(({ value, count }) => ({ first: value, last: value, count })),
    })),
    cumulative: { first, last, verdicts: breakScan.map(({ length, passes }) => ({ point: length, passes })) },
    breaks: rule.breaks?.map(Number) ?? [],
    editsFor: (breaks) => editsForBreaks(rule, breaks),
    floor: hasLengths(measured) ? { path: LEAST_LENGTH.path, label: "Least length", point: least } : undefined,
  };
}

function editsForBreaks(rule: GroupRule, breaks: readonly number[]): Edit[] {
  if (breaks.length === rule.breaks?.length) return [{ path: "groups.breaks", value: breaks }];
  const others = rule.by?.filter((column) => column !== "length") ?? [];
  const by = breaks.length > 0 ? [...others, "length"] : others;
  const value = {
    by: by.length > 1 ? by : by[0],
    breaks: breaks.length > 0 ? breaks : null,
    levels: rule.levels,
    ...keepUnmeasuredRule(rule),
  };
  return [{ path: "groups", value: by.length > 0 ? value : null }];
}

/** New groups keep `unmeasured`, since it describes how the study was sampled. */
function keepUnmeasuredRule(rule: GroupRule | undefined): Pick<GroupRule, "unmeasured"> {
  return rule?.unmeasured && rule.unmeasured !== "auto" ? { unmeasured: rule.unmeasured } : {};
}
