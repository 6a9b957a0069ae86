import { hasTotalAge, totalAge } from "../../../src/methods/composition/ages.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";

/**
 * Says which key would pool a class with one of the `fitted` classes, which have a selectivity. `parent` is the
 * notebook path of the keys.
 */
export function poolingAdvice(parent: string, fish: Traits, fitted: readonly Traits[]): string {
  if (!hasTotalAge(fish.age ?? ""))
    return `Give them a neighbouring age under codes in their source, add years, or choose another ${parent}.method.`;
  const age = totalAge(fish.age ?? "");
  const fittedAges = fitted
    .filter(({ sex }) => sex === null || sex === fish.sex)
    .filter((other) => hasTotalAge(other.age ?? ""))
    .map((other) => totalAge(other.age ?? ""));
  const [youngest, oldest] = [Math.min(...fittedAges), Math.max(...fittedAges)];
  if (fittedAges.includes(age)) return `Pool them with fish of the same total age, by ${parent}.ages: {}.`;
  if (fittedAges.length > 0 && age > oldest)
    return `Pool them with age ${oldest}, by max: ${oldest} under ${parent}.ages.`;
  if (fittedAges.length > 0 && age < youngest)
    return `Pool them with age ${youngest}, by min: ${youngest} under ${parent}.ages.`;
  return `Pool them with a neighbouring age under ${parent}.ages, add years, or choose another ${parent}.method.`;
}
