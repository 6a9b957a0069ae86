import type { Warning } from "../../../src/common/notes.js";
import { firstSentences } from "../../../src/common/words.js";
import type { GraphNode, Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Cell } from "../../../src/notebook/cell.js";
import type { Report } from "../../../src/notebook/report.js";
import type { Acceptance } from "../../common/accepted.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import { twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { acceptancesOf, covers } from "./acceptance.js";
import { isStratified, listScopes } from "./scopes.js";
import { type Subject, subjectOf } from "./titles.js";
import { judgeFromSideTests } from "./verdicts.js";

export interface Doubt extends Omit<Warning, "level"> {
  readonly subject: Subject;
  readonly cell: Cell;
  /** Whether it is about a fit or a test that the adopted estimate does not rest on. */
  readonly isAside: boolean;
  /** The reason for which the analyst has accepted it. */
  readonly reason: string | undefined;
}

const known = new WeakMap<Report, readonly Doubt[]>();

/** Lists every warning of a report, and each result that counts against an assumption, in the order of the sections. */
export function listDoubts(report: Report): readonly Doubt[] {
  const doubts = known.get(report) ?? findDoubts(report);
  known.set(report, doubts);
  return doubts;
}

function findDoubts({ sections, snapshot, notebook }: Report): Doubt[] {
  const acceptances = acceptancesOf(notebook);
  const fromResults = Object.values(judgeFromSideTests(snapshot)).flatMap((verdict) => verdict?.against ?? []);
  return sections.flatMap(({ cell, notes }) =>
    [...notes.filter((note) => note.level === "warning"), ...fromResults.filter((doubt) => doubt.cell === cell)].map(
      (doubt) => ({
        ...doubt,
        cell,
        subject: subjectOf(doubt.code),
        isAside: isAside(doubt, cell, snapshot),
        reason: acceptances.find((acceptance) => covers(notebook, acceptance, doubt))?.reason,
      }),
    ),
  );
}

function isAside({ code, group }: Pick<Warning, "code" | "group">, cell: Cell, snapshot: Snapshot): boolean {
  if (group !== undefined || (code !== "sparse-consistency" && (cell !== darroch || subjectOf(code) !== "time")))
    return false;
  const [whole] = listScopes(snapshot);
  // Groups have tests and fits of their own, and those of all the fish together decide nothing.
  if (!whole || whole.group) return true;
  const estimator = valueIn(snapshot, twoEventEstimate)?.estimator;
  return estimator !== undefined && (cell === darroch ? estimator !== "darroch" : isStratified(whole));
}

export function isOpen({ isAside, reason }: Doubt): boolean {
  return !isAside && reason === undefined;
}

/** Lists the acceptances that cover no doubt. While a section has no result its doubts are unknown, so there are none. */
export function listLapsed(report: Report): Acceptance[] {
  const { notebook, sections } = report;
  if (sections.some(({ result, outcome }) => result === null && outcome.status !== "done")) return [];
  return acceptancesOf(notebook).filter(
    (acceptance) => !listDoubts(report).some((doubt) => covers(notebook, acceptance, doubt)),
  );
}

/** Words each accepted doubt with its reason, for the formats that have no list of checks. */
export function describeAccepted(report: Report): string[] {
  return withoutRepeats(listDoubts(report)).flatMap(({ message, reason }) =>
    reason === undefined ? [] : `${firstSentences(message)} Accepted: ${reason}`,
  );
}

/** Keeps the first of the doubts that several sections share. */
export function withoutRepeats(doubts: readonly Doubt[]): Doubt[] {
  return doubts.filter(({ message }, index) => doubts.findIndex((other) => other.message === message) === index);
}

/** Lists the doubts that these cells raise and the analyst has not accepted. For those behind a result, give its ancestors. */
export function doubtsIn(report: Report, cells: readonly GraphNode[]): Doubt[] {
  return withoutRepeats(listDoubts(report).filter((doubt) => isOpen(doubt) && cells.includes(doubt.cell)));
}

/** Counts the doubts that the analyst has not accepted. */
export function countDoubts(report: Report): number {
  return withoutRepeats(listDoubts(report).filter(isOpen)).length;
}
