import { formatFixed } from "../../../src/common/numbers.js";
import { estimateGrowth, isGrowthNotable } from "../../../src/methods/two-events/growth.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { normalEstimate } from "../../../src/stats/intervals.js";
import { alpha, intervalRule } from "../../common/assumptions.js";
import { growthSettings, recaptureLength } from "../tables/growth-assumptions.js";
import { measuredTwice } from "../tables/growth-correction.js";
import { tables } from "../tables/tables.js";
import type { Growth } from "./result.js";
import { growthSection } from "./section.js";

export const growth = defineCell({
  name: "growth",
  title: "Growth between the events",
  needs: "recaptures that were measured in both events",
  inputs: { tables, settings: growthSettings, alpha, intervalRule },
  applies: ({ tables }) => measuredTwice(tables?.events).length > 0,
  compute: ({ tables, settings, alpha, intervalRule: { confidence } }, notes): Growth => {
    const pairs = measuredTwice(tables.events);
    const estimate = estimateGrowth(pairs);
    const { n, change, test, line } = estimate;
    const corrected = settings.correction === "regression";
    if (!corrected && isGrowthNotable(estimate, alpha)) {
      notes.warn(
        "lengths-changed",
        `Recaptured fish were ${formatFixed(Math.abs(change.value), 1)} mm ${change.value > 0 ? "longer" : "shorter"} than at release, ` +
          "so the events' lengths are not comparable and the tests of length may mislead.",
        "Try growth.correction: regression.",
      );
    }
    return {
      n,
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
