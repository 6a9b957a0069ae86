import { randomLcg } from "d3";

/** Uniform draws that a seed fixes. The seed is scrambled, since near seeds would otherwise start with near draws. */
export function seededRandom(seed: number): () => number {
  let state = (seed ^ Math.floor(seed / 2 ** 32)) + 0x9e3779b9;
  for (const multiplier of [0x85ebca6b, 0xc2b2ae35]) state = Math.imul(state ^ (state >>> 15), multiplier);
  return randomLcg(((state ^ (state >>> 16)) >>> 0) / 2 ** 32);
}

/** A seed for each of many runs, so that one run's numbers do not turn on how many draws the others took. */
export function deriveSeed(seed: number, run: number): number {
  return Math.floor(seededRandom(seededRandom(seed)() * 2 ** 32 + run)() * 2 ** 32);
}

/** A number above zero, log-normal with the given mean and SE, from a standard normal draw. */
export function logNormalAt(z: number, mean: number, se: number): number {
  if (se === 0 || mean <= 0) return mean;
  const spread = Math.log1p((se / mean) ** 2);
  return mean * Math.exp(Math.sqrt(spread) * z - spread / 2);
}
