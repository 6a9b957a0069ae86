import { at, type Grid } from "../../common/lists.js";
import { binomialUpperTail } from "../../stats/distributions.js";
import { kappa } from "../../stats/kappa.js";

export const LEAST_RELIABLE_KAPPA = 0.8;
// Kappa is rough in a small sample, so it must rest on as many changes as the sign test needs to reject at 0.05.
const FEWEST_CHANGES = 6;

export interface SexChanges {
  /** The recaptures that were sexed in both events. */
  readonly n: number;
  readonly femaleToMale: number;
  readonly maleToFemale: number;
  /** The two-sided P of the exact sign test that the changes run both ways alike. */
  readonly p: number;
  /** Whether the changes run one way, or are so many that they draw a sex ratio toward a half. */
  readonly misjudged: boolean;
}

/**
 * Judges the recaptures' changes of sex, by McNemar's (1947) test in its exact form and by Cohen's kappa. The rows are
 * females and males at release, and the columns the same at recovery.
 */
export function judgeSexChanges(table: Grid, alpha: number): SexChanges {
  const [femaleToMale, maleToFemale] = [at(at(table, 0), 1), at(at(table, 1), 0)];
  const changed = femaleToMale + maleToFemale;
  const p = Math.min(1, 2 * binomialUpperTail(Math.max(femaleToMale, maleToFemale), changed, 0.5));
  const areMany = changed >= FEWEST_CHANGES && (kappa(table)?.value ?? 1) < LEAST_RELIABLE_KAPPA;
  const n = changed + at(at(table, 0), 0) + at(at(table, 1), 1);
  return { n, femaleToMale, maleToFemale, p, misjudged: p < alpha || areMany };
}
