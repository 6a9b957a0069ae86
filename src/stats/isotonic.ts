/** The trials from `first` to `last` along x, which share one chance of success. */
export interface Step {
  readonly first: number;
  readonly last: number;
  readonly trials: number;
  readonly successes: number;
}

export function chanceIn({ successes, trials }: Step): number {
  return successes / trials;
}

/** Fits a chance that never falls as x rises, by pooling adjacent violators (Ayer and others 1955). */
export function fitRisingChance(points: readonly { x: number; trials: number; successes: number }[]): Step[] {
  const steps: Step[] = [];
  for (const { x, trials, successes } of points.toSorted((a, b) => a.x - b.x)) {
    let step: Step = { first: x, last: x, trials, successes };
    for (let below = steps.at(-1); below; below = steps.at(-1)) {
      if (chanceIn(below) < chanceIn(step)) break;
      steps.pop();
      step = {
        first: below.first,
        last: step.last,
        trials: below.trials + step.trials,
        successes: below.successes + step.successes,
      };
    }
    steps.push(step);
  }
  return steps;
}

/** The fitted chance at x. It runs straight across the gap between two steps, and level beyond the ends. */
export function chanceAt(steps: readonly Step[], x: number): number {
  const [below, above] = [steps.findLast(({ first }) => first <= x), steps.find(({ last }) => last >= x)];
  if (!below || !above || below === above) {
    const step = below ?? above;
    return step ? chanceIn(step) : Number.NaN;
  }
  return chanceIn(below) + ((chanceIn(above) - chanceIn(below)) * (x - below.last)) / (above.first - below.last);
}
