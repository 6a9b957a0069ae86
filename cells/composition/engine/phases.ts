import { at, positionsWhere, totalCount } from "../../../src/common/lists.js";
import type { SampleKey } from "../../../src/methods/composition/stratified-sample.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { ChosenSample, KeyClasses, KeyTraits } from "./run-sample.js";

/** Gives the least length of a fish's class. */
export function lowerBound(length: number | null, { width, start }: KeyClasses): number {
  return lengthClass((length ?? 0) - (start % width), width) + (start % width);
}

function isClassed({ sex, length }: Traits, { bySex, lengths }: KeyTraits): boolean {
  return !(bySex && sex === null) && !(lengths !== null && length === null);
}

/** Names a fish's class in a key. It has none if a trait of the key is unknown. */
export function keyClass(fish: Traits, traits: KeyTraits): string | undefined {
  if (!isClassed(fish, traits)) return undefined;
  const [{ sex, age, length }, { bySex, byAge, lengths }] = [fish, traits];
  return `${bySex ? sex : ""} ${byAge ? age : ""} ${lengths === null ? "" : lowerBound(length, lengths)}`;
}

/** Gives the sample a key to its first phase, and leaves its weights as they are. */
export function linkPhases(
  sample: ChosenSample,
  firstPhase: ChosenSample,
  { bySex, byAge, lengths }: KeyTraits,
): ChosenSample & { readonly key: NonNullable<ChosenSample["key"]> } {
  const positions = new Map<string | undefined, number>();
  const classify = ({ fish }: ChosenSample): Int32Array =>
    Int32Array.from(fish, (tally) => {
      const name = keyClass(tally, { bySex, byAge, lengths });
      return positions.get(name) ?? positions.set(name, positions.size).size - 1;
    });
  const [ownClasses, firstClasses] = [classify(sample), classify(firstPhase)];
  const key = {
    bySex,
    byAge,
    lengths,
    firstPhase,
    own: { classes: ownClasses, classCount: positions.size },
    ofFirstPhase: { classes: firstClasses, classCount: positions.size },
    domains: findDomains(sample, firstPhase),
  };
  return { ...sample, key };
}

/** Two phases are matched stratum by stratum where they have the same strata, and otherwise group by group. */
export function findDomains(sample: ChosenSample, firstPhase: ChosenSample): SampleKey["domains"] {
  if (sample.groups.length !== firstPhase.groups.length)
    return [{ own: [...sample.strata.keys()], ofFirstPhase: [...firstPhase.strata.keys()] }];
  const strataInGroup = ({ strata }: ChosenSample, position: number): number[] =>
    positionsWhere(strata, ({ group }) => group === position);
  const nameOfOnlyPart = ({ groups, origins }: ChosenSample, group: number): string | undefined =>
    at(groups, group).length === 1 ? at(origins, groups.slice(0, group).flat().length).name : undefined;
  return sample.groups.flatMap((_, group) => {
    const [own, ofFirstPhase] = [strataInGroup(sample, group), strataInGroup(firstPhase, group)];
    const name = nameOfOnlyPart(sample, group);
    return name !== undefined && name === nameOfOnlyPart(firstPhase, group)
      ? own.map((stratum, index) => ({ own: [stratum], ofFirstPhase: [at(ofFirstPhase, index)] }))
      : [{ own, ofFirstPhase }];
  });
}

// A sample is given the classes of a key only if no more than this share of it must be imputed.
const GREATEST_SHARE_IMPUTED = 0.5;

export function isMostlyClassed({ fish }: ChosenSample, traits: KeyTraits): boolean {
  const unclassed = totalCount(fish.filter((tally) => !isClassed(tally, traits)));
  return unclassed <= GREATEST_SHARE_IMPUTED * totalCount(fish);
}
