import { InputError } from "../../../src/common/errors.js";
import { formatFixed, formatPercent } from "../../../src/common/numbers.js";
import { firstSentences } from "../../../src/common/words.js";
import { type Snapshot, withAncestors } from "../../../src/graph/node.js";
import { notesIn } from "../../../src/graph/snapshot.js";
import type { Cell } from "../../../src/notebook/cell.js";
import type { Report } from "../../../src/notebook/report.js";
import { differences } from "../../../src/notebook/settings.js";
import { computeUnder, editedSettings } from "../../../src/notebook/trials.js";
import type { Action } from "../../../src/report/blocks.js";
import { composition } from "../../composition/whole-run/index.js";
import { eggs } from "../../escapement/eggs/index.js";
import { spawners } from "../../escapement/spawners/index.js";
import { abundance } from "../../run/abundance/index.js";
import { periods } from "../../run/periods/index.js";
import { type Quantity, readComposition, readEggs, readRun, readSpawners } from "../answer-quantities.js";
import { proposeActions, type Trouble } from "./remedies.js";

/** An action that has been tried, and what it would do to the answer. */
export interface Remedy extends Action {
  /** This is empty if the study has no result that it could change. */
  readonly effect: string;
}

/** Tries each action that may mend a trouble, by computing the report under its edits. */
export function findRemedies(report: Report, trouble: Trouble): Remedy[] {
  return proposeActions(report, trouble).flatMap((action) => tryRemedy(report, action, trouble) ?? []);
}

const SPINE: readonly Cell[] = [abundance, periods, spawners, composition, eggs];

/** Computes the spine and one more cell under an action's edits, unless they change nothing or are not valid. */
function tryAction({ notebook, snapshot }: Report, { edits }: Action, cell: Cell): Snapshot | undefined {
  if (differences(notebook.settings, editedSettings(notebook, edits)).length === 0) return undefined;
  const targets = [...SPINE, cell].filter(isQuick);
  const tried = computeUnder({ notebook, snapshot, upToDate: targets }, edits, targets);
  return tried instanceof InputError ? undefined : tried;
}

function isQuick(cell: Cell): boolean {
  return withAncestors([cell]).every(({ kind }) => kind !== "slow");
}

/** Tries an action on a trouble. It is no remedy if it costs a result, or leaves the trouble as it was. */
function tryRemedy(report: Report, action: Action, { cell = abundance, message }: Trouble): Remedy | undefined {
  const tried = tryAction(report, action, cell);
  if (!tried) return undefined;
  const isLost = (link: Cell): boolean => report.snapshot(link).status === "done" && tried(link).status !== "done";
  if (SPINE.some(isLost) || tried(abundance).status === "failed") return undefined;
  const finding = message && firstSentences(message);
  const notes = isQuick(cell) ? withAncestors([cell]).flatMap((node) => notesIn(tried, node)) : [];
  if (notes.some((note) => note.level === "warning" && firstSentences(note.message) === finding)) return undefined;
  return { ...action, effect: describeEffect(action, report, { ...report, snapshot: tried }) };
}

const READERS = [(report: Report) => readSpawners(report) ?? readRun(report), readComposition, readEggs];

/** Words the change in the number of fish or, if that stays, in the first other result that moves. */
function describeEffect({ description }: Action, before: Report, after: Report): string {
  const pairs = READERS.flatMap((read) => {
    const [old, now] = [read(before), read(after)];
    const value = now?.estimate?.value;
    return now && value !== undefined
      ? { now, value, was: old?.path === now.path ? old.estimate?.value : undefined }
      : [];
  });
  const [lead] = pairs;
  const moved = pairs.find(({ now, value, was }) => was === undefined || write(now, value) !== write(now, was));
  if (!moved)
    return lead ? `${description}, the ${nameOf(lead.now)} would stay at ${write(lead.now, lead.value)}.` : "";
  const { now, value, was } = moved;
  const change = !was
    ? ""
    : now.cell === composition
      ? `, and not ${write(now, was)}`
      : `, ${describeChange(value / was - 1)}`;
  return `${description}, the ${nameOf(now)} would be ${write(now, value)}${change}.`;
}

function nameOf({ label, style }: Quantity): string {
  return `${style === "percent" ? "share of " : ""}${label.toLowerCase()}`;
}

function write({ style }: Quantity, value: number): string {
  return style === "percent" ? formatPercent(value) : formatFixed(value, 0);
}

function describeChange(change: number): string {
  const size = Math.abs(change);
  return `${size < 0.001 ? "under 0.1%" : formatPercent(size, size < 0.0995 ? 1 : 0)} ${change > 0 ? "more" : "less"}`;
}
