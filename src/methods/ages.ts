/**
 * Years from the parents' spawning to the fish's own. A European age counts winters in fresh water and at sea,
 * and leaves out the winter in the gravel; an age in plain years is already the total.
 *
 * @example totalAge("1.3") // 5
 */
export function totalAge(age: string): number {
  const [freshwater, ocean] = age.split(".");
  return ocean === undefined ? Number(freshwater) : Number(freshwater) + Number(ocean) + 1;
}
