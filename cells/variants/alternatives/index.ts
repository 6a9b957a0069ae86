import { deviation, mean } from "d3";
import { warningMessages } from "../../../src/common/notes.js";
import { defineNode } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Variants } from "../../../src/graph/variants-node.js";
import { defineVariants } from "../../../src/graph/variants-node.js";
import { replaceAssumptions } from "../../../src/notebook/assumption.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { intervalRule } from "../../common/assumptions.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { hasEvents } from "../../data/tables/tables.js";
import { estimatedPeriods } from "../../run/periods/divide.js";
import { consistency } from "../../sources/two-events/consistency/index.js";
import { readVariantEstimate } from "../../sources/two-events/estimate/variant-estimate.js";
import { WITHOUT_BREAK_SCAN } from "../../sources/two-events/estimate/without-break-scan.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import { twoEventAbundance } from "../../sources/two-events/source/abundance.js";
import { ALTERNATIVE_ASSUMPTIONS, type Alternative, alternativeSettings } from "./assumption.js";
import type { AlternativeResult, Alternatives } from "./result.js";
import { alternativesSection } from "./section.js";

const variants = defineVariants({
  name: "variants by alternative",
  targets: [twoEventAbundance, matrix, consistency, estimatedPeriods],
  varied: Object.values(ALTERNATIVE_ASSUMPTIONS),
  fixed: [WITHOUT_BREAK_SCAN],
});

const runs = defineNode({
  name: "alternative runs",
  inputs: { listed: alternativeSettings, hasEvents, variants },
  applies: ({ listed, hasEvents }) => hasEvents === true && Boolean(listed?.length),
  compute: ({ listed = [], variants }) => listed.map((alternative) => runAlternative(alternative, variants)),
});

function runAlternative(alternative: Alternative, variants: Variants): AlternativeResult {
  // Runs are cached by alternative, so one with its own strata is not run again while the notebook's are dragged.
  const snapshot = variants.run(replaceAssumptions(ALTERNATIVE_ASSUMPTIONS, alternative.assumed), alternative);
  const { estimate, problem, notes } = readVariantEstimate(snapshot, twoEventAbundance, variants);
  const counts = valueIn(snapshot, matrix);
  return {
    name: alternative.name,
    total: estimate?.total ?? null,
    estimator: estimate?.estimator ?? null,
    problem,
    warnings: estimate ? warningMessages(notes) : [],
    strata: counts ? [counts.released.length, counts.unmarked.length] : null,
    consistency: valueIn(snapshot, consistency) ?? null,
    periods: valueIn(snapshot, estimatedPeriods) ?? [],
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
