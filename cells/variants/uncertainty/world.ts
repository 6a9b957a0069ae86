import type { KnownEstimate } from "../../../src/stats/estimate.js";

export const SOURCE_LABELS = {
  marking: "Marking",
  runSize: "Run size",
  allowances: "Allowances",
  sample: "Samples",
  selectivity: "Selectivity",
  fecundity: "Fecundity",
  prediction: "Prediction",
  harvest: "Harvest",
  survey: "Surveys",
} as const;

export type Source = keyof typeof SOURCE_LABELS;

/** Something in a report that could have come out otherwise. */
export interface Stage<Value = unknown> {
  readonly source: Source;
  readonly observed: Value;
  /** The function gives undefined for a draw from which no estimate can be made. */
  sampler(random: () => number): () => Value | undefined;
}

/** Each stage as one draw has it, or as it was observed if its source is held still. */
export type World = <Value>(stage: Stage<Value>) => Value;

/** A number that turns on some stages. */
export interface Varying<Value = number> {
  readonly stages: readonly Stage[];
  valueIn(world: World): Value;
}

export type Kind =
  | "abundance"
  | "groups"
  | "prediction"
  | "periods"
  | "season"
  | "females"
  | "eggs"
  | "spawnersByPeriod"
  | "spawners"
  | "meanFactor"
  | "predicted";

/** A result of the report, with the means to work it out again. */
export interface Quantity extends Varying {
  readonly kind: Kind;
  readonly name: string;
  readonly formula: KnownEstimate;
}

export function constant<Value>(value: Value): Varying<Value> {
  return { stages: [], valueIn: () => value };
}

/** Works the value out once for each world, however many results ask for it. */
export function derived<Value>(
  from: readonly (Pick<Varying, "stages"> | Stage | undefined)[],
  compute: (world: World) => Value,
): Varying<Value> {
  let last: { world: World; value: Value } | undefined;
  return {
    stages: from.flatMap((part) => (part === undefined ? [] : "stages" in part ? part.stages : [part])),
    valueIn(world) {
      if (last?.world !== world) last = { world, value: compute(world) };
      return last.value;
    },
  };
}
