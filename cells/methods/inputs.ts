import { dispensable, optional, type ValuesOf } from "../../src/graph/node.js";
import { defineFailures } from "../../src/notebook/failures.js";
import { alpha, intervalRule, seed } from "../common/assumptions.js";
import { bootstrapSettings } from "../common/switches/bootstrap.js";
import { uncertaintySettings } from "../common/switches/uncertainty.js";
import { periodComposition } from "../composition/by-period/index.js";
import { composition } from "../composition/whole-run/index.js";
import { data } from "../data/tables/index.js";
import { aerialSettings } from "../escapement/aerial/assumption.js";
import { aerial } from "../escapement/aerial/index.js";
import { eggs } from "../escapement/eggs/index.js";
import { spawners } from "../escapement/spawners/index.js";
import { planningSettings } from "../planning/sample-size/assumption.js";
import { runMethods } from "../run/adopted.js";
import { periods } from "../run/periods/index.js";
import { prediction } from "../run/prediction/index.js";
import { selectivity } from "../selectivity/fit/index.js";
import { matrix } from "../sources/two-events/matrix/index.js";

export const METHODS_INPUTS = {
  runMethods: optional(runMethods),
  data: optional(data),
  matrix: optional(matrix),
  prediction: dispensable(prediction),
  periods: dispensable(periods),
  selectivity: dispensable(selectivity),
  composition: dispensable(composition),
  byPeriod: dispensable(periodComposition),
  spawners: dispensable(spawners),
  eggs: dispensable(eggs),
  aerial: dispensable(aerial),
  failed: defineFailures("failed sections behind the methods", [
    prediction,
    periods,
    selectivity,
    composition,
    periodComposition,
    spawners,
    eggs,
    aerial,
  ]),
  aerialSettings,
  planningSettings,
  bootstrapSettings,
  uncertaintySettings,
  alpha,
  seed,
  intervalRule,
};

export type MethodsInputs = ValuesOf<typeof METHODS_INPUTS>;
