import { sumOf, unique } from "../../../src/common/lists.js";
import { compareNaturally } from "../../../src/common/words.js";
import type { GraphNode } from "../../../src/graph/node.js";
import { fecundityAt } from "../../../src/methods/escapement/fecundity.js";
import type { Estimate } from "../../../src/stats/estimate.js";
import { tagLoss } from "../../checks/tags/loss/index.js";
import { composition } from "../../composition/whole-run/index.js";
import { type SimulatedRun, simulatedRun } from "../../data/simulation/simulated-run.js";
import { aerial } from "../../escapement/aerial/index.js";
import { fecundityLine } from "../../escapement/eggs/assumption.js";
import { eggs } from "../../escapement/eggs/index.js";
import { abundance } from "../../run/abundance/index.js";
import { chapman } from "../../sources/two-events/chapman/index.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import type { Pair } from "./result.js";

/** The composition and the eggs take most of a simulated study's time, so repeats can leave them out. */
export const COMPOSITION_NODES: readonly GraphNode[] = [composition, eggs, fecundityLine];

/** The nodes that `pairWithTruth` reads. */
export const PAIRED_NODES = [chapman, matrix, darroch, abundance, tagLoss, ...COMPOSITION_NODES, aerial, simulatedRun];

/** Reads a node's result, or gives undefined if it has none. The estimates of such a node are null. */
type ResultReader = <Value>(node: GraphNode<Value>) => Value | undefined;

/** Sets each of a simulated study's estimates beside its true value. */
export function pairWithTruth(read: ResultReader, withComposition = true): Pair[] {
  const simulated = read(simulatedRun);
  if (!simulated) return [];
  const { truth, fates, aerialSurveys: surveys } = simulated;
  const runSize = fates.spawners.length;
  const isStratified = (read(matrix)?.recaptures.flat().length ?? 0) > 1;
  return [
    pair("chapman", "Chapman", runSize, read(chapman)?.total),
    isStratified && pair("darroch", "Darroch", runSize, read(darroch)?.total),
    pair("abundance", "Abundance, as adopted", runSize, read(abundance)?.total),
    truth.tagLoss > 0 &&
      truth.secondMark === "true" &&
      pair("tagLoss", "Share of tags shed", truth.tagLoss, read(tagLoss)?.proportion),
    ...(withComposition ? compositionPairs(simulated, read) : []),
    surveys &&
      pair("predicted", "Next year, from its count", surveys.nextRun, read(aerial)?.predicted.at(-1)?.abundance),
  ].filter((entry) => typeof entry === "object");
}

function compositionPairs({ truth, fates: { spawners } }: SimulatedRun, read: ResultReader): Pair[] {
  const females = spawners.filter(({ sex }) => sex === "F");
  const [line, estimated] = [read(fecundityLine), read(composition)];
  const female = estimated?.bySex.find(({ sex }) => sex === "F");
  const pairForAge = (age: string): Pair =>
    pair(
      "ages",
      `Share of age ${age}`,
      sumOf(spawners, (fish) => Number(fish.age === age)) / spawners.length,
      estimated?.byAge.find((row) => row.age === age)?.proportion,
    );
  return [
    pair("femaleShare", "Share of females", females.length / spawners.length, female?.proportion),
    ...unique(truth.classes.map(({ age }) => age))
      .sort(compareNaturally)
      .map(pairForAge),
    pair("females", "Females", females.length, female?.abundance),
    ...(line
      ? [
          pair(
            "eggs",
            "Eggs",
            sumOf(females, ({ length }) => fecundityAt(line, length)),
            read(eggs)?.total,
          ),
        ]
      : []),
  ];
}

function pair(key: Pair["key"], name: string, truth: number, estimate: Estimate | null = null): Pair {
  return { key, name, truth, estimate };
}
