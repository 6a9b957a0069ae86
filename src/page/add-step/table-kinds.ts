import type { Notes } from "../../common/notes.js";
import type { Setting } from "../../notebook/settings.js";
import type { Files, Source } from "../../read/source.js";
import { readHarvest, readSummedCount } from "../../read/summed-counts.js";
import { findHarvestColumns, HARVESTED } from "../../starter/harvest.js";
import { findFecundityColumns } from "../../starter/roles/fecundity.js";
import { findSurveyColumns, STANDARD_ERROR, SURVEY_HEADERS } from "../../starter/roles/likely-columns.js";
import { roleFromName } from "../../starter/roles/names.js";
import type { FoundTable } from "../../starter/tables.js";

export interface KnownColumn {
  readonly label: string;
  readonly isRequired?: boolean;
  /** Matches the words of a header that the starter has no guess for. */
  readonly header?: RegExp | undefined;
}

/** A kind of table that can join an open study. */
export interface TableKind {
  /** Where the notebook names the table or, with `copy`, holds its numbers. */
  readonly path: string;
  /** The name of its file, if it is pasted. */
  readonly name: string;
  readonly help: string;
  readonly columns: Readonly<Record<string, KnownColumn>>;
  /** The starter's own guess. A table that it knows is offered for this step as soon as it is dropped. */
  recognise?(table: FoundTable): Readonly<Record<string, readonly string[]>> | undefined;
  /** Reads the numbers that are copied into the notebook, which then has no use for the file. */
  copy?(source: Source, files: Files, notes: Notes): Setting;
}

const needed = (label: string, header?: RegExp): KnownColumn => ({ label, isRequired: true, header });
const optional = (label: string, header?: RegExp): KnownColumn => ({ label, header });

const SE = optional("SE", STANDARD_ERROR);
const NUMBER_OF_FISH = /^(n|no|number|fish|sample size)$/;
const COUNT = optional("Number of fish", NUMBER_OF_FISH);
const PASSAGE = needed("Fish counted", /^(?!.*\bcum).*\b(count|passage|daily|upstream|total|fish)\b/);
const [DATE, YEAR, SEX, SITE] = [optional("Date"), optional("Year"), optional("Sex"), optional("Site")];

const WHICH_FISH = { date: DATE, year: YEAR, species: optional("Species", /\bspecies\b/) };

const FISH = {
  sex: SEX,
  age: optional("Age"),
  length: optional("Length"),
  date: DATE,
  count: optional("Number of fish"),
};

const SETS = {
  date: needed("Date"),
  catch: needed("Catch", /\b(catch|caught)\b/),
  minutes: optional("Minutes fished", /\bmin(ute)?s?\b/),
  hours: optional("Hours fished", /\b(hours?|hrs?)\b/),
  crew: optional("Crew", /\b(crew|boat)\b/),
  tide: optional("Tide", /\btide\b/),
};

const MEAN_LENGTHS = {
  age: needed("Age"),
  count: { ...COUNT, isRequired: true },
  mean: needed("Mean length (mm)", /\b(mean|average|avg)\b/),
  sex: SEX,
  se: SE,
  min: optional("Least length", /\bmin/),
  max: optional("Greatest length", /\bmax/),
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

const under = (role: string, name: string, help: string, columns: TableKind["columns"]): TableKind => ({
  path: `data.${role}`,
  name,
  help,
  columns,
});

export const TABLES = {
  harvest: {
    path: "harvest",
    name: "harvest",
    help: "A row for each fishery, with the fish taken and perhaps an SE. List only fish that were part of the estimated run.",
    columns: { count: needed("Fish taken", HARVESTED), se: SE, period: optional("Period"), ...WHICH_FISH },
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
      length: needed("Length"),
      eggs: needed("Eggs", /\b(eggs?|fecundity)\b/),
    }),
    recognise: findFecundityColumns,
  },
  surveys: {
    ...under(
      "surveys",
      "aerial counts",
      "A row for each year, with its peak count. Give earlier years their estimates and SEs, and leave this year's blank.",
      {
        year: needed("Year"),
        count: needed("Peak count", SURVEY_HEADERS.count),
        abundance: optional("Estimate", SURVEY_HEADERS.abundance),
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
    gear: optional("Gear"),
    mesh: optional("Mesh"),
  }),
  harvestSample: under("harvest", "harvest sample", EACH_FISH, FISH),
  spawners: under("spawners", "spawner sample", EACH_FISH, FISH),
  lengthAtAge: under("lengthAtAge", "length at age", EACH_AGE, MEAN_LENGTHS),
  harvestLengths: under("harvestLengths", "harvest lengths", EACH_AGE, MEAN_LENGTHS),
  proportions: under("proportions", "proportions", "A row for each gear and age, with its share from 0 to 1.", {
    gear: needed("Gear"),
    age: needed("Age"),
    proportion: needed("Share", /\b(proportion|prop|share)\b/),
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
      marked: needed("With the second mark", /\b(marked|clipped)\b/),
      lost: needed("Lost the tag", /\b(lost|shed)\b/),
      examined: optional("Fish examined", /\b(examined|checked)\b/),
      site: SITE,
    },
  ),
  outside: under(
    "outside",
    "outside recoveries",
    "A row for each tag that was recovered outside the river, with the place.",
    {
      site: needed("Place"),
      release_date: optional("Date of release"),
      count: COUNT,
    },
  ),
  upstream: under(
    "upstream",
    "upstream samples",
    "A row for each site, with its distance, the fish examined and those of them that were marked.",
    {
      site: needed("Site"),
      distance: needed("Distance", /\b(distance|km|rkm|miles?)\b/),
      examined: needed("Fish examined", /\b(examined|checked)\b/),
      marked: needed("Fish marked", /\b(marked|tagged)\b/),
      source: optional("Source"),
    },
  ),
  banks: under(
    "banks",
    "banks",
    "A row for each recapture, or a count of them, with the bank of release and of recovery.",
    {
      release_bank: needed("Bank of release", /\b(release|marking|tagging)\b/),
      bank: needed("Bank of recovery", /\b(recovery|recapture)\b/),
      stratum: optional("Stratum"),
      count: COUNT,
    },
  ),
  handling: under(
    "handling",
    "handling",
    "A row for each marked fish, or a count of them, with its times caught or hours held and whether it was recovered.",
    {
      recovered: needed("Recovered or not", /\b(recovered|recaptured)\b/),
      captures: optional("Times caught", /\b(captures|times)\b/),
      holding: optional("Hours held", /\b(holding|held)\b/),
      distance: optional("Distance"),
      site: SITE,
      count: COUNT,
    },
  ),
  classifications: under(
    "classifications",
    "judgements",
    "A row for each fish, or a count of them, with its first and its second judgement.",
    {
      first: needed("First judgement", /\b(first|1)\b/),
      second: needed("Second judgement", /\b(second|2)\b/),
      trait: optional("What was judged"),
      count: COUNT,
    },
  ),
} satisfies Record<string, TableKind>;
