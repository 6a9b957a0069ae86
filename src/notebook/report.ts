import { describeError, InputError } from "../common/errors.js";
import { memoise } from "../common/memoise.js";
import type { Note } from "../common/notes.js";
import { availableInputs } from "../graph/evaluate.js";
import { createGraph } from "../graph/graph.js";
import type { Snapshot } from "../graph/node.js";
import { defineSource, type GraphNode, type Outcome, upstreamOf, withAncestors } from "../graph/node.js";
import type { Runner } from "../graph/slow.js";
import { notesIn } from "../graph/snapshot.js";
import type { Files } from "../read/source.js";
import type { Block } from "../report/blocks.js";
import type { Control, Trials } from "../report/controls.js";
import { isAssumption } from "./assumption.js";
import type { Cell } from "./cell.js";
import { noteCutTexts } from "./cut-text.js";
import { noteIdleKeys } from "./idle-keys.js";
import type { Notebook } from "./notebook.js";
import { scenarioList } from "./scenarios.js";
import { createTrials } from "./trials.js";

/** The bytes of the tables that the notebook names. */
export const files = defineSource<Files>("files");

export interface Section {
  readonly cell: Cell;
  /** The outcome is the same object for as long as the cell is not rerun. */
  readonly outcome: Outcome;
  /** What `run --json` prints: null if the cell failed or is pending, and undefined if it does not apply. */
  readonly result: unknown;
  readonly notes: readonly Note[];
  /** For a failed cell, whether the fault is its own and not that of a cell that it waits for. */
  readonly isAtFault: boolean;
  blocks(): Block[];
  controls(): readonly Control[];
}

export interface Report {
  readonly notebook: Notebook;
  readonly sections: readonly Section[];
  /** The outcome of every node that the sections were computed from. */
  readonly snapshot: Snapshot;
}

/**
 * Computes a report from a notebook. Called again, it reruns only the cells that the difference reaches.
 * With `only`, the other cells are left stale, and must not be shown before a call without it.
 */
export type Reporter = (notebook: Notebook, only?: readonly GraphNode[]) => Promise<Report>;

interface ReporterOptions {
  /** The runner computes the slow cells. Without one, they run in this thread. */
  readonly runner?: Runner;
  onProgress?(cell: Cell, done: number): void;
  /** Given this callback, a report does not wait for its slow cells. It is called when one of them finishes. */
  onAnswer?(): void;
  /** The signal ends the work of slow cells. */
  readonly signal?: AbortSignal;
}

/** The terminal, the page and the tests all compute through this. Only `targets` and their inputs are run. */
export function createReporter(
  cells: readonly Cell[],
  tables: Files | (() => Files),
  targets: readonly Cell[] = cells,
  options: ReporterOptions = {},
): Reporter {
  const graph = createGraph(targets, {
    ...options,
    onProgress(node, done) {
      const cell = firstReaders.get(node);
      if (cell) options.onProgress?.(cell, done);
    },
  });
  options.signal?.addEventListener("abort", graph.stop);
  const needed = withAncestors(targets);
  const running = cells.filter((cell) => needed.includes(cell));
  const firstReaders = assignOwners(running);
  let queue: Promise<unknown> = Promise.resolve();

  // A pending section keeps its last tables and figures, so that the numbers of the rest do not shift meanwhile.
  const lastBlocks = new Map<Cell, Section["blocks"]>();
  // A cell that does not apply shows nothing, so it must not be left holding a warning. Few edits change which apply.
  const ownershipFor = memoise((applying: string) =>
    describeOwnership(
      running.filter((_, index) => applying[index] === "y"),
      running,
    ),
  );

  const { trials, startFrom } = createTrials();

  return (notebook, only) => {
    // Edits are computed one at a time, so that a report never pairs one edit's settings with another's results.
    const report = queue.then(async () => {
      const bytes = typeof tables === "function" ? tables() : tables;
      graph.feed((source) =>
        isAssumption(source) ? notebook.assumed(source) : source === scenarioList ? notebook.scenarios : bytes,
      );
      graph.computeOnly(only);
      const snapshot = await (options.onAnswer ? graph.settled() : graph.finished());
      startFrom({ notebook, snapshot, upToDate: only ?? targets });
      const ownership = ownershipFor(running.map((cell) => (snapshot(cell).status === "absent" ? "n" : "y")).join(""));
      const sections = running.map((cell) => makeSection(cell, snapshot, ownership, trials));
      for (const { cell, outcome, blocks } of sections) if (outcome.status !== "pending") lastBlocks.set(cell, blocks);
      const first = sections.find(({ outcome }) => outcome.status !== "absent")?.cell;
      const keyNotes = [
        ...findIdleKeys(notebook, needed, snapshot),
        ...noteCutTexts(notebook.cutTexts, notebook.settings).map((note) => ({ section: first, note })),
      ];
      const complete = (section: Section): Section => ({
        ...section,
        notes: [...section.notes, ...keyNotes.flatMap((key) => (key.section === section.cell ? [key.note] : []))],
        blocks: withPreface(lastBlocks.get(section.cell) ?? section.blocks, () =>
          notebook.catalogue.preface?.(section.cell, snapshot),
        ),
      });
      return { notebook, sections: sections.map(complete), snapshot };
    });
    queue = report.catch(() => undefined);
    return report;
  };
}

/** A preface joins the section's first paragraph, so that no block changes its position. */
function withPreface(blocks: Section["blocks"], preface: () => string | undefined): Section["blocks"] {
  return () => {
    const [all, words] = [blocks(), preface()];
    const [lead] = all;
    return words && lead?.kind === "prose" ? all.with(0, { ...lead, content: [`${words} `, ...lead.content] }) : all;
  };
}

function findIdleKeys(
  notebook: Notebook,
  computed: readonly GraphNode[],
  snapshot: Snapshot,
): ReturnType<typeof noteIdleKeys> {
  // A key that a failed node reads may well be the cause of that failure.
  const atFault = computed.filter((node) => {
    const outcome = snapshot(node);
    return outcome.status === "failed" && outcome.cause.node === node.id;
  });
  const blamed = atFault.flatMap(upstreamOf).filter(isAssumption);
  const uses = (notebook.catalogue.keyUses ?? []).filter(
    ({ path }) => !blamed.some(({ key }) => key === path.split(".")[0]),
  );
  return noteIdleKeys(uses, notebook, (cell) => !computed.includes(cell) || snapshot(cell).status !== "absent");
}

/** A node that is not a cell has no section, so the first cell that reads it shows its notes and its failure. */
function assignOwners(readers: readonly Cell[], cells = readers): Map<GraphNode, Cell> {
  const owners = new Map<GraphNode, Cell>(cells.map((cell) => [cell, cell]));
  const claim = (node: GraphNode, cell: Cell): void => {
    if (node.kind === "computed" && node.borrowsInputs) return;
    for (const input of upstreamOf(node).filter((upstream) => !owners.has(upstream))) {
      owners.set(input, cell);
      claim(input, cell);
    }
  };
  for (const cell of readers) claim(cell, cell);
  return owners;
}

interface Ownership {
  readonly owners: ReadonlyMap<GraphNode, Cell>;
  /** The nodes whose notes each cell shows, each after its inputs. */
  readonly owned: ReadonlyMap<Cell, readonly GraphNode[]>;
}

function describeOwnership(readers: readonly Cell[], cells: readonly Cell[]): Ownership {
  const owners = assignOwners(readers, cells);
  const ownedBy = (cell: Cell): GraphNode[] => withAncestors([cell]).filter((node) => owners.get(node) === cell);
  return { owners, owned: new Map(readers.map((cell) => [cell, ownedBy(cell)])) };
}

function makeSection(cell: Cell, snapshot: Snapshot, { owners, owned }: Ownership, trials: Trials): Section {
  const outcome = snapshot(cell);
  const inputs = (): Record<string, unknown> => availableInputs(cell, upstreamOf(cell).map(snapshot));
  const section = {
    cell,
    outcome,
    isAtFault: false,
    blocks: () => [],
    controls: () => cachedFor(controlsByOutcome, outcome, () => cell.controls(inputs(), trials)),
  };
  if (outcome.status === "absent") return { ...section, result: undefined, notes: [], controls: () => [] };

  const notes = (owned.get(cell) ?? []).flatMap((node) => notesIn(snapshot, node));
  if (outcome.status === "pending") return { ...section, result: null, notes };
  if (outcome.status === "done") {
    return {
      ...section,
      notes,
      result: cell.publish(outcome.value),
      blocks: () => cachedFor(blocksByOutcome, outcome, () => cell.section(outcome.value, inputs())),
    };
  }
  const culprit = [...owners].find(([node]) => node.id === outcome.cause.node)?.[1] ?? cell;
  const cause = describeError(outcome.cause.error);
  const message =
    culprit === cell ? cause : `This waits for "${culprit.title}" (${culprit.id}), which has no result. ${cause}`;
  const isAtFault = culprit === cell;
  const error: Note = { level: "error", code: isAtFault ? "no-result" : "waiting", message };
  return { ...section, result: null, isAtFault, notes: [error, ...notes] };
}

const blocksByOutcome = new WeakMap<Outcome, Block[]>();
const controlsByOutcome = new WeakMap<Outcome, readonly Control[]>();

/** An outcome is new whenever an input is, but for the one that every pending node shares. */
function cachedFor<Value>(known: WeakMap<Outcome, Value>, outcome: Outcome, make: () => Value): Value {
  const value = known.get(outcome) ?? make();
  if (outcome.status !== "pending") known.set(outcome, value);
  return value;
}

/** Gives the error of the first table that could not be read, if there is one. */
export function unreadableInput({ sections }: Report): InputError | undefined {
  return sections
    .map(({ outcome }) => (outcome.status === "failed" ? outcome.cause.error : undefined))
    .find((error) => error instanceof InputError);
}
