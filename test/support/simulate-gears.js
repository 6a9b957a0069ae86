import { bisectRight, cumsum, randomNormal } from "d3";
import { selectivityOf } from "../../src/methods/selectivity/selection.js";
import { seededRandom } from "../../src/stats/random.js";

/**
 * Samples a run of known composition with a selective gear and an even one. Each class has a sex, an age and normal
 * lengths, which are taken to 5 mm. Each year gives the true `shares` of the classes, the fish `caught` by the selective
 * gear and those taken by the `reference`. No selectivity may be above 1.
 */
export function simulateGears({ classes, years, selection, gear, reference, seed }) {
  const random = seededRandom(seed);
  const normal = randomNormal.source(random)();
  return years.flatMap(({ year, shares, ...sizes }) => {
    const limits = cumsum(shares).subarray(0, -1);
    const catchFish = (gearName) => {
      for (;;) {
        const { sex, age, mean, sd } = classes[bisectRight(limits, random())];
        const fish = { year, gear: gearName, sex, age, length: 5 * Math.round((mean + sd * normal()) / 5) };
        if (gearName === reference || random() < (selectivityOf(selection, fish) ?? 0)) return fish;
      }
    };
    return [
      ...Array.from({ length: sizes.caught }, () => catchFish(gear)),
      ...Array.from({ length: sizes.reference }, () => catchFish(reference)),
    ];
  });
}
