import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { defineNode, defineSlow, optional } from "../../../src/graph/node.js";
import type { SeriesResampling } from "../../../src/methods/selectivity/bounds.js";
import { sortIntoClasses } from "../../../src/methods/selectivity/classes.js";
import { agesIn } from "../../../src/methods/selectivity/series.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type KnownEstimate, withoutError } from "../../../src/stats/estimate.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { parameterPath } from "../../selectivity/fit/controls.js";
import { fits } from "../../selectivity/fit/fits.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { seriesSettings } from "../series/assumption.js";
import { NEEDS_SERIES } from "../series/index.js";
import { undividedCaveat } from "../series/undivided.js";
import { weightedYears } from "../series/weighted-years.js";
import type { SeriesBounds } from "./result.js";
import { boundsSection } from "./section.js";
import { seriesBoundsTask } from "./task.js";

const job = defineNode({
  name: "series to resample",
  inputs: { weighted: weightedYears, fits: optional(fits), settings: seriesSettings, seed, intervalRule },
  applies: ({ settings }) => settings?.draws !== 0,
  compute: ({ weighted, fits, settings: { draws }, seed, intervalRule: { confidence } }): SeriesResampling => {
    const fit = fits?.adopted;
    return {
      ...weighted,
      fit: fit && {
        model: fit.model,
        years: fit.years,
        selection: fit.selection,
        baseline: fit.baseline,
        reported: fit.reported,
      },
      draws,
      seed,
      confidence,
    };
  },
});

// If more than this share of the draws fail or do not converge, a 95% limit can move.
const MOST_BAD_DRAWS = 0.025;

export const seriesBounds = defineCell({
  name: "seriesBounds",
  title: "Confidence bounds on the series",
  needs: `${NEEDS_SERIES}; and series.draws above 0`,
  isAlwaysPlaced: true,
  inputs: {
    caveat: undividedCaveat,
    job,
    weighted: weightedYears,
    selectivity,
    bounds: defineSlow(seriesBoundsTask, job),
  },
  compute: (
    { caveat, job: { draws, fit }, weighted, selectivity, bounds: { years, parameters, unsettled, failed } },
    notes,
  ): SeriesBounds => {
    if (failed > MOST_BAD_DRAWS * draws)
      throw new AnalysisError(
        `${formatCount(failed)} of ${formatCount(draws)} resamples gave no composition, so the rest would understate the error. Pool ages, or fix a parameter.`,
      );
    if (unsettled > MOST_BAD_DRAWS * draws)
      notes.warn(
        "unsettled-refits",
        `${formatCount(unsettled)} of ${formatCount(draws)} refits did not converge, and are kept where their search ended. The parameters' intervals are rough; fix one, or pool ages.`,
      );
    if (caveat) notes.warn("unweighted-series", caveat);
    if (fit?.reported.length)
      notes.warn(
        "unsized-shares",
        "The shares in data.proportions have no sample sizes and are not resampled, so these bounds are too narrow.",
      );
    const classes = sortIntoClasses(
      weighted.classing,
      weighted.years.flatMap(({ fish }) => fish),
    ).list;
    const ages = agesIn(classes);
    return {
      draws,
      unsettled,
      failed,
      years: years.map((measures, y) => ({
        year: at(weighted.years, y).year,
        classes: measures.classes.map((estimate, k) => ({
          sex: at(classes, k).sex,
          age: at(classes, k).age,
          ...dropDegenerateInterval(estimate),
        })),
        byAge: measures.byAge.map((estimate, k) => ({ age: at(ages, k), ...dropDegenerateInterval(estimate) })),
        females: measures.females && dropDegenerateInterval(measures.females),
        meanAge: measures.meanAge && dropDegenerateInterval(measures.meanAge),
      })),
      parameters: selectivity.internal.parameters.flatMap(({ name, label, isFree }) => {
        const drawn = parameters[name];
        return drawn && isFree ? [{ name, label, ...dropDegenerateInterval(drawn) }] : [];
      }),
    };
  },
  section: (result, { job }) => boundsSection(result, job.fit !== undefined, job.confidence),
  controls: ({ selectivity, bounds }) => [
    ...seed.controls,
    ...(selectivity?.internal.parameters ?? []).map((parameter) => {
      const drawn = bounds?.parameters[parameter.name];
      const [low = null, high = null] = drawn ? dropDegenerateInterval(drawn).ci : [];
      return {
        kind: "interval" as const,
        path: parameterPath(parameter),
        interval: low === null || high === null ? null : ([low, high] as const),
      };
    }),
  ],
});

/**
 * Resampling cannot vary a class that had no fish, or all of them, so its zero SE is dropped and cannot pass for
 * certainty.
 */
function dropDegenerateInterval({ value, se, ci }: KnownEstimate): KnownEstimate {
  const finite = (number: number | null): number | null => (Number.isFinite(number) ? number : null);
  if (se !== null && se < 1e-12) return value === 0 ? { value, se: null, ci: [0, null] } : withoutError(value);
  return { value, se: finite(se), ci: [finite(ci[0]), finite(ci[1])] };
}
