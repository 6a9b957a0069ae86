import { extent } from "d3";
import { recapturedAt } from "../../../../src/methods/two-events/length-bias.js";
import type { BarSeries, BoundaryControl, Edit, Trials } from "../../../../src/report/controls.js";
import { isRange } from "../../../../src/tally/condition.js";
import type { Events, StudyData } from "../../../../src/tally/fish-set.js";
import { LEAST_LENGTH } from "../../../data/tables/include.js";
import { hasLengths } from "../../../data/tables/index.js";
import type { GroupRule } from "../estimate/group-rule.js";
import { lengthSamples } from "../sampling-bias/length.js";
import { type GroupingInputs, keepUnmeasuredRule, offerGroups } from "./presets.js";

// The drag of a break leaves the fish alone, so it must not list them again.
const known = new WeakMap<Events, BarSeries[]>();

function lengthSeries(events: Events): BarSeries[] {
  const listSeries = (): BarSeries[] => {
    const { marked, examined, recaptured } = lengthSamples(events);
    const curves = { Marked: marked, Examined: examined, Recaptured: recapturedAt(recaptured, "recovery") };
    return Object.entries(curves).map(([label, lengths]) => {
      const [first = Infinity, last = -Infinity] = extent(lengths, ({ value }) => value);
      return { label, first, last, bars: lengths.map(({ value, count }) => ({ first: value, last: value, count })) };
    });
  };
  const series = known.get(events) ?? listSeries();
  known.set(events, series);
  return series;
}

/** The axis spans every fish, so that a limit can be dragged back over those that it left out. */
export function lengthChart(
  { groupRule: rule = {}, events, include, breakScan = [] }: GroupingInputs,
  measured: StudyData,
  all: Events,
  trials: Trials,
): BoundaryControl {
  const series = lengthSeries(events ?? all);
  const ends = lengthSeries(all)
    .slice(0, 2)
    .flatMap(({ first, last }) => [first, last]);
  const [first = 0, last = 0] = extent(ends.filter(Number.isFinite));
  const limits = include?.both.length;
  const least = limits && isRange(limits) && limits.min !== undefined ? Number(limits.min) : null;
  const [path, breaks] = ["groups.breaks", rule.breaks?.map(Number) ?? []];
  const editsFor = (moved: readonly number[]): Edit[] => editsForBreaks(rule, moved);
  const offerFirst = (point: number) => offerGroups(editsFor([point]), trials);
  return {
    kind: "boundaries",
    path,
    caption:
      "Cumulative lengths, with the least length and the breaks between size groups. The green strip marks where one break would let the tests pass.",
    scale: "number",
    series,
    tracks: [{ path, series: [...series.keys()], breaks, editsFor, ...(breaks.length === 0 && { offerFirst }) }],
    cumulative: { first, last, verdicts: breakScan.map(({ length, passes }) => ({ point: length, passes })) },
    // Whether Darroch's estimate is admissible is left to the charts of strata, since green has a meaning here already.
    trials: { ...trials, under: (edits) => ({ ...trials.under(edits), isAdmissible: undefined }) },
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
