import { unique } from "../../../../src/common/lists.js";
import type { Days, Season } from "../../../../src/methods/run/season.js";
import { cutSeason, selectStrata, toPortions } from "../../../../src/methods/run/season.js";
import { dateStrata } from "../../../../src/tally/date-strata.js";
import type { Catch } from "../../../../src/tally/spans.js";
import { daysLabel } from "../../../common/names.js";
import type { SampleOrigin } from "../../engine/run-sample.js";
import type { Weighting } from "./weighting.js";

/**
 * Weights a sample by the strata of a season, cut at the periods' breaks. So the periods' fish sum, class by class, to
 * those of the whole run. `finer` are any further breaks that the sample needs.
 */
export function weightByPeriod(
  season: Season,
  origin: SampleOrigin,
  { breaks, days }: { readonly breaks: readonly number[]; readonly days: Days },
  catches: readonly Catch[],
  finer: readonly number[] = [],
): Weighting {
  const cut = cutSeason(
    season,
    unique([...breaks, ...finer]).sort((a, b) => a - b),
  );
  const starts = cut.strata.map(({ first }) => first);
  const periods = starts.map((start) => breaks.filter((day) => day <= start).length);
  const { sizes, covariance, counted } = selectStrata(cut, [...starts.keys()]);
  const uncut = [...season.strata.slice(1).map(({ first }) => first), ...finer];
  const strata = dateStrata([days.first, ...starts.slice(1), days.last + 1], catches);
  return {
    strata: { ...strata, labels: ["", ...cut.strata.map(daysLabel), ""] },
    hasOuterStrata: true,
    ...(uncut.length > 0 && { parents: starts.map((start) => uncut.filter((day) => day <= start).length) }),
    sizes: { sizes, covariance, counted },
    origin: { ...origin, portions: toPortions(cut), periods },
  };
}
