import { randomNormal } from "d3";
import { logNormalAt } from "../stats/random.js";

interface SurveyDesign {
  /** The share of the fish that a survey sees, on average. */
  readonly seen: number;
  /** The CV of the share seen, from year to year. */
  readonly variation: number;
  /** The number of earlier years that have both a count and an estimate. */
  readonly years: number;
}

const [CV_OF_RUNS, CV_OF_ESTIMATES] = [0.3, 0.1];

/**
 * Simulates aerial counts for some earlier years, the year of the study and the next, whose true run is returned too.
 */
export function simulateSurveys(
  { seen, variation, years }: SurveyDesign,
  year: number,
  fish: number,
  random: () => number,
) {
  const normal = randomNormal.source(random)();
  const drawAround = (mean: number, cv: number): number => logNormalAt(normal(), mean, cv * mean);
  const drawCount = (run: number): number => Math.max(1, Math.round(run * drawAround(seen, variation)));
  // The two latest years are drawn first and the rest backwards in time, so that adding a year changes no other.
  const nextRun = Math.round(drawAround(fish, CV_OF_RUNS));
  const countedOnly = [fish, nextRun].map((run, k) => ({
    year: year + k,
    count: drawCount(run),
    abundance: null,
    se: null,
  }));
  const earlier = Array.from({ length: years }, (_, k) => {
    const run = drawAround(fish, CV_OF_RUNS);
    const abundance = Math.max(1, Math.round(drawAround(run, CV_OF_ESTIMATES)));
    return { year: year - k - 1, count: drawCount(run), abundance, se: Math.round(CV_OF_ESTIMATES * abundance) };
  });
  return { surveys: [...earlier.reverse(), ...countedOnly], nextRun };
}
