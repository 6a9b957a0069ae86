import { group, sort } from "d3";
import { createBranch, descend } from "../common/branches.js";
import { at, fillFrom } from "../common/lists.js";
import { cacheByOwner, cacheLast } from "../common/memoise.js";
import type { FishCount, Trait, Traits } from "../methods/selectivity/selection.js";
import { shareAmongStrata } from "./assign.js";
import { type FishByStratum, fishByStratum, listKnownFish, subtractByClass, traitsLacking } from "./fish-by-stratum.js";
import { type FishSet, marginWith } from "./fish-set.js";
import type { Margin, Value } from "./margin.js";
import type { Strata } from "./strata.js";

/** The fish that have one value in the strata's column, such as those of one day. */
interface Batch {
  readonly value: Value;
  readonly place: string;
  readonly fish: readonly FishCount[];
}

/** Batches whose fish are numbered by kind, so that moving a boundary only adds up their counts again. */
interface NumberedBatches {
  /** Each sex, age and length that some fish has. Those of one sex and age are neighbours. */
  readonly kinds: readonly Traits[];
  readonly batches: readonly (Omit<Batch, "fish"> & { readonly kinds: Int32Array; readonly counts: Float64Array })[];
}

/** Which fish are listed, and how finely. */
export interface Merging {
  /** The traits that must be known. */
  readonly traits: readonly Trait[];
  /** Whether fish of different ages are told apart. */
  readonly byAge: boolean;
}

const ofMargins = cacheByOwner<NumberedBatches>();
const remainders = cacheLast<NumberedBatches | undefined>();
const placed = cacheLast<FishByStratum>();
const merged = cacheLast<readonly FishCount[]>();

/** Lists the fish as `fishByStratum` does, but with one tally for all the like fish of a stratum. */
export function mergedByStratum(set: FishSet, { traits, byAge }: Merging, strata: Strata): FishByStratum | undefined {
  if (strata.kind === "single") return fishByStratum(set, traits);
  const margin = marginWith(set, [...traits, strata.by]);
  if (!margin) return undefined;
  const name = [strata.by, byAge, traitsLacking(margin, traits)].join(" ");
  const batches = ofMargins(margin, name, () => numberKinds(listBatches(margin, traits, strata.by), byAge));
  return placed(batches, null, strata, () => placeBatches(batches, strata));
}

/**
 * Lists the merged fish less their recaptures, which are taken out of each batch once and for all. The result is
 * undefined unless every recapture is among the fish of its own batch.
 */
export function mergedWithout(
  set: FishSet,
  recaptures: FishSet,
  { traits, byAge }: Merging,
  strata: Strata,
): FishByStratum | undefined {
  if (strata.kind === "single") return undefined;
  const [all, taken] = [set, recaptures].map((fish) => marginWith(fish, [...traits, strata.by]));
  if (!all || !taken) return undefined;
  const name = [strata.by, byAge, traitsLacking(all, traits), traitsLacking(taken, traits)].join(" ");
  const batches = remainders(all, name, taken, () => {
    const left = subtractBatches(listBatches(all, traits, strata.by), listBatches(taken, traits, strata.by));
    return left && numberKinds(left, byAge);
  });
  return batches && placed(batches, null, strata, () => placeBatches(batches, strata));
}

function listBatches(margin: Margin, traits: readonly Trait[], by: string): Batch[] {
  const byValue = group(listKnownFish(margin, traits, by), ({ further }) => further[0] ?? null);
  return Array.from(byValue, ([value, fish]) => ({ value, place: at(fish, 0).place, fish }));
}

function subtractBatches(batches: readonly Batch[], recaptures: readonly Batch[]): Batch[] | undefined {
  const values = new Set(batches.map(({ value }) => value));
  if (recaptures.some(({ value }) => !values.has(value))) return undefined;
  const taken = new Map(recaptures.map(({ value, fish }) => [value, fish]));
  const left = subtractByClass(
    batches.map(({ fish }) => fish),
    batches.map(({ value }) => taken.get(value) ?? []),
  );
  return left && batches.map((batch, position) => ({ ...batch, fish: at(left, position) }));
}

function numberKinds(batches: readonly Batch[], byAge: boolean): NumberedBatches {
  const found: { readonly traits: Traits; position: number }[] = [];
  const known = createBranch<(typeof found)[number]>();
  const findKind = (fish: Traits) => {
    const [{ sex, length }, age] = [fish, byAge ? fish.age : null];
    const branch = descend(descend(descend(known, sex), age), length);
    branch.leaf ??= at(found, found.push({ traits: { sex, age, length }, position: -1 }) - 1);
    return branch.leaf;
  };
  const kindsOfBatches = batches.map(({ fish }) => fish.map(findKind));
  const kinds = sort(found, ({ traits }) => `${traits.sex} ${traits.age}`);
  for (const [position, kind] of kinds.entries()) kind.position = position;
  return {
    kinds: kinds.map(({ traits }) => traits),
    batches: batches.map(({ value, place, fish }, batch) => ({
      value,
      place,
      kinds: fillFrom(new Int32Array(fish.length), at(kindsOfBatches, batch), ({ position }) => position),
      counts: fillFrom(new Float64Array(fish.length), fish, ({ count }) => count),
    })),
  };
}

/** A stratum that a boundary does not touch keeps its list, and so whatever was worked out from that. */
function placeBatches(numbered: NumberedBatches, strata: Strata): FishByStratum {
  const shares = numbered.batches.map(({ value, place }) => shareAmongStrata(strata, value, place));
  return strata.labels.map((_, stratum) => {
    const ofStratum = shares.map((ofBatch) => at(ofBatch, stratum));
    return merged(numbered, stratum, ofStratum.join(), () => addUp(numbered, ofStratum));
  });
}

function addUp({ kinds, batches }: NumberedBatches, shares: readonly number[]): FishCount[] {
  const sums = new Float64Array(kinds.length);
  for (const [position, batch] of batches.entries()) {
    const share = at(shares, position);
    if (share === 0) continue;
    for (let index = 0; index < batch.counts.length; index++)
      (sums[batch.kinds[index] as number] as number) += share * (batch.counts[index] as number);
  }
  const fish: FishCount[] = [];
  for (let kind = 0; kind < sums.length; kind++) {
    const { sex, age, length } = kinds[kind] as Traits;
    const count = sums[kind] as number;
    if (count > 0) fish.push({ sex, age, length, count });
  }
  return fish;
}
