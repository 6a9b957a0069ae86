import { totalCount } from "../../../src/common/lists.js";
import { formatFixed } from "../../../src/common/numbers.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { normalEstimate } from "../../../src/stats/intervals.js";
import { fitLine } from "../../../src/stats/regression.js";
import { oneSampleTest } from "../../../src/stats/t-test.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { tables } from "../tables/tables.js";
import { growthSettings, recaptureLength } from "./assumption.js";
import { measuredTwice } from "./correction.js";
import type { Growth } from "./result.js";
import { growthSection } from "./section.js";

// A change smaller than this share of a fish's length moves too few fish across any cut to matter.
const LEAST_NOTABLE_CHANGE = 0.02;

export const growth = defineCell({
  name: "growth",
  title: "Growth between the events",
  needs: "recaptures that were measured in both events",
  inputs: { tables, settings: growthSettings, alpha, intervalRule },
  applies: ({ tables }) => measuredTwice(tables?.events).length > 0,
  compute: ({ tables, settings, alpha, intervalRule: { confidence } }, notes): Growth => {
    const pairs = measuredTwice(tables.events);
    const sample = pairs.map((pair) => ({ ...pair, weight: 1 }));
    const change = weightedMean(sample, ({ x, y }) => x - y);
    const test = oneSampleTest(change, totalCount(pairs));
    const line = fitLine(pairs);
    const corrected = settings.correction === "regression";
    const isNotable = Math.abs(change.value) > LEAST_NOTABLE_CHANGE * weightedMean(sample, ({ y }) => y).value;
    if (!corrected && isNotable && (test ? test.p < alpha : totalCount(pairs) > 1)) {
      notes.warn(
        `Recaptured fish were ${formatFixed(Math.abs(change.value), 1)} mm ${change.value > 0 ? "longer" : "shorter"} than at release, ` +
          "so the events' lengths are not comparable and the tests of length may mislead. Try growth.correction: regression.",
      );
    }
    return {
      n: totalCount(pairs),
      mean: normalEstimate(change, confidence),
      test,
      regression: line && {
        intercept: normalEstimate(line.intercept, confidence),
        slope: normalEstimate(line.slope, confidence),
      },
      corrected,
      internal: pairs,
    };
  },
  section: (result, { alpha }) => growthSection(result, alpha),
  controls: () => [...growthSettings.controls, ...recaptureLength.controls],
});
