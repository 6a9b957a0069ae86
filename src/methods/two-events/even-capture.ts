import { rollup } from "d3";
import { sumOf } from "../../common/lists.js";
import { cochranArmitage } from "../../stats/cochran-armitage.js";
import { contingencyTest } from "../../stats/contingency.js";
import { chiSquareUpperTail, criticalZ, normalUpperTail } from "../../stats/distributions.js";
import type { Trials } from "../../stats/logistic-trend.js";

export interface Caught {
  readonly caught: number;
  /** Those of the fish caught that were in both events. */
  readonly recaptured: number;
}

/** The fish of one event on one day, at one site, or of one length or sex. */
export interface CaughtAt extends Caught {
  readonly position: number;
}

/** One event's fish, in rising order of position. The share recaptured shows how the other event sampled them. */
export type Profile = readonly CaughtAt[];

export function sumCaught(classes: readonly Caught[]): Caught {
  return { caught: sumOf(classes, (row) => row.caught), recaptured: sumOf(classes, (row) => row.recaptured) };
}

const CLASSES = 5;
const FEWEST_EXPECTED = 4;

/** The share of the significance level that is spent on the trend, which is the commonest kind of unevenness. */
const TREND_WEIGHT = 0.7;

/**
 * The P-value for an equal share of recaptures all along each of the profiles, or null if there is no test. Ordered
 * classes are tested both for a trend and by chi-square, joined by a weighted Bonferroni rule.
 */
export function testEvenCapture(blocks: readonly Profile[], isOrdered: boolean): number | null {
  const tests = blocks.flatMap((profile) => {
    const classes = isOrdered ? poolNeighbours(profile) : poolRare(profile.toSorted((a, b) => a.caught - b.caught));
    return contingencyTest(classes.map(({ caught, recaptured }) => [recaptured, caught - recaptured]))?.test ?? [];
  });
  const df = sumOf(tests, (test) => test.df ?? 0);
  const statistic = sumOf(tests, (test) => test.statistic);
  const anyShape = df > 0 ? chiSquareUpperTail(statistic, df) : null;
  const trend = isOrdered ? cochranArmitage(blocks.map(asTrials)) : null;
  if (!trend || anyShape === null) return trend?.p ?? anyShape;
  return Math.min(1, trend.p / TREND_WEIGHT, anyShape / (1 - TREND_WEIGHT));
}

/** A trend that gives the chance of capture a CV of this much is enough to spoil a composition. */
const HARMFUL_CV = 0.25;

/**
 * The P-value above which so many recaptures rule out a harmful trend, with 95% confidence, as in a test of
 * equivalence. The trend's z is about its CV times the root of the recaptures. The level is kept from 0.1 to 0.5, since
 * very few recaptures can rule out nothing.
 */
export function levelToShowEvenness(recaptured: number): number {
  const z = HARMFUL_CV * Math.sqrt(recaptured) - criticalZ(0.9);
  return Math.min(0.5, Math.max(0.1, (2 * normalUpperTail(z)) / TREND_WEIGHT));
}

/** The share of the catch at each end that is left out of a range, lest a stray fish stretch it. */
export const STRAYS = 0.01;

/** The positions between which nearly all the fish were caught. */
export function mainRange(profile: Profile): [first: number, last: number] {
  const strays = STRAYS * sumCaught(profile).caught;
  const firstBeyond = (rows: Profile): number => {
    let passed = 0;
    for (const { position, caught } of rows) {
      passed += caught;
      if (passed > strays) return position;
    }
    return 0;
  };
  return [firstBeyond(profile), firstBeyond(profile.toReversed())];
}

function asTrials(profile: Profile): Trials[] {
  const [first, last] = mainRange(profile);
  return profile.map(({ position, caught, recaptured }) => ({
    x: Math.min(last, Math.max(first, position)),
    size: caught,
    successes: recaptured,
  }));
}

/** Pools neighbours into a few classes of equal width. */
function poolNeighbours(profile: Profile): Caught[] {
  const [first, last] = mainRange(profile);
  const classOf = ({ position }: CaughtAt): number =>
    Math.min(CLASSES - 1, Math.max(0, Math.floor((CLASSES * (position - first)) / (last - first || 1))));
  return poolRare([...rollup(profile, sumCaught, classOf).values()]);
}

/** Pools each class with the next until it expects enough recaptures for a chi-square test. */
function poolRare(classes: readonly Caught[]): Caught[] {
  const all = sumCaught(classes);
  const isRare = ({ caught }: Caught): boolean => caught * all.recaptured < FEWEST_EXPECTED * all.caught;
  const pooled: Caught[] = [];
  for (const row of classes) {
    const last = pooled.at(-1);
    if (last && isRare(last)) pooled[pooled.length - 1] = sumCaught([last, row]);
    else pooled.push(row);
  }
  return pooled.slice(-1).some(isRare) ? [...pooled.slice(0, -2), sumCaught(pooled.slice(-2))] : pooled;
}

/** The P-value for the two events' having caught alike, from the same tests. It needs no recaptures. */
export function testEventsAlike(marked: Profile, examined: Profile): number | null {
  const both = new Map(marked.map(({ position, caught }) => [position, { position, caught, recaptured: 0 }]));
  for (const { position, caught } of examined)
    both.set(position, { position, caught: caught + (both.get(position)?.caught ?? 0), recaptured: caught });
  return testEvenCapture([[...both.values()].sort((a, b) => a.position - b.position)], true);
}
