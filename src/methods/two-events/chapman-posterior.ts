import { at, sum } from "../../common/lists.js";
import { countResampler } from "../../stats/resampling.js";
import { chapmanMoments } from "./chapman.js";
import type { Counts } from "./counts.js";

/**
 * Draws from the empirical Bayes posterior of Chapman's estimate (Weller, Reed and Freeman 2007). The estimated run is
 * divided among the four capture histories by a Dirichlet draw, and estimated again.
 */
export function chapmanPosterior(counts: Counts, random: () => number): () => number {
  const { marked, examined, recaptured } = counts;
  const run = chapmanMoments(counts).value;
  const histories = [recaptured, marked - recaptured, examined - recaptured, run - (marked + examined - recaptured)];
  const resample = countResampler(random);
  return () => {
    const weights = histories.map((fish) => (fish > 1e-9 ? resample(fish) : 0));
    const fishWith = (history: number): number => (run * at(weights, history)) / sum(weights);
    const [both, firstOnly, secondOnly] = [fishWith(0), fishWith(1), fishWith(2)];
    return chapmanMoments({ marked: both + firstOnly, examined: both + secondOnly, recaptured: both }).value;
  };
}
