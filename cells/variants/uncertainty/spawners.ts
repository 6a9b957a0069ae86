import { at, sumOf } from "../../../src/common/lists.js";
import { collectNotes } from "../../../src/common/notes.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import { totalAge } from "../../../src/methods/composition/ages.js";
import { selectStrata } from "../../../src/methods/run/season.js";
import { sampleOf } from "../../composition/by-period/class-table.js";
import { periodComposition } from "../../composition/by-period/index.js";
import { composition } from "../../composition/whole-run/index.js";
import type { SampledFish } from "../../composition/whole-run/sample.js";
import { harvest } from "../../escapement/harvest/index.js";
import { spawners } from "../../escapement/spawners/index.js";
import type { Level } from "../../escapement/spawners/subtract.js";
import { abundance } from "../../run/abundance/index.js";
import { periods } from "../../run/periods/index.js";
import { fishOfAllDates } from "../../run/season/fish-of-all-dates.js";
import { ofGear } from "../../selectivity/fit/described.js";
import { selectivity } from "../../selectivity/fit/index.js";
import { sampleStrata } from "../../sources/given/index.js";
import type { Sampler } from "./composition.js";
import type { Run } from "./run.js";
import type { DrawnSeason } from "./season.js";
import { ratioStage } from "./stages.js";
import { derived, type Quantity, type Varying } from "./world.js";

type Classes = Varying<ReadonlyMap<string, number>>;

interface Context {
  readonly snapshot: Snapshot;
  readonly run: Run;
  readonly season: DrawnSeason | undefined;
  readonly sampler: Sampler;
}

/** The run less the harvest, class by class and floored at zero, as the spawners cell has it. */
export function spawnerQuantities(context: Context): Quantity[] {
  const escaped = valueIn(context.snapshot, spawners);
  if (!escaped) return [];
  const { finest } = escaped.internal;
  const parts = harvestClasses(context, finest).map((taken, p) => {
    const entered = runClasses(context, finest, escaped.each.length > 0 ? p : undefined);
    return derived([entered, taken], (world) =>
      sumOf([...entered.valueIn(world)], ([name, fish]) => Math.max(0, fish - (taken.valueIn(world).get(name) ?? 0))),
    );
  });
  const each = escaped.each.map(
    ({ name, total }, p): Quantity => ({
      ...at(parts, p),
      kind: "spawnersByPeriod",
      name: `Spawners: ${name}`,
      formula: total,
    }),
  );
  const all = derived(parts, (world) => sumOf(parts, (part) => part.valueIn(world)));
  return [...(each.length > 1 ? each : []), { ...all, kind: "spawners", name: "Spawners", formula: escaped.total }];
}

function undivided(total: Varying): Classes {
  return derived([total], (world) => new Map([["", total.valueIn(world)]]));
}

function classesOf(fish: Varying<readonly SampledFish[]>, level: Level, hasMixedAges = false): Classes {
  return derived([fish], (world) => {
    const totals = new Map<string, number>();
    for (const { sex, age, count, weight } of fish.valueIn(world)) {
      const name = `${level === "byAge" ? "" : sex} ${level === "bySex" ? "" : hasMixedAges ? totalAge(age ?? "") : age}`;
      totals.set(name, (totals.get(name) ?? 0) + count * weight);
    }
    return totals;
  });
}

function harvestClasses({ snapshot, sampler }: Context, finest: Level | undefined): Classes[] {
  const { each, season, internal: samples } = requireValue(snapshot, harvest);
  const totals = (each.length > 0 ? each : [season]).map(({ total }) => total);
  const stage = ratioStage("harvest", totals);
  return totals.map(({ value }, p) => {
    const ratios = derived([stage], (world) => [stage ? at(world(stage), p) : 1]);
    if (!finest || value === 0) return undivided(derived([ratios], (world) => value * at(ratios.valueIn(world), 0)));
    const { parts } = sampleOf([at(samples, p)], { sizes: [value], covariance: [[0]] });
    return classesOf(sampler.redraw({ pool: `harvest ${p}`, parts, ratiosOf: () => ratios }), finest);
  });
}

/** Of one period, or of the whole run. */
function runClasses(context: Context, finest: Level | undefined, period: number | undefined): Classes {
  const { snapshot, run, season, sampler } = context;
  if (season) return seasonClasses({ ...context, season }, finest, period);
  const { aged, sexed, sexedAndAged, hasMixedAges } = valueIn(snapshot, composition)?.internal ?? {};
  const [sample, traits] =
    finest === "byAge"
      ? [aged, ["age"] as const]
      : sexedAndAged
        ? [sexedAndAged, ["sex", "age"] as const]
        : [sexed, ["sex"] as const];
  if (finest && sample) return classesOf(sampler.ofRun(sample, traits), finest, hasMixedAges);
  const total = (valueIn(snapshot, abundance) ?? valueIn(snapshot, sampleStrata))?.total?.value ?? Number.NaN;
  return undivided(derived([run.whole], (world) => total * run.whole.valueIn(world).total));
}

function seasonClasses(
  { snapshot, season, sampler }: Context & { readonly season: DrawnSeason },
  finest: Level | undefined,
  period: number | undefined,
): Classes {
  const { season: cut, members } = requireValue(snapshot, periods).internal;
  const positions = period === undefined ? members.flat() : at(members, period);
  const sizes = selectStrata(cut, positions);
  const ratios = derived([season.ratios], (world) => positions.map((k) => at(season.ratios.valueIn(world), k)));
  if (!finest)
    return undivided(
      derived([ratios], (world) => sumOf(sizes.sizes, (size, k) => size * at(ratios.valueIn(world), k))),
    );
  const { from, internal } = requireValue(snapshot, periodComposition);
  const gear = requireValue(snapshot, selectivity).internal.gear ?? null;
  const fish = ofGear(requireValue(snapshot, fishOfAllDates), gear, collectNotes());
  const { parts } = sampleOf(
    positions.map((k) => at(internal.strata, k)),
    sizes,
  );
  const reweigh = sampler.reweigherFor(fish, internal.traits, [from]);
  return classesOf(sampler.redraw({ pool: `period ${period}`, parts, ratiosOf: () => ratios, reweigh }), finest);
}
