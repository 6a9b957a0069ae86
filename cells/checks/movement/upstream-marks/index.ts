import { fitUpstreamTrend } from "../../../../src/methods/checks/upstream-trend.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { travelSettings } from "../travel/assumption.js";
import type { Upstream } from "./result.js";
import { upstreamSamples } from "./samples.js";
import { upstreamSection } from "./section.js";

export const upstream = defineCell({
  name: "upstream",
  title: "The marked share upstream",
  needs: "upstream under data",
  isAlwaysPlaced: true,
  inputs: { samples: upstreamSamples, travelSettings, alpha, intervalRule },
  compute: ({ samples, alpha, intervalRule }, notes): Upstream => {
    const { status, trend } = fitUpstreamTrend(samples);
    if (!trend && status !== "untestable")
      notes.warn(
        "untested-upstream-marks",
        status === "separated"
          ? "There is separation: the marks are all at one end, so the slope has no finite value and there is no test."
          : "The fit does not converge, so there is no test.",
      );
    if (trend?.isSparse) notes.info("Some sites expect less than one mark, so the P-value is rough.");
    const test = trend?.test ?? null;
    return {
      sites: samples.map((row) => ({ ...row, proportion: sampleProportion(row.marked, row.examined, intervalRule) })),
      oddsPer100: trend?.oddsPer100 ?? null,
      dispersion: trend?.dispersion ?? null,
      test,
      verdict: verdictOn(test, alpha),
      internal: { curve: trend?.curve ?? [] },
    };
  },
  section: (result, { travelSettings, intervalRule }) =>
    upstreamSection(result, travelSettings.unit, intervalRule.confidence),
});

function verdictOn(test: Test | null, alpha: number): string {
  if (!test)
    return "No trend can be tested, which takes marked fish and three sites at different distances, so this says nothing of the estimate.";
  if (test.p >= alpha)
    return "The marked share holds up with distance, so there is no sign that marks are lost or diluted on the way.";
  return test.statistic < 0
    ? "The marked share falls with distance, so marks are dying, dropping out or being diluted, and the estimate is too high if that began before the second event."
    : "The marked share rises with distance, so the far stocks were marked more than the rest, and the estimate is biased if the second event also favoured some stocks.";
}
