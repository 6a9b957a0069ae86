import { sumOf } from "../common/lists.js";

const NEGLIGIBLE = 1e-16;

/** The chance of each number of successes among draws without replacement. Negligible chances are left out. */
export function hypergeometricChances(
  population: number,
  marked: number,
  draws: number,
): { successes: number; chance: number }[] {
  // The terms are built outward from the mode and then scaled, so that no factorial can overflow.
  const mode = Math.floor(((draws + 1) * (marked + 1)) / (population + 2));
  const ratioToNext = (k: number): number =>
    ((marked - k) * (draws - k)) / ((k + 1) * (population - marked - draws + k + 1));
  const terms = [{ successes: mode, chance: 1 }];
  for (let [k, chance] = [mode, ratioToNext(mode)]; chance > NEGLIGIBLE; chance *= ratioToNext(k))
    terms.push({ successes: ++k, chance });
  const fewest = Math.max(0, marked + draws - population);
  for (let [k, chance] = [mode, 1]; k > fewest && chance > NEGLIGIBLE; ) {
    chance /= ratioToNext(--k);
    terms.push({ successes: k, chance });
  }
  const total = sumOf(terms, ({ chance }) => chance);
  return terms.map(({ successes, chance }) => ({ successes, chance: chance / total }));
}
