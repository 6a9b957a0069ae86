import { criticalZ } from "../../stats/distributions.js";

const MOST_CLASSES = 50;

/**
 * The fish to age so that every class's share is within a margin of the truth at once, whatever the shares are
 * (Thompson 1987). The worst case has a few equal classes. A finite `run` reduces the number needed.
 *
 * @example fishToAge(0.05, 0.95) // 510
 */
export function fishToAge(margin: number, confidence: number, run = Infinity): number {
  const sampleSizes = Array.from({ length: MOST_CLASSES }, (_, k) => {
    const classes = k + 2;
    return (criticalZ(1 - (1 - confidence) / classes) / margin) ** 2 * (1 / classes) * (1 - 1 / classes);
  });
  const worst = Math.max(...sampleSizes);
  return Math.ceil(worst / (1 + (worst - 1) / run));
}
