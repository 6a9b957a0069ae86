import { mean } from "d3";
import { at } from "../../common/lists.js";
import { meanAbsoluteDeviation } from "./classes.js";
import type { YearComposition } from "./compositions.js";
import type { SelectivityModel } from "./fit.js";
import { createFitter, type PairedYear } from "./fit.js";
import type { Selection } from "./selection.js";

/**
 * Mean absolute deviations from the reference, for each year and over all. A year that could not be corrected has
 * null.
 */
export interface Deviations {
  readonly years: readonly (number | null)[];
  /** The mean over the years, or null if any year is null. */
  readonly overall: number | null;
}

/**
 * For each year, the selectivity fitted to all the other years, so that a method can be tested on fish that it has not
 * seen. A year is absent if it is the only one, or if the others do not settle the selectivity of some class.
 * `fitted` is the fit to all years, from which the search for a curve starts.
 */
export function leaveOneYearOut(
  model: SelectivityModel,
  years: readonly PairedYear[],
  fitted: Selection,
): Map<number | null, Selection> {
  const fits = new Map<number | null, Selection>();
  if (years.length < 2) return fits;
  for (const [index, { year }] of years.entries()) {
    const fitter = createFitter(model, years.toSpliced(index, 1));
    const { selection, detail } = fitter.fit(fitter.pairs(), model.method === "length" ? fitted : undefined);
    // A curve that runs along a ridge still corrects the fish, so it is judged like any other.
    const hasUnsettledClass = typeof detail.unsettled === "number";
    if (!hasUnsettledClass) fits.set(year, selection);
  }
  return fits;
}

/**
 * How far the shares that `estimate` gives lie from the reference's in each of `years`, over the classes that either
 * gear caught (Hamazaki 2018, equation 9).
 */
export function deviationsFromReference(
  years: readonly (number | null)[],
  compositions: readonly YearComposition[],
  estimate: (composition: YearComposition) => readonly number[] | null,
): Deviations {
  const byYear = years.map((year) => {
    const composition = compositions.find((candidate) => candidate.year === year);
    const shares = composition && estimate(composition);
    if (!composition?.reference || !shares) return null;
    const { caught, reference } = composition;
    return meanAbsoluteDeviation(shares, reference, (k) => at(caught, k) + at(reference, k) > 0);
  });
  return { years: byYear, overall: byYear.includes(null) ? null : (mean(byYear) ?? null) };
}
