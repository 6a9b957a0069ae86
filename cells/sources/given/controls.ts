import { isoDay } from "../../../src/common/days.js";
import { sumOf } from "../../../src/common/lists.js";
import type { BoundaryControl, Control, Preset, Trials } from "../../../src/report/controls.js";
import { columnWords, type FishSet } from "../../../src/tally/fish-set.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { StrataChoice } from "../../../src/tally/strata-rule.js";
import { axisOf, chartCaption } from "../two-events/matrix/charts.js";
import { editsForBreaks } from "../two-events/matrix/edits.js";
import { occasionColumns, WEEKLY, weeklyRule } from "../two-events/matrix/preset-rules.js";
import { type Candidate, firstThatLosesNothing, firstWithEstimate } from "../two-events/matrix/scope.js";
import { seriesOf, type TimedSeries } from "../two-events/matrix/series.js";
import { joinThin } from "../two-events/matrix/thin-strata.js";

interface Samples {
  readonly samples: FishSet;
  readonly passage: FishSet | undefined;
  readonly strata: StrataChoice;
  readonly division: Strata | undefined;
}

/** A stratum's variances need this many sampled fish. */
const FEWEST_SAMPLED = 2;

/** The presets and the chart for the strata of samples that stand alone. */
export function sampleControls(study: Samples, trials: Trials): Control[] {
  const presets = listPresets(study, trials);
  return [{ kind: "presets", path: "strata", label: "Strata", value: study.strata, presets }, ...chart(study, trials)];
}

const asCandidate = (value: StrataChoice | null, remark?: string): Candidate => ({
  edits: [{ path: "strata", value }],
  remark,
});

function listPresets({ samples, strata, division }: Samples, trials: Trials): Preset[] {
  const dated = seriesOf("Sampled", samples, "date", "date");
  const ways = occasionColumns(samples).map((by) => ({
    label: `By ${columnWords(by)}`,
    isInForce: division?.kind === "categories" && division.by === by,
    offer: () => firstWithEstimate([asCandidate({ by })], trials),
  }));
  if (dated)
    ways.unshift({
      label: "Weekly",
      isInForce: strata.by === "date" && strata.every === WEEKLY.every,
      offer: () => firstWithEstimate(weeklyCandidates(dated), trials, "Fewer than two weeks have enough sampled fish."),
    });
  const offer = () => firstThatLosesNothing([asCandidate(null)], trials);
  return ways.length > 0 ? [{ label: "None", isInForce: division?.labels.length === 1, offer }, ...ways] : [];
}

function weeklyCandidates(dated: TimedSeries): Candidate[] {
  const weekOf = (day: number): number => Math.floor((day - dated.first) / WEEKLY.every);
  const sampled = Array.from({ length: weekOf(dated.last) + 1 }, (_, week) =>
    sumOf(dated.bars, ({ first, count }) => (weekOf(first) === week ? count : 0)),
  );
  const joined = joinThin([sampled], FEWEST_SAMPLED);
  const starts = sampled.flatMap((_, week) => (week > 0 && joined[week] !== joined[week - 1] ? [week] : []));
  if (starts.length === 0) return [];
  if (starts.length === sampled.length - 1) return [asCandidate(WEEKLY), asCandidate(weeklyRule(dated))];
  const breaks = starts.map((week) => isoDay(dated.first + week * WEEKLY.every));
  return [asCandidate({ by: "date", breaks }, "Weeks with hardly any sampled fish are joined to their neighbours.")];
}

function chart({ samples, passage, division }: Samples, trials: Trials): BoundaryControl[] {
  const axis = division && axisOf(division);
  if (!axis) return [];
  const { by, scale, breaks } = axis;
  const series = [
    seriesOf("Sampled", samples, by, scale),
    ...(passage ? [seriesOf("Counted", passage, by, scale)] : []),
  ];
  if (!series.every((each) => each !== undefined)) return [];
  const editsFor = (moved: readonly number[]) => editsForBreaks("strata", by, scale, moved);
  const offerFirst = (point: number) => firstThatLosesNothing([{ edits: editsFor([point]) }], trials);
  const path = "strata.breaks";
  const track = { path, series: [...series.keys()], breaks, editsFor, ...(breaks.length === 0 && { offerFirst }) };
  return [{ kind: "boundaries", path, caption: chartCaption(axis, "strata"), scale, series, tracks: [track] }];
}
