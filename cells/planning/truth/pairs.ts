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

const SINGLE = ["chapman", "darroch", "abundance", "tagLoss", "femaleShare", "females", "eggs", "predicted"] as const;

export interface Named {
  readonly key: (typeof SINGLE)[number] | "ages";
  readonly name: string;
}

/** What one simulated study estimated, beside what was true. */
export interface Pair extends Named {
  readonly truth: number;
  readonly estimate: Estimate | null;
}

/** These take most of a simulated study's time, so repeats can leave them out. */
export const COMPOSITION_NODES: readonly GraphNode[] = [composition, eggs, fecundityLine];

/** The nodes that `pairWithTruth` reads. */
export const PAIRED_NODES = [chapman, matrix, darroch, abundance, tagLoss, ...COMPOSITION_NODES, aerial, simulatedRun];

/** Undefined for a cell that has no result, whose estimates are then null. */
type ResultOf = <Value>(node: GraphNode<Value>) => Value | undefined;

export function pairWithTruth(resultOf: ResultOf, withComposition = true): Pair[] {
  const simulated = resultOf(simulatedRun);
  if (!simulated) return [];
  const { truth, fates, aerialSurveys: flown } = simulated;
  const fish = fates.spawners.length;
  return [
    pair("chapman", "Chapman", fish, resultOf(chapman)?.total),
    (resultOf(matrix)?.recaptures.flat().length ?? 0) > 1 && pair("darroch", "Darroch", fish, resultOf(darroch)?.total),
    pair("abundance", "Abundance, as adopted", fish, resultOf(abundance)?.total),
    truth.tagLoss > 0 &&
      truth.secondMark === "true" &&
      pair("tagLoss", "Share of tags shed", truth.tagLoss, resultOf(tagLoss)?.proportion),
    ...(withComposition ? compositionPairs(simulated, resultOf) : []),
    flown &&
      pair("predicted", "Next year, from its count", flown.nextRun, resultOf(aerial)?.predicted.at(-1)?.abundance),
  ].filter((one) => typeof one === "object");
}

function compositionPairs({ truth, fates: { spawners } }: SimulatedRun, resultOf: ResultOf): Pair[] {
  const females = spawners.filter(({ sex }) => sex === "F");
  const [line, described] = [resultOf(fecundityLine), resultOf(composition)];
  const female = described?.bySex.find(({ sex }) => sex === "F");
  const ofAge = (age: string): Pair =>
    pair(
      "ages",
      `Share of age ${age}`,
      sumOf(spawners, (one) => Number(one.age === age)) / spawners.length,
      described?.byAge.find((row) => row.age === age)?.proportion,
    );
  return [
    pair("femaleShare", "Share of females", females.length / spawners.length, female?.proportion),
    ...unique(truth.classes.map(({ age }) => age))
      .sort(compareNaturally)
      .map(ofAge),
    pair("females", "Females", females.length, female?.abundance),
    ...(line
      ? [
          pair(
            "eggs",
            "Eggs",
            sumOf(females, ({ length }) => fecundityAt(line, length)),
            resultOf(eggs)?.total,
          ),
        ]
      : []),
  ];
}

function pair(key: Pair["key"], name: string, truth: number, estimate: Estimate | null = null): Pair {
  return { key, name, truth, estimate };
}

export type ByKey<Row> = Readonly<Record<(typeof SINGLE)[number], Row | null>> & { readonly ages: readonly Row[] };

export function byKey<Row extends Named>(rows: readonly Row[]): ByKey<Omit<Row, "key">> {
  const all = (wanted: Named["key"]) => rows.flatMap(({ key, ...row }) => (key === wanted ? [row] : []));
  const single = Object.fromEntries(SINGLE.map((key) => [key, all(key)[0] ?? null]));
  return { ...(single as Record<(typeof SINGLE)[number], Omit<Row, "key"> | null>), ages: all("ages") };
}

/** Shares are shown to three decimals, and fish and eggs whole. */
export function decimalsOf({ key }: Named): number {
  return key === "tagLoss" || key === "femaleShare" || key === "ages" ? 3 : 0;
}

export function isCovered({ truth, estimate }: Pair): boolean | null {
  const [low = null, high = null] = estimate?.ci ?? [];
  return low === null ? null : truth >= low && truth <= (high ?? Infinity);
}
