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
  const redraw = countResampler(random);
  return () => {
    const weights = histories.map((fish) => (fish > 1e-9 ? redraw(fish) : 0));
    const fishOf = (history: number): number => (run * at(weights, history)) / sum(weights);
    return chapmanMoments({ marked: fishOf(0) + fishOf(1), examined: fishOf(0) + fishOf(2), recaptured: fishOf(0) })
      .value;
  };
}
