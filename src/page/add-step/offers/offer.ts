import { listSteps } from "../../../../cells/overview/steps.js";
import { valueAt } from "../../../common/paths.js";
import type { Notebook } from "../../../notebook/notebook.js";
import type { Report } from "../../../notebook/report.js";
import { sectionAt } from "../../../notebook/results.js";
import type { Setting, Settings } from "../../../notebook/settings.js";
import { differences, toSetting } from "../../../notebook/settings.js";
import type { TableKind } from "../table-kind.js";

/** Tells whether a study has something, and otherwise completes "It needs …". */
export interface Need {
  readonly words: string;
  isMet(report: Report): boolean;
}

/** One way of giving a step what it reads. */
export interface Way {
  /** It is shown where an offer has several ways. */
  readonly label?: string;
  /** The assumptions, or the keys under one, whose fields make its form. */
  readonly fields?: readonly string[];
  readonly table?: TableKind;
  /** The key of a slow cell, which is switched on. */
  readonly switches?: string;
  readonly needs?: readonly Need[];
}

/** Something that the product can do for a study. */
export interface Offer {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Other words by which a biologist may look for it. */
  readonly synonyms: string;
  /** The cells that it brings into the report, the main one first. */
  readonly cells?: readonly string[];
  /** The cell in whose step it is seen, if it has none of its own. Without either, it leads to its first field. */
  readonly seenIn?: string;
  /** The paths that its ways do not name, and that are set in its step. They go when it is removed. */
  readonly settings?: readonly string[];
  /** An offer with no way is in every study that has what it needs. */
  readonly ways?: readonly Way[];
  readonly needs?: readonly Need[];
}

export function applies(report: Report, cell: string): boolean {
  return sectionAt(report, cell)?.result !== undefined;
}

export function isSet({ settings }: Notebook, path: string): boolean {
  const setting = settingAt(settings, path);
  return setting !== "false" && differences(setting, null).length > 0;
}

export function settingAt(settings: Settings, path: string): Setting {
  return toSetting(valueAt(settings, path), path);
}

/** Lists the paths that a way writes. */
export function pathsOf({ fields = [], table, switches }: Way): string[] {
  return [...(table ? [table.path] : []), ...(switches ? [switches] : []), ...fields];
}

/** Tells whether the notebook has taken a way. A table whose numbers were copied leaves no trace of itself. */
export function isTaken(way: Way, notebook: Notebook): boolean {
  const { table, switches, fields = [] } = way;
  if (table) return !table.copy && isSet(notebook, table.path);
  return (switches ? [switches] : fields).some((path) => path !== "title" && isSet(notebook, path));
}

export function isPresent({ cells = [], ways, seenIn }: Offer, report: Report): boolean {
  if (!ways) return [...cells, seenIn ?? ""].some((cell) => applies(report, cell));
  return ways.some((way) => isTaken(way, report.notebook)) || applies(report, cells[0] ?? "");
}

/** Finds where an offer is seen: the step of a cell, or else the control of its first field. */
export function findDestination(
  { cells = [], seenIn = "", ways }: Offer,
  report: Report,
): { cell?: string; control?: string } | undefined {
  const cell = [...cells, seenIn].find((id) => applies(report, id));
  const control = ways?.[0]?.fields?.[0] ?? "";
  if (cell) return { cell };
  return listSteps([]).some(({ keys }) => keys?.includes(control)) ? { control } : undefined;
}

const firstUnmet = (needs: readonly Need[] | undefined, report: Report): Need | undefined =>
  needs?.find((need) => !need.isMet(report));

function lackOf(way: Way, report: Report): Need | undefined {
  return firstUnmet([...(way.needs ?? []), ...(way.table && !way.table.copy ? [REAL_FISH] : [])], report);
}

export function openWays({ ways = [] }: Offer, report: Report): Way[] {
  return ways.filter((way) => isTaken(way, report.notebook) || !lackOf(way, report));
}

/** Says what the study lacks for the offer, if it lacks anything. */
export function findLack(offer: Offer, report: Report): string | undefined {
  if (isPresent(offer, report)) return undefined;
  const [way] = offer.ways ?? [];
  const ofWays = way && openWays(offer, report).length === 0 ? lackOf(way, report) : undefined;
  return (firstUnmet(offer.needs, report) ?? ofWays)?.words;
}

export function needCell(cell: string, words: string): Need {
  return { words, isMet: (report) => applies(report, cell) };
}

export const EVENTS = needCell("tallies", "a mark-recapture study, with fish marked and fish examined");
export const RUN = needCell("abundance", "the size of the run, from mark-recapture or from a weir count");
export const TRAITS = needCell("composition", "fish whose sex, age or length was recorded");
export const FISH = needCell("data", "a table of fish");
export const SIMULATION = needCell("simulation", "a simulated study, whose truth is known");

export const SAMPLES_ALONE: Need = {
  words: "samples of fish with no mark-recapture estimate beside them",
  isMet: (report) => FISH.isMet(report) && !EVENTS.isMet(report),
};

const REAL_FISH: Need = {
  words: "a study of real fish, since a table cannot be mixed with a simulation",
  isMet: (report) => !SIMULATION.isMet(report),
};
