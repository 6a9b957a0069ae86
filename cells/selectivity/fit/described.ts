import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinFirstFew, normaliseName } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import type { Conditions } from "../../../src/tally/condition.js";
import { includeFish } from "../../../src/tally/include.js";
import { fishWith } from "../../../src/tally/margin.js";
import { type FishSet, fishIn, marginWith, type StudyData } from "../../../src/tally/role.js";
import { ofYear, yearsIn } from "../../../src/tally/years.js";
import { describedYear } from "../../common/composition-settings.js";
import { data } from "../../data/tables/index.js";
import { correctedGear } from "./assumption.js";

/** Whether the gear is named for the role, or caught some of its fish. */
export function holdsGear(role: FishSet | undefined, gear: string): boolean {
  return role !== undefined && (normaliseName(gear) === role.name || caughtBy(role, gear) > 0);
}

function caughtBy(role: FishSet | undefined, gear: string): number {
  const margin = role && marginWith(role, ["gear"]);
  return margin ? fishWith(margin, "gear", gear) : 0;
}

/** Where the corrected gear shares a table with others, its fish alone: theirs would need other weights. */
export function ofGear(fish: StudyData, gear: string | null, notes: Notes): StudyData {
  if (gear === null) return fish;
  const cutOf = (role: FishSet | undefined): Conditions =>
    role && caughtBy(role, gear) > 0 && caughtBy(role, gear) < fishIn(role) ? { gear: [gear] } : {};
  const { events, samples } = fish;
  const [key, none] = ["selectivity.gear", { both: {}, marks: {}, examined: {} }];
  const ofEvents = { ...none, marks: cutOf(events?.marks), examined: cutOf(events?.examined) };
  return {
    ...includeFish(fish, ofEvents, notes, key),
    samples: includeFish({ ...fish, events: undefined }, { ...none, both: cutOf(samples) }, notes, key).samples,
  };
}

/** The fish whose composition the report gives: those of one year, if it is named, and of the gear that is corrected. */
export const describedFish = defineNode({
  name: "described fish",
  inputs: { data, gear: correctedGear, year: describedYear },
  compute: ({ data: { internal: fish }, gear, year: asked }, notes): StudyData => {
    const { events, samples, passage } = fish;
    if (asked === null && (gear === null || !events)) return ofGear(fish, gear, notes);
    const years = yearsIn(events ? [events.marks, events.examined] : samples ? [samples] : []);
    if (asked !== null && events && years.some((year) => year !== asked))
      throw new AnalysisError(
        `composition.year is ${asked}, but the two events are from ${joinFirstFew(years)}. Remove it, or choose the events' year with include.`,
      );
    if (asked !== null && !events && !years.includes(asked))
      throw new AnalysisError(
        `composition.year is ${asked}, but ${years.length > 0 ? `the samples are from ${joinFirstFew(years)}. Choose one of those` : "the samples have no year or date. Remove it"}.`,
      );
    // Beside two events, samples of other years serve only to fit the gear.
    const year = asked ?? (years.length === 1 ? years[0] : undefined);
    if (year === undefined)
      return ofGear(
        { ...fish, samples: samples && yearsIn([samples]).length === 0 ? samples : undefined },
        gear,
        notes,
      );
    const own = { ...fish, samples: samples && ofYear(samples, year), passage: passage && ofYear(passage, year) };
    if (!events) notes.info(`The composition is of ${year} alone.`);
    return ofGear(own, gear, notes);
  },
});
