import { compareNaturally } from "../../../src/common/words.js";
import { nameTotalAge } from "../../../src/methods/composition/ages.js";
import type { Measure } from "../../../src/methods/composition/stratified-sample.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { Sample, SampledFish } from "./sample.js";

/** The traits that name a class, such as its sex and age. */
export type ClassKey = Readonly<Record<string, string | number | null | undefined>>;

export const sexClass = ({ sex }: Traits): { sex: string } => ({ sex: sex ?? "" });

export const ageClass = ({ age }: Traits): { age: string } => ({ age: age ?? "" });

export const totalAgeClass = ({ age }: Traits): { age: string } => ({ age: nameTotalAge(age ?? "") });

// This runs for every fish on each edit, so it makes no list to join.
function nameClass(key: ClassKey): string {
  let name = "";
  for (const trait in key) name += `${key[trait] ?? ""} `;
  return name;
}

/** Lists each of the classes once, in natural order. */
export function sortClasses<Key extends ClassKey>(keys: readonly Key[]): Key[] {
  const byName = new Map(keys.map((key) => [nameClass(key), key]));
  return [...byName].sort(([a], [b]) => compareNaturally(a, b)).map(([, key]) => key);
}

/** Sorts a sample's fish into classes. The classes are those that hold fish, and those listed in `always`. */
export function classifyFish<Key extends ClassKey>(
  { fish }: Sample,
  classOfFish: (fish: SampledFish) => Key,
  always: readonly Key[] = [],
): Measure & { readonly keys: readonly Key[] } {
  const keysByName = new Map(always.map((key) => [nameClass(key), key]));
  const names = fish.map((tally) => {
    const key = classOfFish(tally);
    const name = nameClass(key);
    keysByName.set(name, key);
    return name;
  });
  const keys = sortClasses([...keysByName.values()]);
  const positions = new Map(keys.map((key, position) => [nameClass(key), position]));
  return { keys, classCount: keys.length, classes: new Int32Array(names.map((name) => positions.get(name) ?? -1)) };
}
