import { mean } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { optional } from "../../../src/graph/node.js";
import { correctSeries, type SeriesYear } from "../../../src/methods/selectivity/corrected-series.js";
import { traitsIn } from "../../../src/methods/selectivity/selection.js";
import { trendPerDecade } from "../../../src/methods/selectivity/trend.js";
import { defineCell } from "../../../src/notebook/cell.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { hasVeryUnevenWeights } from "../../../src/stats/weighted-mean.js";
import { intervalRule } from "../../common/assumptions.js";
import { yearLabel } from "../../common/names.js";
import { catches, catchesNamed, fishInYear } from "../../selectivity/fit/catches.js";
import { seriesSettings } from "./assumption.js";
import type { Series } from "./result.js";
import { seriesSection } from "./section.js";
import { shiftedYears } from "./shifted-years.js";
import { undividedCaveat } from "./undivided.js";
import { weightedYears } from "./weighted-years.js";

export const NEEDS_SERIES = "sexes or ages, and a fitted selectivity or an assumed one for samples of several years";

export const series = defineCell({
  name: "series",
  title: "The corrected series",
  needs: NEEDS_SERIES,
  inputs: {
    caveat: undividedCaveat,
    weighted: weightedYears,
    shifted: optional(shiftedYears),
    catches,
    settings: seriesSettings,
    intervalRule,
  },
  compute: (
    { caveat, weighted: { classing, years: weighted }, shifted, catches, settings, intervalRule },
    notes,
  ): Series => {
    const besideCatches = settings.beside ? catchesNamed(catches, settings.beside, "series.beside") : [];
    const beside = weighted.map(({ year }) => fishInYear(besideCatches, year, traitsIn(classing)));
    if (settings.beside && !beside.some(Boolean))
      throw new AnalysisError(
        `series.beside: "${settings.beside}" gives ${joinWords(traitsIn(classing))} for none of the series' years. Name another, or change series.years.`,
      );
    const withBeside = weighted.map((year, y) => ({ ...year, beside: beside[y] }));
    const years = correctSeries(classing, withBeside);
    if (caveat) notes.warn("unweighted-series", caveat);
    warnOfHeavyFish(years, notes);
    const trendOf = (key: keyof Series["trend"]): KnownEstimate | null =>
      trendPerDecade(
        yearlyValues(years, key),
        intervalRule.confidence,
        shifted && { shifts: shifted.series.map((other) => yearlyValues(other, key)), scale: shifted.scale },
      );
    const trend = { females: trendOf("females"), meanAge: trendOf("meanAge") };
    if (shifted?.omission && (trend.females ?? trend.meanAge)) notes.warn("unsized-shares", shifted.omission);
    return { years, trend, deviation: mean(years, ({ deviation }) => deviation) ?? null };
  },
  section: (result, { settings, shifted }) => seriesSection(result, settings.beside, shifted !== undefined),
  controls: () => seriesSettings.controls,
});

function warnOfHeavyFish(years: readonly SeriesYear[], notes: Notes): void {
  const affected = years
    .filter(({ n, effective }) => hasVeryUnevenWeights(n, effective))
    .sort((a, b) => a.effective / a.n - b.effective / b.n);
  const [worst] = affected;
  if (!worst) return;
  notes.warn(
    "heavy-weights-in-series",
    `A few heavily weighted fish carry the result for ${joinFirstFew(affected.map(({ year }) => yearLabel(year).toLowerCase()))}. ` +
      `At worst, ${formatCount(worst.n)} fish have an effective sample size of ${formatFixed(worst.effective, 0)}.`,
  );
}

function yearlyValues(years: readonly SeriesYear[], key: keyof Series["trend"]): { year: number; value: number }[] {
  return years.flatMap(({ year, [key]: values }) =>
    year !== null && values ? [{ year, value: values.corrected }] : [],
  );
}
