import { composition } from "../../../../cells/composition/whole-run/index.js";
import { TABLES } from "../table-kinds.js";
import type { Need, Offer } from "./offer.js";
import { EVENTS, FISH, needCell, RUN, SAMPLES_ALONE, SIMULATION, TRAITS } from "./offer.js";

const MEASURED_FEMALES: Need = {
  words: "females of known length. Add a table with both sex and length under Age, sex and length samples",
  isMet({ snapshot }) {
    const outcome = snapshot(composition);
    return outcome.status !== "done" || outcome.value.internal.forMeans.sexLength !== undefined;
  },
};

export const COMMON_OFFERS: readonly Offer[] = [
  {
    id: "harvest",
    title: "Harvest",
    summary: "Takes the fish that were caught out of the run, to give the spawners.",
    synonyms: "catch creel sport commercial subsistence fishery removals broodstock escapement",
    cells: ["harvest", "spawners"],
    settings: ["data.harvest", "data.harvestLengths", "data.spawners"],
    needs: [RUN],
    ways: [
      { label: "Type the number", fields: ["harvest"] },
      { label: "Read it from a table", table: TABLES.harvest },
    ],
  },
  {
    id: "eggs",
    title: "Eggs",
    summary: "Gives the eggs that the females carried, from a line of fecundity on length.",
    synonyms: "fecundity egg production deposition regression females",
    cells: ["eggs"],
    settings: ["eggs"],
    needs: [RUN, TRAITS, MEASURED_FEMALES],
    ways: [
      { label: "Type a line", fields: ["eggs.intercept", "eggs.slope"] },
      { label: "Fit it to a sample", table: TABLES.fecundity },
    ],
  },
  {
    id: "aerial",
    title: "Aerial counts",
    summary: "Sets each year's peak count against its estimate, and expands the counts of other years.",
    synonyms: "survey index peak helicopter flight foot snorkel expansion factor",
    cells: ["aerial"],
    settings: ["aerial"],
    ways: [{ table: TABLES.surveys }, { fields: ["simulation.survey.years"], needs: [SIMULATION] }],
  },
  {
    id: "weir",
    title: "Weir counts",
    summary: "Gives the size of the run from a count, or sets a count beside the mark-recapture estimate.",
    synonyms: "sonar tower fence fishway ladder video passage independent total run size",
    cells: ["independentCounts"],
    seenIn: "abundance",
    needs: [FISH],
    ways: [
      { label: "Daily counts", table: TABLES.passage, needs: [SAMPLES_ALONE] },
      { label: "Type the run's size", fields: ["runSize"], needs: [SAMPLES_ALONE] },
      { label: "Type a count to compare", fields: ["independentCounts"], needs: [RUN] },
      { label: "Add up a table of counts", table: TABLES.summedCounts, needs: [EVENTS] },
    ],
  },
  {
    id: "goal",
    title: "Escapement goal",
    summary: "Says whether the spawners were below, within or above the goal.",
    synonyms: "target range objective seg beg benchmark threshold",
    needs: [RUN],
    ways: [{ fields: ["goal"] }],
  },
  {
    id: "study",
    title: "Title and authors",
    summary: "Names the report, its authors, and the species, river and year.",
    synonyms: "cover agency series keywords water name",
    ways: [{ fields: ["title", "study"] }],
  },
  {
    id: "include",
    title: "Fish to include",
    summary: "Limits the estimate to some of the fish, as by leaving out the jacks.",
    synonyms: "exclude leave out filter minimum length age cut-off large",
    needs: [FISH],
    ways: [{ fields: ["include"] }],
  },
  {
    id: "strata",
    title: "Strata",
    summary: "Divides the season or the river, tests for uneven capture, and stratifies the estimate if need be.",
    synonyms: "stratify darroch weekly date site reach time pooling consistency spas boundaries",
    cells: ["matrix", "sampleStrata", "darroch", "consistency"],
    settings: ["strata", "darroch"],
    needs: [FISH],
  },
  {
    id: "groups",
    title: "Size and sex groups",
    summary: "Estimates small and large fish, or the sexes, apart and adds them up.",
    synonyms: "split stratify length break jacks case iv",
    cells: ["groups"],
    settings: ["groups"],
    needs: [EVENTS, needCell("groups", "a length or a sex for the fish of both events")],
  },
  {
    id: "allowances",
    title: "Allowances for lost marks",
    summary: "Allows for marked fish that died, left the river or shed their tags unseen.",
    synonyms: "handling mortality deaths dropout backout tag loss shedding telemetry",
    seenIn: "abundance",
    needs: [EVENTS],
    ways: [{ fields: ["allowances"] }],
  },
  {
    id: "bootstrap",
    title: "Bootstrap",
    summary: "Resamples the capture histories, for the estimate's bias, SE and interval.",
    synonyms: "resampling percentile confidence variance buckland garthwaite",
    cells: ["bootstrap"],
    needs: [EVENTS],
    ways: [{ switches: "bootstrap" }],
  },
  {
    id: "uncertainty",
    title: "Every source of error",
    summary: "Draws through the whole report, and shows where each result's error comes from.",
    synonyms: "uncertainty monte carlo variance propagation error budget",
    cells: ["uncertainty"],
    needs: [FISH],
    ways: [{ switches: "uncertainty" }],
  },
  {
    id: "scenarios",
    title: "Scenarios",
    summary: "Sets the headline results under other assumptions side by side.",
    synonyms: "what if compare sensitivity",
    cells: ["scenarios"],
    ways: [{ fields: ["scenarios"] }],
  },
];
