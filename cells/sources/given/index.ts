import { AnalysisError } from "../../../src/common/errors.js";
import { at } from "../../../src/common/lists.js";
import { formatCount } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { independentSizes, sumSizes } from "../../../src/methods/run/stratum-sizes.js";
import { defineCell } from "../../../src/notebook/cell.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { listColumns } from "../../../src/tally/fish-set.js";
import { countByStratum } from "../../../src/tally/recapture-matrix.js";
import { type Strata, stratify } from "../../../src/tally/strata.js";
import { isShared } from "../../../src/tally/strata-rule.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { finitePopulation } from "../../common/composition-settings.js";
import { strata } from "../../common/strata.js";
import { include } from "../../data/tables/include.js";
import { hasEvents } from "../../data/tables/tables.js";
import { describedFish } from "../../selectivity/fit/described-fish.js";
import { groupRule } from "../two-events/estimate/group-rule.js";
import { ruleControls } from "../two-events/matrix/controls.js";
import { runSize, type Size } from "./assumption.js";
import { sampleControls } from "./controls.js";
import { compareLengths, describeStrata } from "./describe.js";
import type { SampleStrata } from "./result.js";
import { sampleStrataSection } from "./section.js";
import { columnsBeyondCounts, findStratumSizes, warnOfUnsampledDays } from "./sizes.js";

/** The strata are a node apart from the cell, so that a boundary can be dragged back from where the cell fails. */
const division = defineNode({
  name: "sample division",
  inputs: { hasEvents, fish: describedFish, strata },
  applies: ({ hasEvents }) => !hasEvents,
  compute: ({ fish: { samples }, strata }): Strata => {
    if (samples && isShared(strata)) return stratify(samples, samples, strata, undefined);
    throw new AnalysisError(
      "strata names an event, but this study has samples alone. Put the rule directly under strata.",
    );
  },
});

export const sampleStrata = defineCell({
  name: "sampleStrata",
  title: "Strata of the samples",
  needs: "samples that stand alone",
  inputs: {
    hasEvents,
    fish: describedFish,
    division: optional(division),
    strata,
    runSize,
    groupRule,
    include,
    alpha,
    finitePopulation,
    intervalRule,
  },
  applies: ({ hasEvents, runSize }) => !hasEvents || runSize !== undefined,
  compute: ({ fish, division, runSize, groupRule, include, intervalRule: rule }, notes): SampleStrata => {
    if (!division || !fish.samples) {
      throw new AnalysisError(
        "runSize is for samples that stand alone, and this study estimates its own abundance. Remove runSize.",
      );
    }
    if (groupRule.by)
      throw new AnalysisError(
        "groups estimates abundance from two events, and this study has samples alone. Remove it, or use strata.",
      );
    warnOfUnsampledDays(fish.samples, fish.passage, notes);
    const sampled = countByStratum(fish.samples, division, "sample", notes);
    const sizes = findStratumSizes(fish, runSize, division, notes);
    const oversampled = sizes?.findIndex(({ value }, index) => value < at(sampled, index)) ?? -1;
    if (sizes && oversampled >= 0) {
      throw new AnalysisError(
        `The stratum ${at(division.labels, oversampled)} has ${formatCount(at(sampled, oversampled))} fish sampled, but only ${formatCount(at(sizes, oversampled).value)} in the run. Correct its size, or the strata.`,
      );
    }
    const columnsNotInCounts = columnsBeyondCounts(include, fish.passage);
    if (sizes && columnsNotInCounts.length > 0) {
      notes.warn(
        "expanded-beyond-sample",
        `The report chooses samples by ${joinFirstFew(columnsNotInCounts)}, but the size of the run is not cut in the same way. The numbers by sex and age, and any eggs, are too high unless that size counts only such fish. If it counts all the fish, leave none out, and read the number that you want from the composition.`,
      );
    }
    if (!sizes && sampled.length > 1) {
      notes.warn(
        "strata-without-sizes",
        "The strata have no sizes, so the composition pools them as sampled. To weight them, give runSize or data.passage.",
      );
    }
    const sumParts = (parts: readonly Size[]): KnownEstimate => totalEstimate(sumSizes(independentSizes(parts)), rule);
    const described = describeStrata(fish.samples, division, rule);
    return {
      strata: division.labels.map((name, index) => ({
        name,
        sampled: at(sampled, index),
        size: sizes ? sumParts([at(sizes, index)]) : null,
        ...at(described, index),
      })),
      total: sizes ? sumParts(sizes) : null,
      lengthTests: compareLengths(fish.samples, division),
      internal: {
        division,
        fish,
        sizes: sizes ? { ...independentSizes(sizes), counted: sizes.map(({ se }) => !se) } : null,
      },
    };
  },
  section: (result, { alpha, finitePopulation }) => sampleStrataSection(result, alpha, finitePopulation),
  controls: ({ fish, division, strata = {} }, trials) => {
    const { samples, passage } = fish ?? {};
    const columns = samples ? listColumns(samples).filter((column) => !["tag", "length", "age"].includes(column)) : [];
    return [
      ...(samples ? sampleControls({ samples, passage, strata, division }, trials) : []),
      ...ruleControls(strata, columns).filter(({ path }) => !/release|recovery/.test(path)),
      ...(passage ? [] : runSize.controls),
    ];
  },
});
