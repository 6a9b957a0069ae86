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
}

type Reading = Pick<Quantity, "path" | "label" | "style"> & { readonly result: Estimate | number | null | undefined };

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

export const readSpawners = link(spawners, (result) => ({ path: "total", label: "Spawners", result: result?.total }));

const readSeason = link(periods, (result) => ({ path: "total", label: "Run", result: result?.total }));

const readAbundance = link(abundance, (result) => ({ path: "total", label: "Abundance", result: result?.total }));

/** The whole season's run, with any predicted days, or else the adopted estimate. */
export const readRun: Link = (report) => readSeason(report) ?? readAbundance(report);

export const readEggs = link(eggs, (result, { snapshot }) => {
  if (snapshot(spawners).status !== "absent")
    return { path: "spawned", label: "Eggs of the spawners", result: result?.spawned };
  return result && result.spawned.value !== result.total.value
    ? { path: "spawned", label: "Eggs of the whole run", result: result.spawned }
    : { path: "total", label: "Eggs", result: result?.total };
});

export const readComposition = link(composition, (result) => {
  const commonest = greatest(result?.byAge ?? [], ({ proportion }) => proportion.value);
  if (!result || result.bySex.length > 0)
    return { path: "bySex.0.proportion", label: "Females", style: "percent", result: result?.bySex[0]?.proportion };
  if (!commonest) return { path: "meanLength", label: "Mean length (mm)", result: result.meanLength };
  const path = `byAge.${result.byAge.indexOf(commonest)}.proportion`;
  return { path, label: `Age ${commonest.age}`, style: "percent", result: commonest.proportion };
});

export const readSeries = link(series, (result) => {
  const position = Math.max(0, (result?.years.length ?? 0) - 1);
  const { year, females, meanAge } = result?.years[position] ?? {};
  const when = year ? ` in ${year}` : "";
  return meanAge && !females
    ? { path: `years.${position}.meanAge.corrected`, label: `Mean age${when}`, result: meanAge.corrected }
    : {
        path: `years.${position}.females.corrected`,
        label: `Females${when}`,
        style: "percent",
        result: females?.corrected,
      };
});

/** The latest year's escapement if only its count is known, or else the factor that would expand such a count. */
export const readSurveys = link(aerial, (result) => {
  const latest = result?.predicted.at(-1);
  if (result && latest && result.years.every(({ year }) => year <= latest.year)) {
    const path = `predicted.${result.predicted.length - 1}.abundance`;
    return { path, label: `Escapement in ${latest.year}`, result: latest.abundance };
  }
  return result && !result.meanFactor && result.years.length > 0
    ? { path: `years.${result.years.length - 1}.count`, label: "Latest count", result: result.years.at(-1)?.count }
    : { path: "meanFactor", label: "Mean expansion factor", result: result?.meanFactor };
});

export const readFishToMark = link(planning, (result) => ({
  path: "marked",
  label: "Fish to mark",
  result: result?.marked,
}));

export const readFishToExamine = link(planning, (result) => ({
  path: "examined",
  label: "Fish to examine",
  result: result?.examined,
}));

export const readNets = link(gillnet, (result) => ({
  path: "present.misplaced.length",
  label: "Catch misplaced by length",
  style: "percent",
  result: result?.present.misplaced.length,
}));
