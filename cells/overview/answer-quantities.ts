import { greatest } from "d3";
import type { Cell } from "../../src/notebook/cell.js";
import type { Report } from "../../src/notebook/report.js";
import type { Style } from "../../src/report/format.js";
import { type Estimate, isKnown, type KnownEstimate, withoutError } from "../../src/stats/estimate.js";
import { series } from "../composition/series/index.js";
import { composition } from "../composition/whole-run/index.js";
import { aerial } from "../escapement/aerial/index.js";
import { eggs } from "../escapement/eggs/index.js";
import { spawners } from "../escapement/spawners/index.js";
import { gillnet } from "../planning/gillnet/index.js";
import { planning } from "../planning/sample-size/index.js";
import { abundance } from "../run/abundance/index.js";
import { periods } from "../run/periods/index.js";

/** One result that a reader comes for. */
export interface Quantity {
  readonly cell: Cell;
  readonly path: string;
  readonly label: string;
  /** The style that `formatResult` is to write it in, if its path does not settle that. */
  readonly style?: Style;
  /** This is null if the cell has failed. A result that is a plain number is given here with no error. */
  readonly estimate: KnownEstimate | null;
  /** A sentence that states it, with blanks for the `{value}` and for the `{fish}` that it is of. */
  readonly sentence: string;
}

type Reading = Omit<Quantity, "cell" | "estimate"> & { readonly result: Estimate | number | null | undefined };

/** Gives a quantity, or undefined if the study has no such link. */
type Link = (report: Report) => Quantity | undefined;

/** `read` is given no result if the cell has failed, and must still name what would have been shown. */
function link<Result>(cell: Cell<Result>, read: (result: Result | undefined, report: Report) => Reading): Link {
  return (report) => {
    const outcome = report.snapshot(cell);
    if (outcome.status === "absent") return undefined;
    const { result = null, path, ...naming } = read(outcome.status === "done" ? outcome.value : undefined, report);
    const estimate = typeof result === "number" ? withoutError(result) : result;
    return { ...naming, cell, path: `${cell.id}.${path}`, estimate: isKnown(estimate) ? estimate : null };
  };
}

export const readSpawners = link(spawners, (result) => ({
  path: "total",
  label: "Spawners",
  sentence: `${result?.total.se ? "An estimated" : "In all,"} {value} {fish} were left to spawn.`,
  result: result?.total,
}));

const readSeason = link(periods, (result) => ({
  path: "total",
  label: "Run",
  sentence: `The season's run ${result?.total.se ? "is estimated at" : "was"} {value} {fish}.`,
  result: result?.total,
}));

const readAbundance = link(abundance, (result) => ({
  path: "total",
  label: "Abundance",
  sentence: `There were ${result?.total.se ? "an estimated " : ""}{value} {fish}.`,
  result: result?.total,
}));

/** The whole season's run, with any predicted days, or else the adopted estimate. */
export const readRun: Link = (report) => readSeason(report) ?? readAbundance(report);

export const readEggs = link(eggs, (result, { snapshot }) => {
  const sentence = "The females could have laid {value} eggs.";
  if (snapshot(spawners).status !== "absent")
    return { path: "spawned", label: "Spawners' eggs", sentence, result: result?.spawned };
  return result && result.spawned.value !== result.total.value
    ? { path: "spawned", label: "Season's eggs", sentence, result: result.spawned }
    : { path: "total", label: "Eggs", sentence, result: result?.total };
});

function share(path: string, label: string, subject: string, result: Reading["result"]): Reading {
  return { path, label, style: "percent", sentence: `${subject} made up {value} of the {fish}.`, result };
}

/** The share of females, or else that of the commonest age, or else the mean length. */
export const readComposition = link(composition, (result) => {
  if (!result || result.bySex.length > 0)
    return share("bySex.0.proportion", "Females", "Females", result?.bySex[0]?.proportion);
  const commonest = greatest(result.byAge, ({ proportion }) => proportion.value);
  if (commonest) {
    const label = `Age ${commonest.age}`;
    return share(`byAge.${result.byAge.indexOf(commonest)}.proportion`, label, label, commonest.proportion);
  }
  const sentence = "The {fish} had a mean length of {value} mm.";
  return { path: "meanLength", label: "Mean length, in mm", sentence, result: result.meanLength };
});

/** The last year of a corrected series. */
export const readSeries = link(series, (result) => {
  const position = Math.max(0, (result?.years.length ?? 0) - 1);
  const { year, females, meanAge } = result?.years[position] ?? {};
  const [when, opening] = year ? [` in ${year}`, `In ${year}`] : ["", "Once corrected,"];
  if (females || !meanAge)
    return share(`years.${position}.females.corrected`, `Females${when}`, `${opening} females`, females?.corrected);
  const sentence = `${opening} the {fish} had a mean age of {value} years.`;
  return { path: `years.${position}.meanAge.corrected`, label: `Mean age${when}`, sentence, result: meanAge.corrected };
});

/** The latest year's escapement if only its count is known, or else the factor that would expand such a count. */
export const readSurveys = link(aerial, (result) => {
  const { years = [], predicted = [], meanFactor } = result ?? {};
  const last = years.at(-1);
  const latest = predicted.find(({ year }) => year === last?.year);
  if (latest)
    return {
      path: `predicted.${predicted.indexOf(latest)}.abundance`,
      label: `Escapement in ${latest.year}`,
      sentence: `The count of ${latest.year} expands to {value} {fish}.`,
      result: latest.abundance,
    };
  if (last && !meanFactor)
    return {
      path: `years.${years.length - 1}.count`,
      label: `Count in ${last.year}`,
      sentence: `The survey of ${last.year} counted {value} {fish}.`,
      result: last.count,
    };
  const sentence = "On average there were {value} {fish} for each one counted.";
  return { path: "meanFactor", label: "Mean expansion factor", sentence, result: meanFactor };
});

export const readFishToMark = link(planning, (result) => ({
  path: "marked",
  label: "Fish to mark",
  sentence: "The plan is to mark {value} {fish}.",
  result: result?.marked,
}));

export const readFishToExamine = link(planning, (result) => ({
  path: "examined",
  label: "Fish to examine",
  sentence: "It takes {value} examined fish to meet the precision.",
  result: result?.examined,
}));

export const readNets = link(gillnet, (result) => ({
  path: "present.misplaced.length",
  label: "Catch in the wrong length class",
  style: "percent",
  sentence: "For the nets' catch to match the run, {value} of the {fish} would have to change length class.",
  result: result?.present.misplaced.length,
}));
