import { describeError, InputError } from "../common/errors.js";
import { type GraphNode, type Snapshot, withAncestors } from "../graph/node.js";
import { replace, variant } from "../graph/variant.js";
import type { Edit, Trial, Trials } from "../report/controls.js";
import { type Notebook, withSettings } from "./notebook.js";
import { applyEdits, type Settings } from "./settings.js";

/** The report from which a trial starts. */
interface Start {
  readonly notebook: Notebook;
  readonly snapshot: Snapshot;
  /** Only these nodes and their inputs were computed for this notebook. A drag leaves the rest out of date. */
  readonly upToDate: readonly GraphNode[];
}

/** A control outlives the report that it was made for, so its trials start from whichever report came last. */
export function createTrials(): { trials: Trials; startFrom(start: Start): void } {
  let latest: Start | undefined;
  return {
    trials: {
      under: (edits) => (latest ? tryEdits(latest, edits) : {}),
      settingsUnder: (edits) => latest && editedSettings(latest.notebook, edits),
    },
    startFrom(start) {
      latest = start;
    },
  };
}

export function editedSettings({ settings, catalogue }: Notebook, edits: readonly Edit[]): Settings {
  return applyEdits(settings, edits, catalogue.shortForms);
}

function tryEdits(start: Start, edits: readonly Edit[]): Trial {
  const { trial } = start.notebook.catalogue;
  if (!trial) return {};
  const tried = computeUnder(start, edits, trial.targets);
  return tried instanceof InputError ? { problem: describeError(tried) } : trial.read(tried);
}

/** Computes the targets as the edits would leave them, or gives the reason why the edits are not valid. */
export function computeUnder(
  { notebook, snapshot, upToDate }: Start,
  edits: readonly Edit[],
  targets: readonly GraphNode[],
): Snapshot | InputError {
  let edited: Notebook;
  try {
    edited = edits.length > 0 ? withSettings(notebook, editedSettings(notebook, edits)) : notebook;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  const varied = notebook.assumptions.filter(({ key }) => edited.settings[key] !== notebook.settings[key]);
  const known = new Set(withAncestors(upToDate));
  const base = (node: GraphNode) => (node.kind === "source" || known.has(node) ? snapshot(node) : undefined);
  const compute = variant(targets, varied, base, { stopsAtEqual: true });
  return compute(varied.map((assumption) => replace(assumption, edited.assumed(assumption))));
}
