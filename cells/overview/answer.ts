import { joinWords } from "../../src/common/words.js";
import type { GraphNode } from "../../src/graph/node.js";
import type { Report, Section } from "../../src/notebook/report.js";
import { describedYear } from "../common/composition-settings.js";
import { composition } from "../composition/whole-run/index.js";
import { data } from "../data/tables/index.js";
import { gillnet } from "../planning/gillnet/index.js";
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
  /** Phrases that say which fish it is of, such as "fish 500 mm and longer" and "simulated". */
  readonly scope: readonly string[];
  /** If there is no estimate, this is the section that says why. */
  readonly cause: Section | undefined;
  /** The results that are shown beneath it: the run that the spawners were left of, and the eggs. */
  readonly beneath: readonly Quantity[];
}

/** The links of the spine from the last to the first, and then what a notebook without them may have. */
const LINKS = [
  ["spawners", readSpawners],
  ["run", readRun],
  ["composition", readComposition],
  ["series", readSeries],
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
    const beneath = [
      kind === "spawners" ? readRun(report) : undefined,
      readEggs(report),
      kind === "plan" ? readFishToExamine(report) : undefined,
    ].filter((quantity) => quantity !== undefined);
    return { ...lead, kind, scope: readScope(report, lead), cause: findCause(report, lead), beneath };
  }
  return undefined;
}

/** Gives a node's value, or undefined if it does not apply or has failed. */
export function valueIn<Value>({ snapshot }: Report, node: GraphNode<Value>): Value | undefined {
  const outcome = snapshot(node);
  return outcome.status === "done" ? outcome.value : undefined;
}

function readScope(report: Report, { cell }: Quantity): string[] {
  const { scope, simulated } = valueIn(report, data) ?? {};
  const groups = valueIn(report, runEstimate)?.groups.map(({ name }) => name) ?? [];
  const year = cell === composition && valueIn(report, describedYear);
  return [
    year && `in ${year}`,
    scope && `fish ${scope}`,
    groups.length > 0 && `${groups.length > 1 ? "groups" : "group"} ${joinWords(groups)}`,
    (simulated || cell === gillnet) && "simulated",
  ].filter((phrase) => typeof phrase === "string");
}

/** Gives the section at fault for a quantity that has no estimate. */
export function findCause({ sections }: Report, { cell, estimate }: Quantity): Section | undefined {
  if (estimate) return undefined;
  const own = sections.find((section) => section.cell === cell);
  const causeOf = (section: Section | undefined) => section?.outcome.status === "failed" && section.outcome.cause.node;
  return sections.find((section) => section.isAtFault && causeOf(section) === causeOf(own)) ?? own;
}
