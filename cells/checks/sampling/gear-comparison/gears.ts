import { groups } from "d3";
import { normaliseName } from "../../../../src/common/words.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { type LengthSummary, readLengthSummaries } from "../../../../src/read/length-summaries.js";
import { type FishSet, isRecorded, rolesOf, SAMPLE_NAMES } from "../../../../src/tally/role.js";
import { samplesOf } from "../../../../src/tally/trait-counts.js";
import { yearsIn } from "../../../../src/tally/years.js";
import { type DatedFish, datedFish, finestTraits, fishToTest } from "../../../composition/by-period/dated-fish.js";
import { reportedLengths } from "../../../composition/whole-run/length-at-age.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { harvestSample } from "../../../escapement/harvest/index.js";
import { fishOfAllDates } from "../../../run/season/fish-of-all-dates.js";

/** Fish of one class, as a printed summary or as one length. */
export type Measured = Pick<LengthSummary, "sex" | "n" | "mean" | "se" | "days"> & { readonly age: string | null };

export interface Gear {
  readonly name: string;
  readonly fish: readonly DatedFish[];
  readonly measured: readonly Measured[];
}

const harvestLengths = defineSideTable("harvestLengths", readLengthSummaries);

const ROLE_NAMES = { marks: "Marks", examined: "Examined", samples: "Samples" };

/** Each gear of a study of one year, and its harvest. Without a harvest, only tables that name their gears count. */
export const gears = defineNode({
  name: "gears to compare",
  inputs: {
    allDays: fishOfAllDates,
    harvest: optional(harvestSample),
    reported: optional(reportedLengths),
    harvestLengths: optional(harvestLengths),
  },
  applies: ({ allDays, harvest }) =>
    allDays !== undefined &&
    (harvest !== undefined || rolesOf(allDays).some((role) => isRecorded(role, "gear"))) &&
    yearsIn(rolesOf(allDays)).length < 2,
  compute: ({ allDays, harvest, reported = [], harvestLengths = [] }): Gear[] => {
    const roles = [
      ...SAMPLE_NAMES.map((name) => ({ label: ROLE_NAMES[name], role: samplesOf(allDays)[name] })).filter(
        ({ role }) => role && (harvest || isRecorded(role, "gear")),
      ),
      { label: "Harvest", role: harvest },
    ];
    const classed = finestTraits((traits) => roles.flatMap(({ role }) => gearsIn(datedFish(role, traits))).length > 1);
    const byClass = (role: FishSet | undefined): DatedFish[] =>
      classed
        ? fishToTest(role, classed).map((one) => ({
            ...one,
            sex: classed.includes("sex") ? one.sex : null,
            age: classed.includes("age") ? one.age : null,
          }))
        : [];
    const found = roles.flatMap(({ label, role }) => {
      const [fish, measured] = [byClass(role), datedFish(role, [...(classed ?? []), "length"])];
      return gearsIn([...fish, ...measured]).map((gear) => {
        const isOwn = (one: DatedFish): boolean => normaliseName(one.gear ?? "") === normaliseName(gear ?? "");
        return {
          name: gear === null ? label : label === "Harvest" ? `Harvest by ${gear}` : gear,
          fish: fish.filter(isOwn),
          measured: measured.filter(isOwn).map(
            ({ sex, age, count, length, days }): Measured => ({
              sex: classed?.includes("sex") ? sex : null,
              age: classed?.includes("age") ? age : null,
              n: count,
              mean: length ?? 0,
              se: 0,
              days,
            }),
          ),
        };
      });
    });
    // Printed summaries name no gear: the run's go with its first, and the harvest's with the harvest.
    return groups(found, ({ name }) => normaliseName(name)).map(([, own], index) => {
      const [name, measured] = [own[0]?.name ?? "", own.flatMap((gear) => gear.measured)];
      const summaries = name === "Harvest" ? harvestLengths : index === 0 ? reported : [];
      return { name, fish: own.flatMap(({ fish }) => fish), measured: measured.length > 0 ? measured : summaries };
    });
  },
});

function gearsIn(fish: readonly DatedFish[]): (string | null)[] {
  return groups(fish, ({ gear }) => normaliseName(gear ?? "")).map(([, [one]]) => one?.gear ?? null);
}
