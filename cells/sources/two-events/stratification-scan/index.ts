import { bisectLeft } from "d3";
import { defineSlow } from "../../../../src/graph/node.js";
import {
  fitStratification,
  LANDMARKS,
  type Stratification,
} from "../../../../src/methods/two-events/darroch/stratifications.js";
import { createPooler } from "../../../../src/methods/two-events/stratified-recaptures.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { sensitivitySettings } from "../../../common/switches/sensitivity.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { pooledChoice } from "../matrix/edits.js";
import { job, plan } from "./plan.js";
import type { Landmark, Sensitivity } from "./result.js";
import { sensitivitySection } from "./section.js";
import { stratificationScan } from "./task.js";

export const sensitivity = defineCell({
  name: "sensitivity",
  title: "Every stratification",
  needs: `sensitivity: true, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { settings: sensitivitySettings, plan, scan: defineSlow(stratificationScan, job) },
  compute: ({ plan, scan: { values, landmarks, points: _points, ...summary } }, notes): Sensitivity => {
    const total = fitStratification(createPooler(plan.listing)(plan.current), plan.model)?.total;
    if (summary.admissible === 0)
      notes.warn("no-admissible-strata", "None of the stratifications tried is admissible. Try fewer strata.");
    const landmark = (name: Landmark["name"], { value, se, pooling }: Stratification): Landmark => ({
      name,
      value,
      se,
      strata: pooledChoice(plan.choice, plan.division, pooling),
    });
    return {
      ...summary,
      current: total
        ? {
            value: total.value,
            se: Math.sqrt(Math.max(0, total.variance)),
            above: bisectLeft(values, total.value * (1 - 1e-12)) / Math.max(1, values.length),
          }
        : null,
      landmarks: landmarks ? LANDMARKS.map((name) => landmark(name, landmarks[name])) : [],
    };
  },
  controls: () => sensitivitySettings.keyControls,
  section: (result, { plan, scan }) =>
    sensitivitySection(result, scan.points, {
      group: plan.group,
      hasShare: plan.hasShare,
      strataFor: (pooling) => pooledChoice(plan.choice, plan.division, pooling),
    }),
});
