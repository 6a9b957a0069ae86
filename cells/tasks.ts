import type { Task } from "../src/graph/node.js";
import { seriesResampling } from "./composition/series-bounds/task.js";
import { repeating } from "./planning/repeats/task.js";
import { historyResampling } from "./sources/two-events/bootstrap/task.js";
import { stratificationScan } from "./sources/two-events/stratification-scan/task.js";
import { comparing } from "./variants/scenarios/task.js";
import { drawing } from "./variants/uncertainty/task.js";

/** The work that a worker can be given. */
export const TASKS: readonly Task[] = [
  stratificationScan,
  seriesResampling,
  historyResampling,
  drawing,
  repeating,
  comparing,
];
