import type { Task } from "../../../src/graph/node.js";
import { type Bounds, type Resampling, resampleSeries } from "../../../src/methods/selectivity/bounds.js";

export const seriesBoundsTask: Task<Resampling, Bounds> = { name: "series resampling", run: resampleSeries };
