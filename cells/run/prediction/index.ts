import { extent } from "d3";
import { formatDay } from "../../../src/common/days.js";
import { AnalysisError } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { countOf } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { EffortModel } from "../../../src/methods/run/effort-curves.js";
import { estimateStatistic, type StatisticName, statistic } from "../../../src/methods/run/effort-statistics.js";
import { caughtIn, type Days, dayCount } from "../../../src/methods/run/season.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { simulatePredictionError } from "../../../src/stats/curve-draws.js";
import { type Curve, curveAt } from "../../../src/stats/curves.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { seededRandom } from "../../../src/stats/random.js";
import { catchesByDate } from "../../../src/tally/by-stratum.js";
import { listFishSets } from "../../../src/tally/fish-set.js";
import { coveringSpan } from "../../../src/tally/spans.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { estimatedRun } from "../adopted.js";
import { effort } from "../effort/index.js";
import { sets, setsIn } from "../effort/sets.js";
import { estimatedSeason } from "../season/estimated.js";
import { fishOfAllDates } from "../season/fish-of-all-dates.js";
import { type PredictionSettings, predictionSettings } from "./assumption.js";
import type { Prediction } from "./result.js";
import { predictionSection } from "./section.js";

const plan = defineNode({
  name: "days to predict",
  inputs: { settings: predictionSettings, estimatedRun },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings }) => settings as PredictionSettings,
});

export const prediction = defineCell({
  name: "prediction",
  title: "The days after tagging",
  needs: `days under prediction, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: {
    plan,
    season: estimatedSeason,
    fish: optional(fishOfAllDates),
    effort: optional(effort),
    sets: optional(sets),
    seed,
    intervalRule,
  },
  compute: ({ plan, season, fish, effort, sets, seed, intervalRule: rule }, notes): Prediction => {
    const days = { first: plan.from, last: plan.to };
    checkDays(days, coveringSpan(season.strata)?.last ?? 0, notes);
    const fitted = plan.curve ? undefined : effort?.models[0];
    const model = plan.curve ? { ...plan.curve, kind: plan.curve.model } : fitted;
    if (!model)
      throw new AnalysisError(
        "There is no curve to predict by. Give data.sets and three or more strata of dates, add effort.earlier, or enter one under prediction.curve.",
      );
    const curve: Curve = { kind: model.kind, a: model.a, b: model.b };
    const setsOnDays = setsIn(sets ?? [], days);
    const at = plan.at ?? estimateStatistic(model.statistic, setsOnDays, dayCount(days))?.value;
    if (at === undefined)
      throw new AnalysisError(
        `No set gives ${model.statistic} for the days to predict. Add theirs to data.sets, or give its value as prediction.at.`,
      );
    if (
      plan.at !== undefined &&
      !plan.curve &&
      effort &&
      unique(effort.models.map((model) => model.statistic)).length > 1
    )
      throw new AnalysisError(
        "prediction.at is the value of one statistic, and the best fit may come to be another. Name it under effort.statistic.",
      );
    const daysWithoutSets = dayCount(days) - unique(setsOnDays.map(({ day }) => day)).length;
    if (plan.at === undefined && daysWithoutSets > dayCount(days) / 2)
      notes.warn(
        "days-without-sets",
        `No set was made on ${daysWithoutSets} of the ${dayCount(days)} days to predict, which are taken to be like the rest. Check prediction.to.`,
      );

    const perDay = curveAt(curve, at);
    if (!(perDay > 0 && perDay < Infinity))
      throw new AnalysisError(
        `At ${model.statistic} = ${formatNumber(at)} the ${curve.kind} curve predicts no possible number of fish. Choose another curve.`,
      );
    const range = fitted ? extent(fitted.points, ({ x }) => x).map(Number) : (plan.curve?.range ?? null);
    warnOfExtrapolation(model.statistic, at, range, notes);
    const drawnSe = fitted && drawCurveError(fitted, at, plan, seed, notes);
    const scatter = fitted && plan.error === "full" ? fitted.meanSquare : 0;
    const se = drawnSe === undefined ? (plan.curve?.se ?? 0) / dayCount(days) : Math.sqrt(drawnSe ** 2 + scatter);
    notes.info(
      fitted && plan.error === "full"
        ? "The SE supposes that the curve still held after tagging ended, and leaves out the error of choosing it."
        : "An SE from the curve's parameters alone gives too short an interval. In simulated studies a 95% one held the truth 89% of the time.",
    );
    const dated = fish && listFishSets(fish).find(({ name }) => name === season.timing.datedBy);
    const catches = dated ? catchesByDate(dated) : [];
    const daysPredicted = dayCount(days);
    const seen = caughtIn(days, catches);
    if (daysPredicted * perDay < seen)
      notes.warn(
        "prediction-below-catch",
        `The prediction is fewer than the ${formatCount(seen)} fish caught on those days, so the curve cannot hold there.`,
      );
    return {
      statistic: model.statistic,
      curve,
      reported: !fitted,
      at,
      range,
      days: daysPredicted,
      perDay: totalEstimate({ value: perDay, variance: se ** 2 }, rule, {
        seen: seen / daysPredicted,
        normalFloor: seen / daysPredicted,
      }),
      total: totalEstimate({ value: daysPredicted * perDay, variance: (daysPredicted * se) ** 2 }, rule, {
        seen,
        normalFloor: seen,
      }),
      curveSe: drawnSe === undefined ? null : daysPredicted * drawnSe,
      internal: { stratum: { ...days, catches, isPredicted: true, isCounted: false }, points: fitted?.points ?? [] },
    };
  },
  section: (result, { plan }) => predictionSection(result, plan.error === "full"),
  controls: () =>
    predictionSettings.controls.map((control) => ({
      ...control,
      required: control.form.kind === "date",
      advanced: /curve|draws|error/.test(control.path),
    })),
});

function checkDays({ first }: Days, lastEstimated: number, notes: Notes): void {
  if (first <= lastEstimated)
    throw new AnalysisError(
      `prediction.from is ${formatDay(first)}, but the estimate covers the fish through ${formatDay(lastEstimated)}, so some would count twice. Make it later, or end the marks sooner with include.marks.date.`,
    );
  if (first > lastEstimated + 1)
    notes.warn(
      "gap-before-prediction",
      `The season leaves out ${countOf(first - lastEstimated - 1, "day")} between the estimate, which ends on ${formatDay(lastEstimated)}, and the prediction.`,
    );
}

function warnOfExtrapolation(name: StatisticName, at: number, range: readonly number[] | null, notes: Notes): void {
  const [low = 0, high = 0] = range ?? [];
  if (!range)
    notes.info("The range that the curve was fitted to is not given, so the prediction may be an extrapolation.");
  else if (at < low || at > high)
    notes.warn(
      "extrapolated-prediction",
      `${name} is ${formatNumber(at)} on those days, outside the fitted range of ${formatNumber(low)} to ${formatNumber(high)}. The prediction is an extrapolation, and its SE does not allow for the curve being wrong there.`,
    );
  if (statistic(name).isTotal)
    notes.warn(
      "statistic-grows-with-days",
      `${name} grows with the number of days, so it predicts well only if they are as many as in the strata. Choose a rate under effort.statistic.`,
    );
}

const FEWEST_SOUND_POINTS = 6;

function drawCurveError(
  model: EffortModel,
  at: number,
  { draws, error }: PredictionSettings,
  seed: number,
  notes: Notes,
): number {
  const { se, belowZero } = simulatePredictionError(model, at, draws, error === "full", seededRandom(seed));
  if (!Number.isFinite(se))
    throw new AnalysisError(
      "The curve is too poorly known for its prediction to have an SE. Choose another under effort.",
    );
  if (model.points.length < FEWEST_SOUND_POINTS)
    notes.warn(
      "few-strata-in-curve",
      `The curve rests on only ${model.points.length} strata. Among many curves one will fit so few by luck, so the SE may be far too small. Add other years under effort.earlier.`,
    );
  if (belowZero > 0.025)
    notes.warn(
      "negative-prediction",
      `${formatPercent(belowZero)} of the draws predict fewer than no fish, so the SE is only a rough guide.`,
    );
  return se;
}
