import { readHarvest, readSummedCount } from "../../read/summed-counts.js";
import { findHarvestColumns, HARVESTED } from "../../starter/harvest.js";
import { findFecundityColumns } from "../../starter/roles/fecundity.js";
import { findSurveyColumns, STANDARD_ERROR, SURVEY_HEADERS } from "../../starter/roles/likely-columns.js";
import { roleFromName } from "../../starter/roles/names.js";
import type { FoundTable } from "../../starter/tables.js";
import type { TableKind } from "./table-kind.js";
import { neededColumn, optionalColumn, under } from "./table-kind.js";

const SE = optionalColumn("SE", STANDARD_ERROR);
const NUMBER_OF_FISH = /^(n|no|number|fish|sample size)$/;
const COUNT = optionalColumn("Number of fish", NUMBER_OF_FISH);
const PASSAGE = neededColumn("Fish counted", /^(?!.*\bcum).*\b(count|passage|daily|upstream|total|fish)\b/);
const [DATE, YEAR, SEX, SITE] = [
  optionalColumn("Date"),
  optionalColumn("Year"),
  optionalColumn("Sex"),
  optionalColumn("Site"),
];

const WHICH_FISH = { date: DATE, year: YEAR, species: optionalColumn("Species", /\bspecies\b/) };

const FISH = {
  sex: SEX,
  age: optionalColumn("Age"),
  length: optionalColumn("Length"),
  date: DATE,
  count: optionalColumn("Number of fish"),
};

const SETS = {
  date: neededColumn("Date"),
  catch: neededColumn("Catch", /\b(catch|caught)\b/),
  minutes: optionalColumn("Minutes fished", /\bmin(ute)?s?\b/),
  hours: optionalColumn("Hours fished", /\b(hours?|hrs?)\b/),
  crew: optionalColumn("Crew", /\b(crew|boat)\b/),
  tide: optionalColumn("Tide", /\btide\b/),
};

const MEAN_LENGTHS = {
  age: neededColumn("Age"),
  count: { ...COUNT, isRequired: true },
  mean: neededColumn("Mean length (mm)", /\b(mean|average|avg)\b/),
  sex: SEX,
  se: SE,
  min: optionalColumn("Least length", /\bmin/),
  max: optionalColumn("Greatest length", /\bmax/),
  date: DATE,
};

const EACH_FISH = "A row for each fish, with its sex, age or length.";
const EACH_SET = "A row for each set, empty ones too, with its date, its catch and the minutes or hours fished.";
const EACH_AGE = "A row for each age, with its number of fish and their mean length.";

/** Knows a weir's table by its name, and by its having dates and no fish. */
function findDailyCounts(table: FoundTable): FoundTable["columns"] | undefined {
  const { date, tag, length, sex, age } = table.columns;
  return date && !(tag ?? length ?? sex ?? age) && roleFromName(table, false) === "counts" ? { date } : undefined;
}

export const TABLES = {
  harvest: {
    path: "harvest",
    name: "harvest",
    help: "A row for each fishery, with the fish taken and perhaps an SE. List only fish that were part of the estimated run.",
    columns: {
      count: neededColumn("Fish taken", new RegExp(`${HARVESTED.source}|^(total )?catch$`)),
      se: SE,
      period: optionalColumn("Period"),
      ...WHICH_FISH,
    },
    recognise: findHarvestColumns,
    copy: readHarvest,
  },
  summedCounts: {
    path: "independentCounts",
    name: "weir counts",
    help: "A row for each day or place, with the fish counted. Their sum is set beside the estimate.",
    columns: { count: PASSAGE, se: SE, ...WHICH_FISH },
    recognise: findDailyCounts,
    copy: readSummedCount,
  },
  fecundity: {
    ...under("fecundity", "fecundity", "A row for each female, with her length and her number of eggs.", {
      length: neededColumn("Length"),
      eggs: neededColumn("Eggs", /\b(eggs?|fecundity)\b/),
    }),
    recognise: findFecundityColumns,
  },
  surveys: {
    ...under(
      "surveys",
      "aerial counts",
      "A row for each year, with its peak count. Give earlier years their estimates and SEs, and leave this year's blank.",
      {
        year: neededColumn("Year"),
        count: neededColumn("Peak count", SURVEY_HEADERS.count),
        abundance: optionalColumn("Estimate", SURVEY_HEADERS.abundance),
        se: SE,
      },
    ),
    recognise: findSurveyColumns,
  },
  passage: {
    ...under("passage", "weir counts", "A row for each day, with the fish counted.", {
      count: PASSAGE,
      date: DATE,
      year: YEAR,
    }),
    recognise: findDailyCounts,
  },
  samples: under("samples", "samples", EACH_FISH, {
    ...FISH,
    site: SITE,
    year: YEAR,
    gear: optionalColumn("Gear"),
    mesh: optionalColumn("Mesh"),
  }),
  harvestSample: under("harvest", "harvest sample", EACH_FISH, FISH),
  spawners: under("spawners", "spawner sample", EACH_FISH, FISH),
  lengthAtAge: under("lengthAtAge", "length at age", EACH_AGE, MEAN_LENGTHS),
  harvestLengths: under("harvestLengths", "harvest lengths", EACH_AGE, MEAN_LENGTHS),
  proportions: under("proportions", "proportions", "A row for each gear and age, with its share from 0 to 1.", {
    gear: neededColumn("Gear"),
    age: neededColumn("Age"),
    proportion: neededColumn("Share", /\b(proportion|prop|share)\b/),
    sex: SEX,
    year: YEAR,
  }),
  sets: under("sets", "sets", EACH_SET, SETS),
  recoverySets: under("recoverySets", "recovery sets", EACH_SET, SETS),
  tagChecks: under(
    "tagChecks",
    "tag checks",
    "A row for each site, with the fish that had the second mark and those of them that had lost the tag.",
    {
      marked: neededColumn("With the second mark", /\b(marked|clipped)\b/),
      lost: neededColumn("Lost the tag", /\b(lost|shed)\b/),
      examined: optionalColumn("Fish examined", /\b(examined|checked)\b/),
      site: SITE,
    },
  ),
  outside: under(
    "outside",
    "outside recoveries",
    "A row for each tag that was recovered outside the river, with the place.",
    {
      site: neededColumn("Place"),
      release_date: optionalColumn("Date of release"),
      count: COUNT,
    },
  ),
  upstream: under(
    "upstream",
    "upstream samples",
    "A row for each site, with its distance, the fish examined and those of them that were marked.",
    {
      site: neededColumn("Site"),
      distance: neededColumn("Distance", /\b(distance|km|rkm|miles?)\b/),
      examined: neededColumn("Fish examined", /\b(examined|checked)\b/),
      marked: neededColumn("Fish marked", /\b(marked|tagged)\b/),
      source: optionalColumn("Source"),
    },
  ),
  banks: under(
    "banks",
    "banks",
    "A row for each recapture, or a count of them, with the bank of release and of recovery.",
    {
      release_bank: neededColumn("Bank of release", /\b(release|marking|tagging)\b/),
      bank: neededColumn("Bank of recovery", /\b(recovery|recapture)\b/),
      stratum: optionalColumn("Stratum"),
      count: COUNT,
    },
  ),
  handling: under(
    "handling",
    "handling",
    "A row for each marked fish, or a count of them, with its times caught or hours held and whether it was recovered.",
    {
      recovered: neededColumn("Recovered or not", /\b(recovered|recaptured)\b/),
      captures: optionalColumn("Times caught", /\b(captures|times)\b/),
      holding: optionalColumn("Hours held", /\b(holding|held)\b/),
      distance: optionalColumn("Distance"),
      site: SITE,
      count: COUNT,
    },
  ),
  classifications: under(
    "classifications",
    "judgements",
    "A row for each fish, or a count of them, with its first and its second judgement.",
    {
      first: neededColumn("First judgement", /\b(first|1)\b/),
      second: neededColumn("Second judgement", /\b(second|2)\b/),
      trait: optionalColumn("What was judged"),
      count: COUNT,
    },
  ),
} satisfies Record<string, TableKind>;
