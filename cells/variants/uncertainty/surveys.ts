import { randomNormal } from "d3";
import { at, sum, sumOf } from "../../../src/common/lists.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import { logNormalAt } from "../../../src/stats/random.js";
import { findNamedGroup } from "../../common/named-group.js";
import { aerialSettings } from "../../escapement/aerial/assumption.js";
import { aerial } from "../../escapement/aerial/index.js";
import { abundance } from "../../run/abundance/index.js";
import { groupRuns } from "../../sources/two-events/groups/runs.js";
import type { Run } from "./run.js";
import { derived, type Quantity, type Stage } from "./world.js";

interface DrawnYears {
  /** Each year's factor, with the error of its own estimate. */
  readonly factors: readonly number[];
  /** The years that are averaged, drawn with replacement. */
  readonly chosen: readonly number[];
  /** How far the year to be predicted lies from the mean. */
  readonly departure: number;
}

/** The bootstrap of Weller, Reed and Freeman (2007, Appendix A3), in which this year's estimate follows the marking. */
export function surveyQuantities(snapshot: Snapshot, run: Run): Quantity[] {
  const surveyed = valueIn(snapshot, aerial);
  const formula = surveyed?.meanFactor;
  if (!surveyed || !formula || formula.se === null) return [];
  const years = surveyed.years.flatMap(({ year, inMean, factor }) => (inMean && factor ? [{ year, ...factor }] : []));
  const { group } = requireValue(snapshot, aerialSettings);
  const runs = valueIn(snapshot, groupRuns) ?? [];
  const counted =
    group === undefined
      ? run.whole
      : at(
          run.groups,
          findNamedGroup(
            runs.map(({ group }) => group.name),
            group,
            "aerial.group",
          ),
        );
  const current = valueIn(snapshot, abundance) ? years.findIndex(({ year }) => year === surveyed.year) : -1;
  const values = years.map(({ value }) => value);
  const stage: Stage<DrawnYears> = {
    source: "survey",
    observed: { factors: values, chosen: years.map((_, y) => y), departure: 0 },
    sampler(random) {
      const normal = randomNormal.source(random)();
      const anyYear = (): number => Math.floor(random() * years.length);
      return () => ({
        factors: years.map(({ value, se }, y) => (y === current ? value : logNormalAt(normal(), value, se ?? 0))),
        chosen: years.map(anyYear),
        departure: at(values, anyYear()) - sum(values) / values.length,
      });
    },
  };
  const factor = derived([stage, current >= 0 ? counted : undefined], (world) => {
    const { factors, chosen, departure } = world(stage);
    const factorOf = (y: number): number => at(factors, y) * (y === current ? counted.valueIn(world).total : 1);
    return sumOf(chosen, factorOf) / chosen.length + departure;
  });
  return [
    { ...factor, kind: "meanFactor", name: "Expansion factor for a new year", formula },
    ...surveyed.predicted.map(
      ({ year, count, abundance: own }): Quantity => ({
        ...derived([factor], (world) => count * factor.valueIn(world)),
        kind: "predicted",
        name: `Escapement in ${year}`,
        formula: own,
      }),
    ),
  ];
}
