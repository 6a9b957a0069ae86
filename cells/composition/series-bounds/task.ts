import type { Task } from "../../../src/graph/node.js";
import {
  resampleSeries,
  type SeriesIntervals,
  type SeriesResampling,
} from "../../../src/methods/selectivity/bounds.js";

export const seriesBoundsTask: Task<SeriesResampling, SeriesIntervals> = {
  name: "series resampling",
  run: resampleSeries,
};
