import { mean, variance } from "d3";
import { at, sum, unique } from "../../../src/common/lists.js";
import type { Task } from "../../../src/graph/node.js";
import { requireValue } from "../../../src/graph/snapshot.js";
import { computeFromSources, type SourceValues } from "../../../src/graph/sources-job.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { deriveSeed, seededRandom } from "../../../src/stats/random.js";
import { percentileEstimate } from "../../../src/stats/resampling.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { composition } from "../../composition/whole-run/index.js";
import { aerial } from "../../escapement/aerial/index.js";
import { eggs } from "../../escapement/eggs/index.js";
import { spawners } from "../../escapement/spawners/index.js";
import { abundance } from "../../run/abundance/index.js";
import { periods } from "../../run/periods/index.js";
import { eggQuantities, samplerOf } from "./composition.js";
import { runOf } from "./run.js";
import { seasonOf } from "./season.js";
import { spawnerQuantities } from "./spawners.js";
import { surveyQuantities } from "./surveys.js";
import type { Kind, Quantity, Source, Stage, World } from "./world.js";

/** The cells whose results are drawn again. */
export const CARRIED = { abundance, periods, composition, eggs, spawners, aerial };
export const TARGETS = [...Object.values(CARRIED), uncertaintySettings, seed, intervalRule];

/** A result with the SE and the percentile interval of its draws. */
export interface DrawSummary extends KnownEstimate {
  readonly name: string;
  /** As the result's own section gives it. */
  readonly formulaSe: number | null;
  readonly mean: number | null;
  /** Each source's share of the variance. Only those that bear on the result are named. */
  readonly shares: Readonly<Partial<Record<Source, number>>>;
  /** The draws that gave no result, and are left out. */
  readonly failed: number;
}

export interface Answer {
  readonly carried: readonly (DrawSummary & { readonly kind: Kind })[];
  /** The names of results that could not be followed from their sources. */
  readonly skipped: readonly string[];
}

const OBSERVED: World = ({ observed }) => observed;

export const uncertaintyTask: Task<SourceValues, Answer> = {
  name: "draws through the report",
  *run(job) {
    const snapshot = computeFromSources(TARGETS, job);
    const run = runOf(snapshot);
    const [sampler, season] = [samplerOf(snapshot, run), seasonOf(snapshot, run)];
    const all = [
      ...run.quantities,
      ...(season?.quantities ?? []),
      ...eggQuantities(snapshot, sampler),
      ...spawnerQuantities({ snapshot, run, season, sampler }),
      ...surveyQuantities(snapshot, run),
    ];
    // With nothing redrawn, each must come to what its own cell gave.
    const isFollowed = ({ valueIn, formula: { value } }: Quantity): boolean =>
      Math.abs(valueIn(OBSERVED) - value) <= 1e-6 * Math.max(1, value);
    const quantities = all.filter(isFollowed).filter(({ stages }) => stages.length > 0);
    const draws = requireValue(snapshot, uncertaintySettings)?.draws ?? 0;
    const drawn = yield* drawAll(quantities, draws, requireValue(snapshot, seed));
    const { confidence } = requireValue(snapshot, intervalRule);
    return {
      carried: quantities.map((quantity, q) => summarise(quantity, at(drawn, q), draws, confidence)),
      skipped: all.filter((quantity) => !isFollowed(quantity)).map(({ name }) => name),
    };
  },
};

/** A result's draws with every source varying, and with each varying alone. */
type Drawn = Map<Source | "all", number[]>;

function* drawAll(quantities: readonly Quantity[], draws: number, seed: number): Generator<number, Drawn[]> {
  const stages = unique(quantities.flatMap((quantity) => quantity.stages));
  const samplers = stages.map((stage, index) => stage.sampler(seededRandom(deriveSeed(seed, index))));
  const passes = ["all" as const, ...unique(stages.map(({ source }) => source))];
  const own = quantities.map((quantity) => unique(quantity.stages));
  const drawn = own.map(
    (needed): Drawn => new Map(["all" as const, ...needed.map(({ source }) => source)].map((pass) => [pass, []])),
  );
  for (let draw = 0; draw < draws; draw++) {
    const values = new Map(stages.map((stage, index) => [stage, at(samplers, index)()]));
    for (const pass of passes) {
      const varies = (stage: Stage): boolean => pass === "all" || stage.source === pass;
      const world: World = <Value>(stage: Stage<Value>) =>
        ((varies(stage) ? values.get(stage) : undefined) ?? stage.observed) as Value;
      for (const [q, quantity] of quantities.entries()) {
        const list = at(drawn, q).get(pass);
        if (!list || at(own, q).some((stage) => varies(stage) && values.get(stage) === undefined)) continue;
        const value = quantity.valueIn(world);
        if (Number.isFinite(value)) list.push(value);
      }
    }
    yield draw / draws;
  }
  return drawn;
}

function summarise(
  { kind, name, formula }: Quantity,
  drawn: Drawn,
  draws: number,
  confidence: number,
): Answer["carried"][number] {
  const all = drawn.get("all") ?? [];
  const alone = [...drawn]
    .map(([source, values]) => [source, variance(values) ?? 0] as const)
    .filter(([source, spread]) => source !== "all" && spread > (1e-9 * formula.value) ** 2);
  const total = sum(alone.map(([, spread]) => spread));
  return {
    kind,
    name,
    ...percentileEstimate(formula.value, all, confidence),
    formulaSe: formula.se,
    mean: mean(all) ?? null,
    shares: Object.fromEntries(alone.map(([source, spread]) => [source, spread / total])),
    failed: draws - all.length,
  };
}
