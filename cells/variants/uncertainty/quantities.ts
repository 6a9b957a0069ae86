import { at, sum, sumOf, unique } from "../../../src/common/lists.js";
import type { GraphNode, Snapshot } from "../../../src/graph/node.js";
import { defineNode, dispensable, optional } from "../../../src/graph/node.js";
import { requireValue } from "../../../src/graph/snapshot.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { composition } from "../../composition/whole-run/index.js";
import { sexTotals } from "../../composition/whole-run/sex-totals.js";
import { aerial } from "../../escapement/aerial/index.js";
import { surveyExpansion } from "../../escapement/aerial/value.js";
import { eggs } from "../../escapement/eggs/index.js";
import { eggsSpawned, eggTotal } from "../../escapement/eggs/value.js";
import { spawners } from "../../escapement/spawners/index.js";
import { spawnersByClass } from "../../escapement/spawners/value.js";
import { runEstimate } from "../../run/adopted.js";
import { periods } from "../../run/periods/index.js";
import { periodSizes } from "../../run/periods/period-sizes.js";
import { prediction } from "../../run/prediction/index.js";
import { predictedFish } from "../../run/prediction/predicted-fish.js";
import { runSizes } from "../../run/run-sizes.js";

interface Reader {
  readonly node: GraphNode;
  read(snapshot: Snapshot, index: number): number;
}

function reader<Value>(node: GraphNode<Value>, read: (value: Value, index: number) => number): Reader {
  return { node, read: (snapshot, index) => read(requireValue(snapshot, node), index) };
}

/** Says where a draw's value of each kind of result is found: in the nodes that the report itself is made from. */
export const READERS = {
  groups: reader(runSizes, ({ groups }, index) => at(groups, index).total),
  abundance: reader(runSizes, ({ total }) => total),
  prediction: reader(predictedFish, (fish) => fish),
  periods: reader(periodSizes, ({ each }, index) => at(each, index)),
  season: reader(periodSizes, ({ total }) => total),
  females: reader(sexTotals, ({ F = 0 }) => F),
  eggs: reader(eggTotal, (total) => total),
  eggsSpawned: reader(eggsSpawned, (total) => total),
  spawnersByPeriod: reader(spawnersByClass, (byClass, index) => sum(at(byClass, index))),
  spawners: reader(spawnersByClass, (byClass) => sumOf(byClass, sum)),
  meanFactor: reader(surveyExpansion, ({ meanFactor }) => meanFactor),
  predicted: reader(surveyExpansion, ({ predicted }, index) => at(predicted, index)),
};

export const VALUE_NODES = unique(Object.values(READERS).map(({ node }) => node));

/** No other result follows from these, so the rest can be drawn when one of them fails. */
export const LAST_LINKS = { cells: [eggs, aerial], nodes: [eggTotal, eggsSpawned, surveyExpansion] };

export type QuantityKind = keyof typeof READERS;

/** A result of the report that is to be drawn. */
export interface Quantity {
  readonly kind: QuantityKind;
  /** The position of the result among those of its kind. */
  readonly index: number;
  readonly name: string;
  /** The result as its own section gives it. */
  readonly formula: KnownEstimate;
}

export const quantities = defineNode({
  name: "results to draw",
  inputs: {
    run: optional(runEstimate),
    prediction: optional(prediction),
    periods: optional(periods),
    composition: optional(composition),
    eggs: dispensable(eggs),
    spawners: optional(spawners),
    aerial: dispensable(aerial),
  },
  compute: ({ run, prediction, periods, composition, eggs, spawners, aerial }): Quantity[] => {
    const single = (kind: QuantityKind, name: string, formula: KnownEstimate | null | undefined | false): Quantity[] =>
      formula ? [{ kind, index: 0, name, formula }] : [];
    const several = (
      kind: QuantityKind,
      prefix: string,
      rows: readonly { name: string; total: KnownEstimate }[] = [],
    ) => rows.map(({ name, total }, index): Quantity => ({ kind, index, name: prefix + name, formula: total }));
    const ifSeveral = <Row>(rows: readonly Row[] = []): readonly Row[] => (rows.length > 1 ? rows : []);

    const females = composition?.bySex.find(({ sex }) => sex === "F")?.abundance;
    const hasFemales = Boolean(females?.value);
    const scope = prediction ? ", tagged days" : "";
    const isSeasonExact = periods?.each.every(({ total }) => total.se === 0);
    const hasSurveyError = aerial?.meanFactor?.se !== null;
    const predicted = aerial?.predicted.map(({ year, abundance }) => ({ name: String(year), total: abundance }));
    return [
      ...several("groups", "Group ", run?.groups),
      // The draws of a size that was given would only repeat its SE.
      ...single("abundance", "Abundance", !run?.isGiven && run?.total),
      ...single("prediction", "Days after tagging", prediction?.total.se !== 0 && prediction?.total),
      ...several("periods", "", isSeasonExact ? [] : ifSeveral(periods?.each)),
      ...single("season", "Season", periods?.total.se !== 0 && periods?.total),
      ...single("females", `Females${scope}`, hasFemales && females),
      ...single("eggs", `Eggs${scope}`, hasFemales && eggs?.total),
      ...several("spawnersByPeriod", "Spawners: ", ifSeveral(spawners?.each)),
      ...single("spawners", "Spawners", spawners?.total),
      ...single(
        "eggsSpawned",
        "Eggs spawned",
        hasFemales && eggs?.spawned.value !== eggs?.total.value && eggs?.spawned,
      ),
      ...single("meanFactor", "Expansion factor for a new year", hasSurveyError && aerial?.meanFactor),
      ...several("predicted", "Escapement in ", hasSurveyError ? predicted : []),
    ];
  },
});
