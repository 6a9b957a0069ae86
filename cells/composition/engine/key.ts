import { groups, min } from "d3";
import { at, concat, pick, positionsWhere, sumOf, totalCount } from "../../../src/common/lists.js";
import { calibrateKeeping, calibrateToKey } from "../../../src/methods/composition/two-phase.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { ClassKey } from "./classes.js";
import { classifyFish } from "./classes.js";
import { findDomains, keyClass, linkPhases, lowerBound } from "./phases.js";
import type { ChosenSample, KeyTraits } from "./run-sample.js";
import { reviseStrata } from "./run-sample.js";
import type { SampledFish } from "./sample.js";
import { measuredLength } from "./sample.js";

/**
 * Weights a sample to the classes of its first phase. With `kept`, that trait's classes keep their own shares as well
 * wherever both can hold, and `isKept` says whether they did throughout.
 */
export function applyKey(
  sample: ChosenSample,
  firstPhase: ChosenSample,
  traits: KeyTraits,
  kept?: (fish: SampledFish) => ClassKey,
): { sample: ChosenSample; isKept: boolean } {
  const completed = fillEmptyClasses(imputeClasses(sample, traits), firstPhase, traits);
  const linked = linkPhases(completed, firstPhase, traits);
  const { weights, isKept } = kept
    ? calibrateKeeping(linked, linked.key, classifyFish(linked, kept))
    : { weights: calibrateToKey(linked, linked.key), isKept: false };
  const calibrated = reviseStrata(linked, (fish, stratum) =>
    fish.map((tally, index) => ({ ...tally, weight: weights[at(linked.strata, stratum).start + index] ?? 0 })),
  );
  return { sample: calibrated, isKept: isKept && countBorrowed(completed) === countBorrowed(sample) };
}

function countBorrowed({ fish }: ChosenSample): number {
  return fish.filter(({ isBorrowed }) => isBorrowed).length;
}

/** Sums the fish of each class of the key into one tally, which has their mean length. */
function sumByClass(fish: readonly SampledFish[], traits: KeyTraits): (Traits & { name: string; count: number })[] {
  return groups(fish, (tally) => keyClass(tally, traits)).flatMap(([name, members]) => {
    if (name === undefined) return [];
    const count = totalCount(members);
    const length =
      traits.lengths === null ? null : sumOf(members, (tally) => tally.count * measuredLength(tally)) / count;
    return { ...at(members, 0), name, count, length };
  });
}

/** Shares a fish whose class is unknown among the classes, as the fish that are most like it fall. */
function imputeClasses(sample: ChosenSample, traits: KeyTraits): ChosenSample {
  const isUnclassed = (fish: SampledFish): boolean => keyClass(fish, traits) === undefined;
  if (!sample.fish.some(isUnclassed)) return sample;
  const describe = (fish: SampledFish, known: SampledFish): string[] => [
    `${known.age && fish.age}`,
    `${known.sex && fish.sex}`,
    `${known.length && fish.length && lengthClass(fish.length, LIKE_LENGTHS)}`,
  ];
  const classedByGroup = sample.groups.map((parts) =>
    concat(parts.flatMap(({ strata }) => strata)).filter((fish) => !isUnclassed(fish)),
  );
  const found = new Map<string, ReturnType<typeof sumByClass>>();
  const classesOfLikeFish = (fish: SampledFish, group: number) => {
    const likeness = describe(fish, fish);
    const key = [group, ...likeness].join();
    if (found.has(key)) return found.get(key) ?? [];
    // Fish of the same age, sex and size are sought first, and then the last of those conditions is dropped in turn.
    const candidates = [3, 2, 1, 0].map((conditions) =>
      at(classedByGroup, group).filter((other) =>
        describe(other, fish).every((value, index) => index >= conditions || value === likeness[index]),
      ),
    );
    const like = candidates.find(({ length }) => length > 0) ?? sample.fish;
    found.set(key, sumByClass(like, traits));
    return found.get(key) ?? [];
  };
  return reviseStrata(sample, (fish, stratum) =>
    fish.flatMap((tally): SampledFish[] => {
      if (!isUnclassed(tally)) return [tally];
      const classes = classesOfLikeFish(tally, at(sample.strata, stratum).group);
      return classes.map(({ sex, length, count }) => ({
        ...tally,
        sex: traits.bySex ? (tally.sex ?? sex) : tally.sex,
        length: tally.length ?? length,
        count: (tally.count * count) / totalCount(classes),
        isImputed: traits.bySex && tally.sex === null,
      }));
    }),
  );
}

const LIKE_LENGTHS = 50;

/**
 * A class of the first phase that has no sampled fish in its domain borrows those of the same class elsewhere in its
 * group or, failing that, of the nearest class.
 */
function fillEmptyClasses(sample: ChosenSample, firstPhase: ChosenSample, traits: KeyTraits): ChosenSample {
  const fishIn = ({ fish, strata }: ChosenSample, positions: readonly number[]): SampledFish[] =>
    concat(pick(strata, positions).map(({ start, end }) => fish.slice(start, end)));
  const added = new Map<number, SampledFish[]>();
  for (const { own, ofFirstPhase } of findDomains(sample, firstPhase)) {
    const present = new Set(fishIn(sample, own).map((fish) => keyClass(fish, traits)));
    const empty = sumByClass(fishIn(firstPhase, ofFirstPhase), traits).filter(({ name }) => !present.has(name));
    if (empty.length === 0) continue;
    const { group } = at(sample.strata, at(own, 0));
    const lenders = fishIn(
      sample,
      positionsWhere(sample.strata, (stratum) => stratum.group === group),
    );
    const lent = empty.flatMap((wanted) => {
      const distance = ({ sex, age, length }: Traits): number =>
        Number(traits.byAge === true && age !== wanted.age) +
        (traits.bySex && sex !== wanted.sex ? OTHER_SEX : 0) +
        (traits.lengths === null
          ? 0
          : Math.abs(lowerBound(length, traits.lengths) - lowerBound(wanted.length, traits.lengths)));
      const nearest = min(lenders, distance);
      const relabelled = {
        ...(traits.bySex && { sex: wanted.sex }),
        ...(traits.byAge && { age: wanted.age }),
        ...(traits.lengths !== null && { length: wanted.length }),
      };
      return lenders
        .filter((fish) => distance(fish) === nearest)
        .map((fish) => ({ ...fish, ...relabelled, isBorrowed: true }));
    });
    for (const stratum of own) added.set(stratum, lent);
  }
  return added.size === 0 ? sample : reviseStrata(sample, (fish, stratum) => [...fish, ...(added.get(stratum) ?? [])]);
}

// Length says more of age than sex does, so a fish of the other sex is as far away as one that is this many mm longer.
const OTHER_SEX = 120;
