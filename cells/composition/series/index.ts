import { mean } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../src/common/words.js";
import { asShares, classesOf, meanAbsoluteDeviation } from "../../../src/methods/selectivity/classes.js";
import { traitsIn } from "../../../src/methods/selectivity/selection.js";
import { agesIn, mapMeasures, measuresOf } from "../../../src/methods/selectivity/series.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { criticalT } from "../../../src/stats/distributions.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { fitLine } from "../../../src/stats/regression.js";
import { effectiveSize, isCarriedByFew } from "../../../src/stats/weighted-mean.js";
import { intervalRule } from "../../common/assumptions.js";
import { yearLabel } from "../../common/names.js";
import { catches, catchesNamed, takenIn } from "../../selectivity/fit/catches.js";
import { seriesSettings } from "./assumption.js";
import type { Series, SeriesYear } from "./result.js";
import { seriesSection } from "./section.js";
import { undividedCaveat } from "./undivided.js";
import { weightedYears } from "./weighted-years.js";

export const NEEDS_SERIES = "sexes or ages, and a fitted selectivity or an assumed one for samples of several years";

export const series = defineCell({
  name: "series",
  title: "The corrected series",
  needs: NEEDS_SERIES,
  inputs: { caveat: undividedCaveat, weighted: weightedYears, catches, settings: seriesSettings, intervalRule },
  compute: ({ caveat, weighted: { classing, years: weighted }, catches, settings, intervalRule }, notes): Series => {
    const other = settings.beside ? catchesNamed(catches, settings.beside, "series.beside") : [];
    const beside = weighted.map(({ year }) => takenIn(other, year, traitsIn(classing)));
    if (settings.beside && !beside.some(Boolean))
      throw new AnalysisError(
        `series.beside: "${settings.beside}" gives ${joinWords(traitsIn(classing))} for none of the series' years. Name another, or change series.years.`,
      );
    const classes = classesOf(
      classing,
      [...weighted, ...beside].flatMap((year) => year?.fish ?? []),
    );
    const [measure, ages] = [measuresOf(classes.list), agesIn(classes.list)];
    const years = weighted.map(({ year, fish, weights }, y): SeriesYear => {
      const weightOf = new Map(fish.map((tally, index) => [tally, at(weights, index)]));
      const counts = classes.count(fish);
      const shares = asShares(classes.count(fish, (tally) => tally.count * (weightOf.get(tally) ?? 0)));
      // Printed shares are shown as printed, though they may not add up to 1.
      const theirs =
        beside[y] && (beside[y].isReported ? classes.count(beside[y].fish) : asShares(classes.count(beside[y].fish)));
      const [caught, shown] = [
        measure(asShares(counts)),
        theirs && { ...measure(theirs), meanAge: measure(asShares(theirs)).meanAge },
      ];
      const values = mapMeasures(measure(shares), (corrected, pick) => ({
        caught: pick(caught),
        corrected,
        beside: shown ? pick(shown) : null,
      }));
      return {
        year,
        n: totalCount(fish),
        effective: effectiveSize(fish.map(({ count }, index) => ({ count, weight: at(weights, index) }))),
        classes: classes.list.map(({ sex, age }, k) => ({ sex, age, n: at(counts, k), ...at(values.classes, k) })),
        byAge: ages.map((age, k) => ({ age, ...at(values.byAge, k) })),
        females: values.females,
        meanAge: values.meanAge,
        deviation: theirs ? meanAbsoluteDeviation(shares, theirs, (k) => at(counts, k) + at(theirs, k) > 0) : null,
      };
    });
    if (caveat) notes.warn(caveat);
    warnOfHeavyFish(years, notes);
    return {
      years,
      trend: {
        females: trendOf(years, "females", intervalRule.confidence),
        meanAge: trendOf(years, "meanAge", intervalRule.confidence),
      },
      deviation: mean(years, ({ deviation }) => deviation) ?? null,
    };
  },
  section: (result, { settings }) => seriesSection(result, settings.beside),
  controls: () => seriesSettings.controls,
});

function warnOfHeavyFish(years: readonly SeriesYear[], notes: Notes): void {
  const carried = years
    .filter(({ n, effective }) => isCarriedByFew(n, effective))
    .sort((a, b) => a.effective / a.n - b.effective / b.n);
  const [worst] = carried;
  if (!worst) return;
  notes.warn(
    `A few heavily weighted fish carry the result for ${joinFirstFew(carried.map(({ year }) => yearLabel(year).toLowerCase()))}. ` +
      `At worst, ${formatCount(worst.n)} fish have an effective sample size of ${formatFixed(worst.effective, 0)}.`,
  );
}

function trendOf(years: readonly SeriesYear[], key: "females" | "meanAge", confidence: number): KnownEstimate | null {
  const points = years.flatMap(({ year, [key]: values }) =>
    year !== null && values ? [{ x: year / 10, y: values.corrected, count: 1 }] : [],
  );
  const slope = fitLine(points)?.slope;
  if (!slope) return null;
  const se = Math.sqrt(slope.variance ?? 0);
  const reach = se * criticalT(confidence, points.length - 2);
  return { value: slope.value, se, ci: [slope.value - reach, slope.value + reach] };
}
