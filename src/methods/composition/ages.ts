import { memoise } from "../../common/memoise.js";

/**
 * Years from the parents' spawning to the fish's own. A European age counts winters in fresh water and at sea,
 * and leaves out the winter in the gravel; an age in plain years is already the total. Any other, such as
 * 2.2s1, gives NaN, since agencies differ on the years that a spawning check or a plus stands for.
 *
 * @example totalAge("1.3") // 5
 */
export const totalAge = memoise((age: string): number => {
  const [freshwater, ocean] = age.split(".");
  return ocean === undefined ? Number(freshwater) : Number(freshwater) + Number(ocean) + 1;
});

export function hasTotalAge(age: string): boolean {
  return !Number.isNaN(totalAge(age));
}

/** Names the class of a total age. An age that has no total stays a class of its own. */
export function nameTotalAge(age: string): string {
  return hasTotalAge(age) ? String(totalAge(age)) : age;
}

/**
 * Writes a European age as its total, with the year of life in which the fish went to sea set below. Any other age is
 * left as it is.
 *
 * @example gilbertRich("1.3") // "5₂"
 */
export function gilbertRich(age: string): string {
  const freshwater = /^([0-8])\.\d+$/.exec(age)?.[1];
  return freshwater === undefined ? age : `${totalAge(age)}${"₁₂₃₄₅₆₇₈₉"[Number(freshwater)]}`;
}
