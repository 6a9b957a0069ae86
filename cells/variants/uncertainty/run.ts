import { isEqual } from "../../../src/common/equal.js";
import { at, sumOf } from "../../../src/common/lists.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import { type ExpandedSplit, splitVariance } from "../../../src/methods/two-events/split-by-sample.js";
import { abundance } from "../../run/abundance/index.js";
import { sampleStrata } from "../../sources/given/index.js";
import { markingStudy } from "../../sources/two-events/darroch/marking-study.js";
import { allowances } from "../../sources/two-events/estimate/allowances.js";
import { twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { groupRuns } from "../../sources/two-events/groups/runs.js";
import { mapSizes, markingStage, type Sizes } from "./marking.js";
import { normalStage, ratioStage } from "./stages.js";
import { constant, derived, type Quantity, type Varying } from "./world.js";

/** The size of the run and of each group, as multiples of their estimates. */
export interface Run {
  readonly whole: Varying<Sizes>;
  readonly groups: readonly Varying<Sizes>[];
  readonly quantities: readonly Quantity[];
}

const UNDIVIDED: Sizes = { total: 1, release: [], recovery: [], unmarkedPlusMarks: [] };

export function runOf(snapshot: Snapshot): Run {
  const estimate = valueIn(snapshot, abundance);
  if (!estimate) return { whole: givenRun(snapshot), groups: [], quantities: [] };
  const runs = valueIn(snapshot, groupRuns);
  const units = (runs?.map((run) => run.snapshot) ?? [snapshot]).map((own) => ({
    study: requireValue(own, markingStudy),
    estimate: requireValue(own, twoEventEstimate),
  }));
  const { each } = requireValue(snapshot, allowances);
  const kept = ratioStage(
    "allowances",
    each.map(({ value, se }) => ({ value: 1 - value, se })),
  );
  const shifts = splitShifts(units.flatMap((unit) => unit.estimate.internal.split ?? []));
  const parts = units.map(({ study, estimate: own }, g) => {
    const marking = markingStage(study, own);
    return derived([marking, kept, shifts], (world) => {
      const allowed = (kept ? world(kept) : []).reduce((product, ratio) => product * ratio, 1);
      const shifted = 1 + (shifts.valueIn(world)[g] ?? 0) / own.internal.adopted.value;
      return mapSizes(world(marking), (ratio) => ratio * allowed * shifted);
    });
  });
  const totalOf = (part: Varying<Sizes>, kind: Quantity["kind"], name: string, formula: Quantity["formula"]) => ({
    ...derived([part], (world) => formula.value * part.valueIn(world).total),
    kind,
    name,
    formula,
  });
  if (!runs)
    return {
      whole: at(parts, 0),
      groups: [],
      quantities: [totalOf(at(parts, 0), "abundance", "Abundance", estimate.total)],
    };

  const groups = runs.map(({ group }, g) =>
    totalOf(at(parts, g), "groups", `Group ${group.name}`, at(units, g).estimate.total),
  );
  const whole = derived(groups, (world) => ({
    ...UNDIVIDED,
    total: sumOf(groups, (group) => group.valueIn(world)) / estimate.total.value,
  }));
  return { whole, groups: parts, quantities: [...groups, totalOf(whole, "abundance", "Abundance", estimate.total)] };
}

/** A run that was counted, or estimated by other means, stratum by stratum. */
function givenRun(snapshot: Snapshot): Varying<Sizes> {
  const sizes = valueIn(snapshot, sampleStrata)?.strata.flatMap(({ size }) => size ?? []) ?? [];
  const stage = ratioStage("runSize", sizes);
  if (!stage) return constant(UNDIVIDED);
  return derived([stage], (world) => {
    const ratios = world(stage);
    const total = sumOf(sizes, ({ value }, h) => value * at(ratios, h)) / sumOf(sizes, ({ value }) => value);
    return { ...UNDIVIDED, total, release: ratios, recovery: ratios };
  });
}

/** The fish by which each group's estimate is out, where a measured sample divided the unmarked fish among the groups. */
function splitShifts(splits: readonly ExpandedSplit[]): Varying<readonly number[]> {
  const varianceFactor = splits[0]?.varianceFactor;
  if (!varianceFactor) return constant([]);
  const errors = normalStage("sample", splits.length * varianceFactor.length);
  if (splits.some((split) => !isEqual(split.varianceFactor, varianceFactor)))
    return derived([errors], (world) =>
      splits.map((split, g) => at(world(errors), g) * Math.sqrt(splitVariance([split]))),
    );
  return derived([errors], (world) => {
    const errorOf = (g: number, j: number): number =>
      at(world(errors), g * varianceFactor.length + j) * Math.sqrt(at(varianceFactor, j) * at(at(splits, g).shares, j));
    // Taking each group's share of the summed errors away gives them the multinomial's covariance.
    return splits.map(({ shares, expansions }, g) =>
      sumOf(
        shares,
        (share, j) => at(expansions, j) * (errorOf(g, j) - share * sumOf(splits, (_, other) => errorOf(other, j))),
      ),
    );
  });
}
