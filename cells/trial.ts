import { describeError } from "../src/common/errors.js";
import type { Snapshot } from "../src/graph/node.js";
import { valueIn } from "../src/graph/snapshot.js";
import type { Trial } from "../src/report/controls.js";
import { abundance } from "./run/abundance/index.js";
import { sampleStrata } from "./sources/given/index.js";
import { darroch } from "./sources/two-events/darroch/index.js";
import { groupRuns } from "./sources/two-events/groups/runs.js";
import { matrix } from "./sources/two-events/matrix/index.js";
import { twoEventAbundance } from "./sources/two-events/source/abundance.js";

/** What a control learns when it tries other strata or groups. */
export const trial = {
  targets: [abundance, sampleStrata, matrix],
  read(snapshot: Snapshot): Trial {
    const failure = [snapshot(abundance), snapshot(sampleStrata), snapshot(matrix)].find(
      (outcome) => outcome.status === "failed",
    );
    const runs = valueIn(snapshot, groupRuns) ?? [];
    const groups = new Map(
      runs.map(({ group, problem, snapshot: own }) => [
        group.name,
        { problem: problem ?? undefined, isAdmissible: judgeFit(own) },
      ]),
    );
    const verdicts = (
      runs.length > 0 ? [...groups.values()].map((own) => own.isAdmissible) : [judgeFit(snapshot)]
    ).filter((verdict) => verdict !== undefined);
    const estimator = valueIn(snapshot, twoEventAbundance)?.estimator;
    return {
      total: valueIn(snapshot, abundance)?.total,
      isPooled: estimator === "chapman" || estimator === "bailey",
      problem: failure && describeError(failure.cause.error),
      isAdmissible: verdicts.length > 0 ? verdicts.every(Boolean) : undefined,
      groups,
    };
  },
};

function judgeFit(snapshot: Snapshot): boolean | undefined {
  const strata = valueIn(snapshot, matrix)?.strata;
  if (!strata || strata.release.length === 1 || strata.recovery.length === 1) return undefined;
  return Boolean(valueIn(snapshot, darroch)?.total);
}
