import { createBranch, descend } from "../../../src/common/branches.js";
import { memoise } from "../../../src/common/memoise.js";
import { compareNaturally } from "../../../src/common/words.js";
import { nameTotalAge } from "../../../src/methods/composition/ages.js";
import type { Measure } from "../../../src/methods/composition/stratified-sample.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { Sample, SampledFish } from "./sample.js";

/** The traits that name a class, such as its sex and age. */
export type ClassKey = Readonly<Record<string, string | number | null | undefined>>;

export const sexClass = ({ sex }: Traits): { sex: string } => ({ sex: sex ?? "" });

export const ageClass = ({ age }: Traits): { age: string } => ({ age: age ?? "" });

const totalAgeOf = memoise(nameTotalAge);

export const totalAgeClass = ({ age }: Traits): { age: string } => ({ age: totalAgeOf(age ?? "") });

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

interface FoundClass {
  readonly name: string;
  position: number;
}

/** Sorts a sample's fish into classes. The classes are those that hold fish, and those listed in `always`. */
export function classifyFish<Key extends ClassKey>(
  { fish }: Sample,
  classOfFish: (fish: SampledFish) => Key,
  always: readonly Key[] = [],
): Measure & { readonly keys: readonly Key[] } {
  const keysByName = new Map<string, Key>();
  const seen = createBranch<FoundClass>();
  const found: FoundClass[] = [];
  const findClass = (key: Key): FoundClass => {
    let branch = seen;
    for (const trait in key) branch = descend(branch, key[trait]);
    if (!branch.leaf) {
      branch.leaf = { name: nameClass(key), position: -1 };
      keysByName.set(branch.leaf.name, key);
      found.push(branch.leaf);
    }
    return branch.leaf;
  };
  for (const key of always) findClass(key);
  const classOfEach = fish.map((tally) => findClass(classOfFish(tally)));
  const keys = sortClasses([...keysByName.values()]);
  const names = new Map(keys.map((key, position) => [nameClass(key), position]));
  for (const each of found) each.position = names.get(each.name) ?? -1;
  return { keys, classCount: keys.length, classes: new Int32Array(classOfEach.map(({ position }) => position)) };
}
