import { TABLES } from "../table-kinds.js";
import type { Offer } from "./offer.js";
import { isSet, needCell, TRAITS } from "./offer.js";

const HARVEST = needCell("harvest", "a harvest, so add that first");
const TWO_GEARS = "fish from two gears, one of which sampled the run evenly";

export const COMPOSITION_OFFERS: readonly Offer[] = [
  {
    id: "samples",
    title: "Age, sex and length samples",
    summary: "Describes the run by fish that are in neither event.",
    synonyms: "asl scales otoliths biological",
    seenIn: "composition",
    ways: [{ table: TABLES.samples }],
  },
  {
    id: "composition",
    title: "Age, sex and length",
    summary: "Divides the run by sex, age and length.",
    synonyms: "composition asl age-length key sex ratio weighting",
    cells: ["composition", "gearComparison"],
    settings: ["composition"],
    needs: [TRAITS],
  },
  {
    id: "selectivity",
    title: "Gear selectivity",
    summary: "Corrects the composition for a gear that favours some fish, by given values or by a fit.",
    synonyms: "gillnet mesh fish wheel pearson curve reference bias",
    cells: ["selectivity", "selectivityMethods"],
    settings: ["selectivity"],
    needs: [TRAITS],
  },
  {
    id: "otherFits",
    title: "Other fits of selectivity",
    summary: "Fits the selectivity to other years or gears, for comparison.",
    synonyms: "gear curve",
    cells: ["otherFits"],
    needs: [needCell("selectivityMethods", `a fitted selectivity, from ${TWO_GEARS}`)],
    ways: [{ fields: ["otherFits"] }],
  },
  {
    id: "series",
    title: "Corrected series",
    summary: "Gives a gear's corrected composition year by year, with confidence bounds.",
    synonyms: "years trend historical",
    cells: ["series", "seriesBounds"],
    settings: ["series"],
    needs: [needCell("series", "samples of several years, and a selectivity for their gear")],
  },
  {
    id: "proportions",
    title: "Printed compositions",
    summary: "Takes a gear's shares by age from a report that does not list its fish.",
    synonyms: "proportions published",
    seenIn: "selectivity",
    needs: [TRAITS],
    ways: [{ table: TABLES.proportions }],
  },
  {
    id: "lengthAtAge",
    title: "Printed lengths at age",
    summary: "Shows mean lengths by sex and age from a report that does not list its fish.",
    synonyms: "summary published size",
    seenIn: "composition",
    needs: [TRAITS],
    ways: [{ table: TABLES.lengthAtAge }],
  },
  {
    id: "harvestSample",
    title: "Sample of the harvest",
    summary: "Gives the harvest its own ages and sexes, so that the spawners have theirs.",
    synonyms: "creel catch asl composition",
    seenIn: "harvest",
    settings: ["data.harvestLengths"],
    needs: [HARVEST],
    ways: [{ table: TABLES.harvestSample }],
  },
  {
    id: "harvestLengths",
    title: "Printed lengths of the harvest",
    summary: "Compares the harvest's mean lengths at age with those of the run.",
    synonyms: "creel summary published size",
    seenIn: "gearComparison",
    needs: [{ words: "a sample of the harvest", isMet: ({ notebook }) => isSet(notebook, "data.harvest") }],
    ways: [{ table: TABLES.harvestLengths }],
  },
  {
    id: "spawnerSample",
    title: "Sample from the spawning grounds",
    summary: "Sets the ages and sexes of sampled spawners beside those that the report derives.",
    synonyms: "carcasses asl composition",
    seenIn: "spawners",
    needs: [HARVEST],
    ways: [{ table: TABLES.spawners }],
  },
];
