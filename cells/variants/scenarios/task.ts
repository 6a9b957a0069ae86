import { messageOf } from "../../../src/common/errors.js";
import { unique } from "../../../src/common/lists.js";
import type { GraphNode, Task } from "../../../src/graph/node.js";
import { given, requireValue, rerun, valueIn } from "../../../src/graph/rerun.js";
import { givenSources, type SourceValues } from "../../../src/graph/sources-job.js";
import { scenarioList } from "../../../src/notebook/scenarios.js";
import { abundance } from "../../run/abundance/index.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import type { Estimator } from "../../sources/two-events/estimate/rule.js";
import { breakScan } from "../../sources/two-events/sampling-bias/length.js";
import { HEADLINES, type Headlines, headlinesOf } from "./headlines.js";

const CELLS: readonly GraphNode[] = unique(HEADLINES.map(({ cell }) => cell));

export const TARGETS = [...CELLS, scenarioList];

export interface Compared extends Headlines {
  readonly name: string;
  readonly estimator: Estimator | "mixed" | null;
  /** Why some result is missing, if one is. */
  readonly problem: string | null;
  readonly warnings: readonly string[];
}

/** The notebook as it stands, and then each scenario, through the same cells. */
export const scenariosTask: Task<SourceValues, Compared[]> = {
  name: "scenarios",
  *run(job) {
    const listed = requireValue(rerun(givenSources(job, TARGETS)).outcomeOf, scenarioList);
    const all = [{ name: "This report", values: {}, problem: null }, ...listed];
    const compared: Compared[] = [];
    for (const { name, values, problem } of all) {
      compared.push(
        problem
          ? { name, ...headlinesOf(() => null), estimator: null, problem, warnings: [] }
          : compare(name, { ...job, ...values }),
      );
      yield compared.length / all.length;
    }
    return compared;
  },
};

function compare(name: string, sources: SourceValues): Compared {
  const { outcomeOf, notesOf } = rerun([...givenSources(sources, TARGETS), given(breakScan, [])]);
  const failed = CELLS.map((cell) => outcomeOf(cell)).find((outcome) => outcome.status === "failed");
  const estimator = valueIn(outcomeOf, abundance)?.estimator ?? null;
  return {
    name,
    ...headlinesOf((cell) => valueIn(outcomeOf, cell)),
    estimator,
    problem: failed ? messageOf(failed.cause.error) : null,
    warnings: notesOf(estimator === "darroch" ? undefined : darroch).flatMap(({ level, message }) =>
      level === "warning" ? [message] : [],
    ),
  };
}
