import { at, sumOf } from "../../../src/common/lists.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import { caughtIn, overlap } from "../../../src/methods/run/season.js";
import { effort } from "../../run/effort/index.js";
import { periods } from "../../run/periods/index.js";
import { prediction } from "../../run/prediction/index.js";
import { type PeriodRule, stratumKind } from "../../run/season/assumption.js";
import { type TaggedSeason, taggedSeason } from "../../run/season/tagged.js";
import { wholeSeason } from "../../run/season/whole.js";
import type { Sizes } from "./marking.js";
import type { Run } from "./run.js";
import { countStage, ratioStage } from "./stages.js";
import { derived, type Quantity, type Varying } from "./world.js";

export interface DrawnSeason {
  /** Each stretch of the periods' season, as a multiple of its estimate. */
  readonly ratios: Varying<readonly number[]>;
  readonly quantities: readonly Quantity[];
}

export function seasonOf(snapshot: Snapshot, run: Run): DrawnSeason | undefined {
  const divided = valueIn(snapshot, periods);
  if (!divided) return undefined;
  const { season: cut, members } = divided.internal;
  const [tagged, whole] = [requireValue(snapshot, taggedSeason), requireValue(snapshot, wholeSeason)];
  const kind = requireValue(snapshot, stratumKind);
  const predicted = predictedRatio(snapshot, run);
  const parents = cut.stretches.map((piece) => whole.stretches.findIndex((stretch) => overlap(stretch, piece) > 0));
  // A stratum that a break cuts is shared as its catch was, and that catch is a sample too.
  const catches = countStage(
    "marking",
    cut.stretches.map((piece) => (piece.cutFrom ? caughtIn(piece, piece.catches) : 0)),
  );
  const strata = taggedRatios(tagged, kind, run);
  const ratios = derived([strata, predicted, catches], (world) => {
    const sizes = strata.valueIn(world);
    const shareOf = (k: number): number => at(cut.sizes, k) * (world(catches)[k] ?? 1);
    return parents.map((parent, k) => {
      const ofParent =
        predicted && at(whole.stretches, parent).isPredicted ? predicted.valueIn(world) : at(sizes, parent);
      const shares = sumOf(parents, (other, piece) => (other === parent ? shareOf(piece) : 0));
      return shares === 0 ? ofParent : (ofParent * (world(catches)[k] ?? 1) * at(whole.sizes, parent)) / shares;
    });
  });
  const sumOver = (positions: readonly number[]): Varying =>
    derived([ratios], (world) => sumOf(positions, (k) => at(cut.sizes, k) * at(ratios.valueIn(world), k)));
  const formula = valueIn(snapshot, prediction)?.total;
  const ofPrediction: Quantity[] =
    predicted && formula
      ? [
          {
            ...derived([predicted], (world) => formula.value * predicted.valueIn(world)),
            kind: "prediction",
            name: "Days after tagging",
            formula,
          },
        ]
      : [];
  const each = divided.each.map(
    ({ name, total }, p): Quantity => ({ ...sumOver(at(members, p)), kind: "periods", name, formula: total }),
  );
  return {
    ratios,
    quantities: [
      ...ofPrediction,
      ...(each.length > 1 ? each : []),
      { ...sumOver(members.flat()), kind: "season", name: "Season", formula: divided.total },
    ],
  };
}

/** Each stretch of the tagged days, as a multiple of its estimate. */
function taggedRatios(
  { stretches, ofGroups }: TaggedSeason,
  kind: PeriodRule["sizes"],
  run: Run,
): Varying<readonly number[]> {
  const ratioIn = (sizes: Sizes, strata: number, h: number): number => (strata > 1 ? at(sizes[kind], h) : sizes.total);
  if (!ofGroups)
    return derived([run.whole], (world) =>
      stretches.map((_, h) => ratioIn(run.whole.valueIn(world), stretches.length, h)),
    );
  return derived(run.groups, (world) => {
    const groups = run.groups.map((group) => group.valueIn(world));
    return stretches.map((_, h) => {
      const own = ofGroups.contributions.filter(({ stretch }) => stretch === h);
      const drawn = sumOf(
        own,
        ({ season, stratum, size }) => size * ratioIn(at(groups, season), at(ofGroups.strata, season), stratum),
      );
      return drawn / sumOf(own, ({ size }) => size);
    });
  });
}

/** The scatter about a curve holds each stratum's own error, but not the one that this year's strata share. */
function predictedRatio(snapshot: Snapshot, { whole }: Run): Varying | undefined {
  const predicted = valueIn(snapshot, prediction);
  if (!predicted) return undefined;
  const own = ratioStage("prediction", [predicted.total]);
  const strata = valueIn(snapshot, effort)?.strata.filter(({ sets }) => sets > 0).length ?? 0;
  const leaning = predicted.reported ? 0 : strata / predicted.internal.points.length;
  return derived(
    [own, leaning > 0 ? whole : undefined],
    (world) => (own ? at(world(own), 0) : 1) * (1 + leaning * (whole.valueIn(world).total - 1)),
  );
}
