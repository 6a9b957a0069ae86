import { countOf, joinWords } from "../../src/common/words.js";
import { valueIn } from "../../src/graph/snapshot.js";
import type { Report, Section } from "../../src/notebook/report.js";
import { intervalRule } from "../common/assumptions.js";
import { describedYear } from "../common/composition-settings.js";
import { type Goal, goal } from "../common/goal.js";
import { series } from "../composition/series/index.js";
import { composition } from "../composition/whole-run/index.js";
import { data } from "../data/tables/index.js";
import { gillnet } from "../planning/gillnet/index.js";
import { truth } from "../planning/truth/index.js";
import { runEstimate } from "../run/adopted.js";
import {
  type Quantity,
  readComposition,
  readEggs,
  readFishToExamine,
  readFishToMark,
  readNets,
  readRun,
  readSeries,
  readSpawners,
  readSurveys,
} from "./answer-quantities.js";

export type { Quantity };

/** The result that leads a report. */
export interface Answer extends Quantity {
  readonly kind: (typeof LINKS)[number][0];
  readonly scope: Scope;
  /** The confidence level of its interval. */
  readonly confidence: number;
  /** A goal is in fish, so only the spawners, or a run with no harvest, are set against one. */
  readonly goal: Goal | undefined;
  /** If there is no estimate, this is the section that says why. */
  readonly cause: Section | undefined;
  /** The results that are shown beneath it: the run that the spawners were left of, and the eggs. */
  readonly beneath: readonly Quantity[];
}

/** Which fish an answer is of. */
export interface Scope {
  /** The limits of `include`, to complete "fish …". */
  readonly limits: string | null;
  /** The year, where the samples are of several. */
  readonly year: number | null;
  /** The groups that were estimated apart and summed. */
  readonly groups: readonly string[];
  readonly isSimulated: boolean;
}

/** A composition that pools several years is that of no run, so the latest year of their series says more. */
function areYearsPooled({ snapshot }: Report): boolean {
  return !valueIn(snapshot, describedYear) && (valueIn(snapshot, series)?.years.length ?? 0) > 1;
}

/** The links of the spine from the last to the first, and then what a notebook without them may have. */
const LINKS = [
  ["spawners", readSpawners],
  ["run", readRun],
  ["series", (report: Report) => (areYearsPooled(report) ? readSeries(report) : undefined)],
  ["composition", readComposition],
  ["surveys", readSurveys],
  ["plan", readFishToMark],
  ["nets", readNets],
] as const;

/**
 * Finds the last link that the study has. One that has failed still leads, with no estimate, since an earlier link
 * in its place would be taken for the answer.
 */
export function readAnswer(report: Report): Answer | undefined {
  for (const [kind, read] of LINKS) {
    const lead = read(report);
    if (!lead) continue;
    const run = kind === "spawners" ? readRun(report) : undefined;
    const beneath = [
      run && { ...run, label: "Run" },
      readEggs(report),
      kind === "plan" ? readFishToExamine(report) : undefined,
    ].filter((quantity) => quantity !== undefined);
    return {
      ...lead,
      kind,
      scope: readScope(report, lead),
      confidence: valueIn(report.snapshot, intervalRule)?.confidence ?? 0,
      goal: kind === "spawners" || kind === "run" ? report.notebook.assumed(goal) : undefined,
      cause: findCause(report, lead),
      beneath,
    };
  }
  return undefined;
}

function readScope({ snapshot }: Report, { cell }: Quantity): Scope {
  const { scope = null, simulated = false } = valueIn(snapshot, data) ?? {};
  return {
    limits: cell !== composition && valueIn(snapshot, runEstimate)?.isUncut ? null : scope,
    year: (cell === composition && valueIn(snapshot, describedYear)) || null,
    groups: valueIn(snapshot, runEstimate)?.groups.map(({ name }) => name) ?? [],
    isSimulated: simulated || cell === gillnet,
  };
}

/** Names an answer with its scope, as in "Spawners, 500 mm and longer (simulated)". */
export function nameAnswer({ label, scope: { limits, year, groups, isSimulated } }: Answer): string {
  // Limits that list the groups, as "whose size is medium or large" does, need not be followed by them.
  const areGroupsNamed = groups.every((name) => limits?.includes(name));
  const parts = [
    year ? `${label} in ${year}` : label,
    limits && (/^\d/.test(limits) ? limits : `fish ${limits}`),
    !areGroupsNamed && (limits ? `in ${countOf(groups.length, "group")}` : `${joinWords(groups)} fish`),
  ];
  return `${parts.filter(Boolean).join(", ")}${isSimulated ? " (simulated)" : ""}`;
}

const TRUTH_KEYS = new Map<string, "abundance" | "eggs">([
  ["abundance.total", "abundance"],
  ["periods.total", "abundance"],
  ["eggs.total", "eggs"],
]);

/** Gives the true value of a simulated quantity. The simulator takes no harvest, so the spawners have none. */
export function truthOf({ snapshot }: Report, { path }: Quantity): number | undefined {
  const key = TRUTH_KEYS.get(path);
  return key && valueIn(snapshot, truth)?.[key]?.truth;
}

/** Gives the section at fault for a quantity that has no estimate. */
export function findCause({ sections }: Report, { cell, estimate }: Quantity): Section | undefined {
  if (estimate) return undefined;
  const own = sections.find((section) => section.cell === cell);
  const causeOf = (section: Section | undefined) => section?.outcome.status === "failed" && section.outcome.cause.node;
  return sections.find((section) => section.isAtFault && causeOf(section) === causeOf(own)) ?? own;
}
