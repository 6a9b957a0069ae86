import { optional, type ValuesOf } from "../../src/graph/node.js";
import { alpha, intervalRule, seed } from "../common/assumptions.js";
import { bootstrapSettings as resampling } from "../common/switches/bootstrap.js";
import { uncertaintySettings as drawing } from "../common/switches/uncertainty.js";
import { periodComposition } from "../composition/by-period/index.js";
import { composition } from "../composition/whole-run/index.js";
import { aerial } from "../escapement/aerial/index.js";
import { fecundityLine } from "../escapement/eggs/assumption.js";
import { eggs } from "../escapement/eggs/index.js";
import { spawners } from "../escapement/spawners/index.js";
import { planningSettings as plan } from "../planning/sample-size/assumption.js";
import { runMethods } from "../run/adopted.js";
import { periods } from "../run/periods/index.js";
import { prediction } from "../run/prediction/index.js";
import { selectivity } from "../selectivity/fit/index.js";
import { matrix } from "../sources/two-events/matrix/index.js";

export const INPUTS = {
  runMethods: optional(runMethods),
  matrix: optional(matrix),
  prediction: optional(prediction),
  periods: optional(periods),
  selectivity: optional(selectivity),
  composition: optional(composition),
  byPeriod: optional(periodComposition),
  spawners: optional(spawners),
  eggs: optional(eggs),
  aerial: optional(aerial),
  line: fecundityLine,
  plan,
  resampling,
  drawing,
  alpha,
  seed,
  intervalRule,
};

export type MethodsInputs = ValuesOf<typeof INPUTS>;
