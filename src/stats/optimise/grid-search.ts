import { least, range } from "d3";

const FINEST_STEP = 1e-9;

/**
 * Minimises a function of one variable between −limit and limit, without derivatives. A grid of the given step finds
 * the deepest valley, and is then halved again and again about its best point. Returns null if that point is an end.
 */
export function minimiseOnGrid(cost: (x: number) => number, limit: number, step: number): number | null {
  const bestNear = (centre: number, spacing: number, steps: number): number => {
    const grid = range(-steps, steps + 1).map((k) => centre + k * spacing);
    return least(grid, (x) => cost(x)) ?? centre;
  };
  let best = bestNear(0, step, Math.ceil(limit / step));
  if (Math.abs(best) >= limit) return null;
  for (let spacing = step / 2; spacing > FINEST_STEP; spacing /= 2) best = bestNear(best, spacing, 1);
  return best;
}
