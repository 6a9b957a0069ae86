import { totalAge } from "../../../src/methods/composition/ages.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";

/** The key that would join a class to one that has a selectivity. `sound` are those, and `parent` is the path of the keys. */
export function poolingAdvice(parent: string, fish: Traits, sound: readonly Traits[]): string {
  const own = totalAge(fish.age ?? "");
  const others = sound.filter(({ sex }) => sex === null || sex === fish.sex).map(({ age }) => totalAge(age ?? ""));
  const [youngest, oldest] = [Math.min(...others), Math.max(...others)];
  if (others.includes(own)) return `Pool them with fish of the same total age, by ${parent}.ages: {}.`;
  if (others.length > 0 && own > oldest) return `Pool them with age ${oldest}, by max: ${oldest} under ${parent}.ages.`;
  if (others.length > 0 && own < youngest)
    return `Pool them with age ${youngest}, by min: ${youngest} under ${parent}.ages.`;
  return `Pool them with a neighbouring age under ${parent}.ages, add years, or choose another ${parent}.method.`;
}
