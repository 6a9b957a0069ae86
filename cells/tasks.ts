import type { Task } from "../src/graph/node.js";
import { seriesBoundsTask } from "./composition/series-bounds/task.js";
import { repeatsTask } from "./planning/repeats/task.js";
import { bootstrapTask } from "./sources/two-events/bootstrap/task.js";
import { stratificationScan } from "./sources/two-events/stratification-scan/task.js";
import { scenariosTask } from "./variants/scenarios/task.js";
import { uncertaintyTask } from "./variants/uncertainty/task.js";

/** The work that a worker can be given. */
export const TASKS: readonly Task[] = [
  stratificationScan,
  seriesBoundsTask,
  bootstrapTask,
  uncertaintyTask,
  repeatsTask,
  scenariosTask,
];
