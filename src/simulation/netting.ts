import { bisectRight, cumsum, groups, randomGamma, range } from "d3";
import { at, sum } from "../common/lists.js";
import type { NetSet } from "../methods/run/effort-statistics.js";
import { seededRandom } from "../stats/random.js";
import { type Capture, type Design, simulateStudy } from "./two-events.js";

export interface NettingDesign extends Omit<Design, "marking"> {
  /** The first and last days of netting, the crews that fish on each day of the week, and the chance that one crew catches a fish. */
  readonly marking: Omit<Design["marking"], "effort"> & {
    readonly days: readonly [number, number];
    readonly rota: readonly (readonly string[])[];
    readonly chance: number;
  };
  readonly setsPerDay: number;
  readonly meanMinutes: number;
}

export interface NettedFish extends Capture {
  readonly bank: string;
  /** For a mark: the times that it was caught, and its hours in a live box. Neither has any effect. */
  readonly captures?: number;
  readonly holding?: number;
}

/** A study whose marks are netted set by set. The crews are alike, and a fish's bank is drawn afresh in each event. */
export function simulateNetting({ marking, setsPerDay, meanMinutes, ...design }: NettingDesign) {
  const days = range(marking.days[0], marking.days[1] + 1);
  const crewsOn = (day: number): readonly string[] => at(marking.rota, day % marking.rota.length);
  const effort = [
    ...days.map((day) => ({ from: day, chance: marking.chance * crewsOn(day).length })),
    { from: marking.days[1] + 1, chance: 0 },
  ];
  const { run, marks, examined } = simulateStudy({ ...design, marking: { ...marking, effort } });
  const random = seededRandom(design.seed + 1);
  const duration = randomGamma.source(random)(6, 1 / 6);
  const caught = new Map(groups(marks, ({ day }) => day));
  const sets = days.flatMap((day): NetSet[] => {
    const own = crewsOn(day).flatMap((crew) =>
      range(setsPerDay).map(() => ({
        day,
        crew,
        tide: "",
        minutes: Math.max(1, Math.round(meanMinutes * duration())),
        catch: 0,
      })),
    );
    const minutes = own.map((set) => set.minutes);
    const limits = cumsum(minutes, (time) => time / sum(minutes)).subarray(0, -1);
    for (const _ of caught.get(day) ?? []) at(own, bisectRight(limits, random())).catch++;
    return own;
  });
  const onBank = (fish: Capture): NettedFish => ({ ...fish, bank: random() < 0.5 ? "North" : "South" });
  return {
    run,
    sets,
    marks: marks.map(
      (fish): NettedFish => ({
        ...onBank(fish),
        captures: 1 + Math.floor(Math.log(1 - random()) / Math.log(0.2)),
        holding: Math.round(30 * duration()) / 10,
      }),
    ),
    examined: examined.map(onBank),
  };
}
