import { bisectRight, cumsum, randomGamma, randomNormal } from "d3";
import { at, sumOf } from "../common/lists.js";
import { seededRandom } from "../stats/random.js";

interface FishClass {
  readonly sex: "F" | "M";
  readonly age: string;
  /** The class's share of the run, relative to the other classes. */
  readonly share: number;
  readonly length: { readonly mean: number; readonly sd: number };
  /** How many days after the run's peak this class peaks. */
  readonly lateness?: number;
}

export interface GearDesign {
  /** The chance of catching a fully vulnerable fish, from each day on. Before the first, nothing is caught. */
  readonly effort: readonly { readonly from: number; readonly chance: number }[];
  /** Each class of fish that is caught less readily, and how readily. Classes that overlap multiply. */
  readonly selectivity?: readonly {
    readonly sex?: "F" | "M";
    readonly min?: number;
    readonly below?: number;
    readonly value: number;
  }[];
  /** The share of the catch whose scales can be read. */
  readonly aged: number;
  /** The SD of a measurement, in mm. */
  readonly lengthError: number;
  /** The share of the catch whose length and sex are taken. The default is all of it. */
  readonly measured?: number;
}

/** The truth of a two-event study. Days are counted from its start. */
interface Design {
  readonly seed: number;
  readonly fish: number;
  readonly classes: readonly FishClass[];
  /** When fish pass the marking site. */
  readonly timing: { readonly peak: number; readonly sd: number };
  /** The days of travel from the marking site to the recovery site. */
  readonly travel: { readonly mean: number; readonly sd: number };
  readonly marking: GearDesign;
  readonly recovery: GearDesign;
  /** The chance that a tag is shed. A second mark always shows it. */
  readonly tagLoss: number;
  /** The mm added to every fish between the events. */
  readonly growth?: number;
  /** The chance that a fish released by the second gear is caught by it again that day. */
  readonly repeats?: number;
}

/** What a crew writes down about a fish. */
export interface Capture {
  readonly day: number;
  /** The tag's number, "lost" if it was shed, or null for an unmarked fish. */
  readonly tag: number | "lost" | null;
  readonly length: number | null;
  readonly sex: "F" | "M" | null;
  readonly age: string | null;
}

export interface SimulatedStudy {
  /** Every fish, caught or not, in the order of passing. */
  readonly run: readonly {
    readonly day: number;
    /** The day on which the fish reaches the recovery site. */
    readonly arrival: number;
    readonly length: number;
    readonly sex: "F" | "M";
    readonly age: string;
    readonly marked?: Capture | undefined;
    readonly seen?: Capture | undefined;
  }[];
  readonly marks: readonly Capture[];
  readonly examined: readonly Capture[];
}

/**
 * Runs a closed population past two gears, each of which catches every fish independently. The seed fixes the result.
 */
export function simulateStudy(design: Design): SimulatedStudy {
  const { classes, timing, travel, marking, recovery, tagLoss, growth = 0, repeats = 0 } = design;
  const random = seededRandom(design.seed);
  const normal = randomNormal.source(random)();
  const travelTime =
    travel.sd > 0
      ? randomGamma.source(random)((travel.mean / travel.sd) ** 2, travel.sd ** 2 / travel.mean)
      : () => travel.mean;
  const totalShare = sumOf(classes, ({ share }) => share);
  const cumulativeShares = cumsum(classes, ({ share }) => share / totalShare);
  const passing = Array.from({ length: design.fish }, () => {
    const {
      sex,
      age,
      length,
      lateness = 0,
    } = at(classes, Math.min(classes.length - 1, bisectRight(cumulativeShares, random())));
    return {
      sex,
      age,
      day: Math.round(timing.peak + lateness + timing.sd * normal()),
      length: length.mean + length.sd * normal(),
    };
  }).sort((a, b) => a.day - b.day);

  // A chance of 0 or 1 takes no draw, so a design that leaves an option out keeps its fish.
  const happens = (chance: number): boolean => chance >= 1 || (chance > 0 && random() < chance);
  const capture = (gear: GearDesign, fish: PassingFish, tag: Capture["tag"]): Capture | undefined => {
    if (random() >= chanceOfCapture(gear, fish)) return undefined;
    const length = Math.round(fish.length + gear.lengthError * normal());
    const age = random() < gear.aged ? fish.age : null;
    return happens(gear.measured ?? 1)
      ? { day: fish.day, sex: fish.sex, tag, length, age }
      : unmeasured({ day: fish.day, tag });
  };
  const [marks, examined]: [Capture[], Capture[]] = [[], []];
  const run = passing.map((fish) => {
    const marked = capture(marking, fish, marks.length + 1);
    if (marked) marks.push(marked);
    const arrived = {
      sex: fish.sex,
      age: fish.age,
      day: fish.day + Math.round(travelTime()),
      length: fish.length + growth,
    };
    const seen = capture(recovery, arrived, marked ? (random() < tagLoss ? "lost" : marked.tag) : null);
    if (seen) examined.push(seen, ...(happens(repeats) ? [unmeasured(seen)] : []));
    return { sex: fish.sex, age: fish.age, day: fish.day, length: fish.length, arrival: arrived.day, marked, seen };
  });
  return { run, marks, examined: examined.sort((a, b) => a.day - b.day) };
}

type PassingFish = Omit<SimulatedStudy["run"][number], "arrival" | "marked" | "seen">;

function unmeasured({ day, tag }: Pick<Capture, "day" | "tag">): Capture {
  return { day, tag, length: null, sex: null, age: null };
}

function chanceOfCapture({ effort, selectivity = [] }: GearDesign, fish: PassingFish): number {
  return selectivity.reduce(
    (chance, { sex = fish.sex, min = -Infinity, below = Infinity, value }) =>
      sex === fish.sex && fish.length >= min && fish.length < below ? chance * value : chance,
    effort.findLast(({ from }) => from <= fish.day)?.chance ?? 0,
  );
}
