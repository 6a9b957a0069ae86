import { events } from "../../../cells/data/tables/index.js";
import { tables as tablesRead } from "../../../cells/data/tables/tables.js";
import { WITHOUT_BREAK_SCAN } from "../../../cells/sources/two-events/estimate/without-break-scan.js";
import { type GroupRun, groupRuns } from "../../../cells/sources/two-events/groups/runs.js";
import { division } from "../../../cells/sources/two-events/matrix/division.js";
import { matrix } from "../../../cells/sources/two-events/matrix/index.js";
import { samplingBias } from "../../../cells/sources/two-events/sampling-bias/index.js";
import type { SamplingBias } from "../../../cells/sources/two-events/sampling-bias/result.js";
import { twoEventAbundance } from "../../../cells/sources/two-events/source/abundance.js";
import { warningMessages } from "../../common/notes.js";
import { withAncestors } from "../../graph/node.js";
import { notesIn, valueIn } from "../../graph/snapshot.js";
import { replace, variant } from "../../graph/variant.js";
import { isAssumption } from "../../notebook/assumption.js";
import { type Notebook, withSettings } from "../../notebook/notebook.js";
import { files } from "../../notebook/report.js";
import { applyEdits } from "../../notebook/settings.js";
import type { Files } from "../../read/source.js";
import type { Edit } from "../../report/controls.js";
import type { Events } from "../../tally/fish-set.js";
import type { BothStrata } from "../../tally/recapture-matrix.js";

/** What the report would come to under some edits. */
export interface Trial {
  readonly events: Events | undefined;
  /** The columns that hold the classes by which the tables themselves count the fish. */
  readonly classColumns: readonly string[];
  /** The strata, if there are any and every fish has its place in them. */
  readonly division: BothStrata | undefined;
  readonly bias: SamplingBias | undefined;
  readonly groups: readonly GroupRun[];
  readonly estimator: string | undefined;
  readonly warnings: readonly string[];
}

export type TryEdits = (edits: readonly Edit[]) => Trial;

/** Prepares to compute a notebook's abundance under other keys, by the report's own nodes. The tables are read once. */
export function prepareTrials(notebook: Notebook, tables: Files): TryEdits {
  const nodes = withAncestors([twoEventAbundance]);
  const assumptions = nodes.filter(isAssumption);
  const compute = variant([twoEventAbundance], [...assumptions, files, WITHOUT_BREAK_SCAN[0]]);
  const trials = new Map<string, Trial>();
  const run: TryEdits = (edits) => {
    const { assumed } = withSettings(notebook, applyEdits(notebook.settings, edits));
    const values = assumptions.map((assumption) => replace(assumption, assumed(assumption)));
    const snapshot = compute([...values, replace(files, tables), WITHOUT_BREAK_SCAN]);
    return {
      events: valueIn(snapshot, events),
      classColumns: valueIn(snapshot, tablesRead)?.classColumns ?? [],
      division:
        (valueIn(snapshot, matrix)?.recaptures.flat().length ?? 1) > 1 ? valueIn(snapshot, division) : undefined,
      bias: valueIn(snapshot, samplingBias),
      groups: valueIn(snapshot, groupRuns) ?? [],
      estimator: valueIn(snapshot, twoEventAbundance)?.estimator,
      warnings: warningMessages(nodes.flatMap((node) => notesIn(snapshot, node))),
    };
  };
  return (edits) => {
    const key = JSON.stringify(edits);
    const trial = trials.get(key) ?? run(edits);
    trials.set(key, trial);
    return trial;
  };
}
