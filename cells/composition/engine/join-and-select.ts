import { isEqual } from "../../../src/common/equal.js";
import { at, pick, positionsWhere, sumOf, unique, zeros } from "../../../src/common/lists.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import { selectSizes } from "../../../src/methods/run/stratum-sizes.js";
import { keyClass, linkPhases } from "./phases.js";
import type { ChosenSample, KeyTraits, SampleOrigin } from "./run-sample.js";

/** Sets samples of separate parts of the run side by side. The first one's key is kept if it can serve for them all. */
export function joinSamples(samples: readonly ChosenSample[]): ChosenSample {
  const first = at(samples, 0);
  if (samples.length === 1) return first;
  const joined = {
    ...packSample(samples.flatMap(({ groups }) => groups)),
    from: unique(samples.flatMap(({ from }) => from)),
    origins: samples.flatMap(({ origins }) => origins),
    reweighting: first.reweighting,
  };
  const { key } = first;
  if (!key || joined.fish.some((fish) => keyClass(fish, key) === undefined)) return joined;
  const isKeyedAlike = (other: KeyTraits | undefined): boolean =>
    other?.bySex === key.bySex && other.byAge === key.byAge && isEqual(other.lengths, key.lengths);
  const firstPhases = samples.map((sample) =>
    sample.key && isKeyedAlike(sample.key) ? sample.key.firstPhase : { ...sample, key: undefined },
  );
  const firstPhase = joinSamples(firstPhases);
  return firstPhase.groups.length === joined.groups.length ? linkPhases(joined, firstPhase, key) : joined;
}

/** Gives the period of each of the sample's strata. Days that no break divides are all in the first. */
export function periodsOfStrata({ groups, origins }: ChosenSample): number[] {
  return groups.flat().flatMap(({ strata }, part) => at(origins, part).periods ?? zeros(strata.length));
}

export function isByPeriod(sample: ChosenSample | undefined): sample is ChosenSample {
  return sample?.origins.every(({ periods }) => periods) === true;
}

/** Keeps the strata of one period, if it has any. The key stays if its first phase is divided by period too. */
export function selectPeriod(sample: ChosenSample, period: number): ChosenSample | undefined {
  const origins: SampleOrigin[] = [];
  let partCount = 0;
  const groups = sample.groups.map((parts) =>
    parts.flatMap((part) => {
      const origin = at(sample.origins, partCount++);
      const kept = positionsWhere(part.strata, (_, stratum) => (origin.periods?.[stratum] ?? 0) === period);
      if (kept.length === 0) return [];
      origins.push({ ...origin, kept, periods: kept.map(() => period) });
      return { ...selectSizes(part, kept), strata: pick(part.strata, kept) };
    }),
  );
  if (origins.length === 0) return undefined;
  if (origins.length === partCount && sumOf(origins, ({ kept = [] }) => kept.length) === sample.strata.length)
    return sample;
  const { from, reweighting, key } = sample;
  const selected = { ...packSample(groups.filter(({ length }) => length > 0)), from, origins, reweighting };
  const firstPhase = key && isByPeriod(key.firstPhase) && selectPeriod(key.firstPhase, period);
  return key && firstPhase ? linkPhases(selected, firstPhase, key) : selected;
}
