import { randomLcg } from "d3";

/** Uniform draws that a seed fixes. The seed is scrambled, since near seeds would otherwise start with near draws. */
export function seededRandom(seed: number): () => number {
  let state = (seed ^ Math.floor(seed / 2 ** 32)) + 0x9e3779b9;
  for (const multiplier of [0x85ebca6b, 0xc2b2ae35]) state = Math.imul(state ^ (state >>> 15), multiplier);
  return randomLcg(((state ^ (state >>> 16)) >>> 0) / 2 ** 32);
}
