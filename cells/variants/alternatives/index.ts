import { deviation, mean } from "d3";
import { defineNode } from "../../../src/graph/node.js";
import { type Given, given } from "../../../src/graph/rerun.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { account } from "../../data/tables/account.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { measured } from "../../data/tables/measured.js";
import { hasEvents, tables } from "../../data/tables/tables.js";
import { abundance } from "../../run/abundance/index.js";
import { taggedPeriods } from "../../run/periods/index.js";
import { consistency } from "../../sources/two-events/consistency/index.js";
import { rerunEstimate } from "../../sources/two-events/estimate/rerun-estimate.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import { breakScan } from "../../sources/two-events/sampling-bias/length.js";
import { type Alternative, alternativeSettings, VARIED } from "./assumption.js";
import type { AlternativeResult, Alternatives } from "./result.js";
import { alternativesSection } from "./section.js";

const FIXED = { hasEvents, tables, account, measured, seed, intervalRule };

// An alternative with strata of its own need not be run again as the notebook's are dragged.
const lastRuns = new WeakMap<Alternative, { values: readonly Given[]; result: AlternativeResult }>();

const runs = defineNode({
  name: "alternative runs",
  inputs: { listed: alternativeSettings, ...FIXED, ...VARIED },
  applies: ({ listed, hasEvents }) => hasEvents === true && Boolean(listed?.length),
  compute: ({ listed = [], ...inputs }): AlternativeResult[] =>
    listed.map((alternative) => {
      const own: Readonly<Record<string, unknown>> = inputs;
      const values = Object.entries({ ...FIXED, ...VARIED }).map(
        ([key, node]): Given => [node, alternative.assumed[key] ?? own[key]],
      );
      const last = lastRuns.get(alternative);
      const isSame = last?.values.every(([, value], index) => value === values[index]?.[1]);
      const result = last && isSame ? last.result : run(alternative.name, values);
      lastRuns.set(alternative, { values, result });
      return result;
    }),
});

function run(name: string, values: readonly Given[]): AlternativeResult {
  const { resultOf, estimate, problem, notes } = rerunEstimate(abundance, [...values, given(breakScan, [])]);
  const counts = resultOf(matrix);
  return {
    name,
    total: estimate?.total ?? null,
    estimator: estimate?.estimator ?? null,
    problem,
    warnings: estimate ? notes.flatMap(({ level, message }) => (level === "warning" ? [message] : [])) : [],
    strata: counts ? [counts.released.length, counts.unmarked.length] : null,
    consistency: resultOf(consistency) ?? null,
    periods: resultOf(taggedPeriods) ?? [],
  };
}

export const alternatives = defineCell({
  name: "alternatives",
  title: "Named alternatives",
  needs: `a list under alternatives, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { runs, listed: alternativeSettings, intervalRule },
  compute: ({ runs, listed = [] }): Alternatives => {
    const values = runs.flatMap(({ total }) => total?.value ?? []);
    const areComparable = values.length > 1 && listed.every(({ assumed }) => assumed.include === undefined);
    const centre = areComparable ? (mean(values) ?? null) : null;
    return { each: runs, mean: centre, cv: centre && (deviation(values) ?? 0) / centre };
  },
  controls: () => alternativeSettings.controls.map((control) => ({ ...control, advanced: true, required: true })),
  section: (result, { listed = [], intervalRule }) => alternativesSection(result, listed, intervalRule.confidence),
});
