import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinFirstFew, normaliseName } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import type { Conditions } from "../../../src/tally/condition.js";
import { type FishSet, fishIn, marginWith, type StudyData } from "../../../src/tally/fish-set.js";
import { includeFish } from "../../../src/tally/include.js";
import { countFishWith } from "../../../src/tally/margin.js";
import { selectYear, yearsIn } from "../../../src/tally/years.js";
import { describedYear } from "../../common/composition-settings.js";
import { data } from "../../data/tables/index.js";
import { correctedGear } from "./assumption.js";

/** Whether the gear is this set of fish by name (such as "marks"), or caught some of its fish. */
export function holdsGear(sample: FishSet | undefined, gear: string): boolean {
  return sample !== undefined && (normaliseName(gear) === sample.name || countCaughtBy(sample, gear) > 0);
}

function countCaughtBy(sample: FishSet | undefined, gear: string): number {
  const margin = sample && marginWith(sample, ["gear"]);
  return margin ? countFishWith(margin, "gear", gear) : 0;
}

/**
 * Keeps only the corrected gear's fish in a table that it shares with other gears, whose fish would need other
 * weights.
 */
export function keepGear(fish: StudyData, gear: string | null, notes: Notes): StudyData {
  if (gear === null) return fish;
  const gearCondition = (sample: FishSet | undefined): Conditions => {
    const caught = countCaughtBy(sample, gear);
    return sample && caught > 0 && caught < fishIn(sample) ? { gear: [gear] } : {};
  };
  const { events, samples } = fish;
  const key = "selectivity.gear";
  const forEvents = { both: {}, marks: gearCondition(events?.marks), examined: gearCondition(events?.examined) };
  const forSamples = { both: gearCondition(samples), marks: {}, examined: {} };
  return {
    ...includeFish(fish, forEvents, notes, key),
    samples: includeFish({ ...fish, events: undefined }, forSamples, notes, key).samples,
  };
}

/**
 * The fish whose composition the report gives: those of one year, if it is named, and of the gear that is
 * corrected.
 */
export const describedFish = defineNode({
  name: "described fish",
  inputs: { data, gear: correctedGear, year: describedYear },
  compute: ({ data: { internal: fish }, gear, year: namedYear }, notes): StudyData => {
    const { events, samples, passage } = fish;
    if (namedYear === null && (gear === null || !events)) return keepGear(fish, gear, notes);
    const years = yearsIn(events ? [events.marks, events.examined] : samples ? [samples] : []);
    if (namedYear !== null && events && years.some((year) => year !== namedYear))
      throw new AnalysisError(
        `composition.year is ${namedYear}, but the two events are from ${joinFirstFew(years)}. Remove it, or choose the events' year with include.`,
      );
    if (namedYear !== null && !events && !years.includes(namedYear))
      throw new AnalysisError(
        `composition.year is ${namedYear}, but ${years.length > 0 ? `the samples are from ${joinFirstFew(years)}. Choose one of those` : "the samples have no year or date. Remove it"}.`,
      );
    // Beside two events, samples of other years serve only to fit the gear.
    const year = namedYear ?? (years.length === 1 ? years[0] : undefined);
    if (year === undefined) {
      const undatedSamples = samples && yearsIn([samples]).length === 0 ? samples : undefined;
      return keepGear({ ...fish, samples: undatedSamples }, gear, notes);
    }
    const oneYear = {
      ...fish,
      samples: samples && selectYear(samples, year),
      passage: passage && selectYear(passage, year),
    };
    if (!events) notes.info(`The composition is of ${year} alone.`);
    return keepGear(oneYear, gear, notes);
  },
});
