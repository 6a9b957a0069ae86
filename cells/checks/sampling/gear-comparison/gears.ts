import { groups } from "d3";
import { normaliseName } from "../../../../src/common/words.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import type { ClassLengths } from "../../../../src/methods/checks/mean-lengths.js";
import { type LengthSummary, readLengthSummaries } from "../../../../src/read/length-summaries.js";
import { type FishSet, isRecorded, listFishSets, SAMPLE_NAMES } from "../../../../src/tally/fish-set.js";
import { samplesByName } from "../../../../src/tally/trait-counts.js";
import { yearsIn } from "../../../../src/tally/years.js";
import { type DatedFish, datedFish, finestTraits, fishToTest } from "../../../composition/engine/dated-fish.js";
import { reportedLengths } from "../../../composition/engine/length-at-age.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { harvestSample } from "../../../escapement/harvest/index.js";
import { fishOfAllDates } from "../../../run/season/fish-of-all-dates.js";

/** The lengths of fish of one class, as a printed summary or as a single length. */
type DatedLengths = ClassLengths & Pick<LengthSummary, "days">;

export interface Gear {
  readonly name: string;
  /** The fish whose sex or age can be compared. */
  readonly fish: readonly DatedFish[];
  readonly lengths: readonly DatedLengths[];
  /** Whether the fish are dated as they were at the second event. */
  readonly isAtRecovery: boolean;
}

const harvestLengths = defineSideTable("harvestLengths", readLengthSummaries);

const SAMPLE_LABELS = { marks: "Marks", examined: "Examined", samples: "Samples" };
const HARVEST = "Harvest";

/** The gears of a study of one year, and its harvest. Without a harvest, only tables that name their gears count. */
export const gears = defineNode({
  name: "gears to compare",
  inputs: {
    fishOfAllDates,
    harvest: optional(harvestSample),
    reported: optional(reportedLengths),
    harvestLengths: optional(harvestLengths),
  },
  applies: ({ fishOfAllDates, harvest }) =>
    fishOfAllDates !== undefined &&
    (harvest !== undefined || listFishSets(fishOfAllDates).some((fishSet) => isRecorded(fishSet, "gear"))) &&
    yearsIn(listFishSets(fishOfAllDates)).length < 2,
  compute: ({ fishOfAllDates, harvest, reported = [], harvestLengths = [] }): Gear[] => {
    const runSamples = SAMPLE_NAMES.map((name) => ({
      label: SAMPLE_LABELS[name],
      sample: samplesByName(fishOfAllDates)[name],
    }));
    const samples = [
      ...runSamples.filter(({ sample }) => sample && (harvest || isRecorded(sample, "gear"))),
      { label: HARVEST, sample: harvest },
    ];
    const traits = finestTraits(
      (candidate) => samples.flatMap(({ sample }) => listGearNames(datedFish(sample, candidate))).length > 1,
    );
    const parts = samples.flatMap(({ label, sample }) => splitByGear(sample, label, traits));
    return groups(parts, ({ name }) => normaliseName(name)).map(([, sameGear], index) => {
      const name = sameGear[0]?.name ?? "";
      const measured = sameGear.flatMap(({ lengths }) => lengths);
      // Printed summaries name no gear, so the run's go with its first gear, and the harvest's with the harvest.
      const summaries = name === HARVEST ? harvestLengths : index === 0 ? reported : [];
      const isAtRecovery = sameGear.every((gear) => gear.isAtRecovery);
      return {
        name,
        isAtRecovery,
        fish: sameGear.flatMap(({ fish }) => fish),
        lengths: measured.length > 0 ? measured : summaries,
      };
    });
  },
});

/**
 * Splits a sample by gear, keeping only the traits by which the gears are compared. Fish without a gear take the
 * sample's label.
 */
function splitByGear(sample: FishSet | undefined, label: string, traits: ReturnType<typeof finestTraits>): Gear[] {
  const keepTraits = ({ sex, age }: DatedFish) => ({
    sex: traits?.includes("sex") ? sex : null,
    age: traits?.includes("age") ? age : null,
  });
  const classified = traits ? fishToTest(sample, traits).map((fish) => ({ ...fish, ...keepTraits(fish) })) : [];
  const measured = datedFish(sample, [...(traits ?? []), "length"]);
  return listGearNames([...classified, ...measured]).map((gear) => {
    const isFromGear = (fish: DatedFish): boolean => normaliseName(fish.gear ?? "") === normaliseName(gear ?? "");
    return {
      name: gear === null ? label : label === HARVEST ? `${HARVEST} by ${gear}` : gear,
      isAtRecovery: label === SAMPLE_LABELS.examined,
      fish: classified.filter(isFromGear),
      lengths: measured
        .filter(isFromGear)
        .map((fish) => ({ ...keepTraits(fish), n: fish.count, mean: fish.length ?? 0, se: 0, days: fish.days })),
    };
  });
}

/** Lists each gear once, spelled as it was first seen. Null stands for the fish without a gear. */
function listGearNames(fish: readonly DatedFish[]): (string | null)[] {
  return groups(fish, ({ gear }) => normaliseName(gear ?? "")).map(([, [first]]) => first?.gear ?? null);
}
