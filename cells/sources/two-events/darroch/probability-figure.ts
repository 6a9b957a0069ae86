import { dateOfDay } from "../../../../src/common/days.js";
import { at } from "../../../../src/common/lists.js";
import { formatNumber } from "../../../../src/common/numbers.js";
import type { DarrochEstimate } from "../../../../src/methods/two-events/darroch/estimate.js";
import { COLOURS, type Figure, figure } from "../../../../src/report/blocks.js";
import { describeConfidence } from "../../../../src/report/format.js";
import { dayAxis } from "../../../../src/report/plot-layout.js";
import { intervalLine } from "../../../../src/report/tips.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { RecaptureMatrix } from "../matrix/result.js";

/** A step for each stratum of dates, at the fish caught over the stratum's estimated size. Other strata give none. */
function probabilitySteps(
  site: string,
  strata: Strata,
  caught: readonly number[],
  sizes: readonly (KnownEstimate | null)[] | null,
) {
  const season = strata.kind === "ordered" && strata.scale === "date" ? coveringSpan(strata.catches) : undefined;
  if (strata.kind !== "ordered" || !season || strata.breaks.length === 0) return [];
  const edges = [season.first, ...strata.breaks, season.last + 1].map(dateOfDay);
  return (sizes ?? []).flatMap((size, k) => {
    if (!size) return [];
    const [value, high, low] = [size.value, ...size.ci].map((fish) => at(caught, k) / (fish ?? size.value));
    return [{ site, stratum: at(strata.labels, k), from: at(edges, k), to: at(edges, k + 1), value, low, high }];
  });
}

/** The capture probabilities through the season, for each event that has them by date. */
export function probabilityFigure(
  { byRelease, byRecovery }: DarrochEstimate,
  { released, examined }: RecaptureMatrix,
  division: BothStrata,
  confidence: number,
): Figure[] {
  const sites = [
    {
      name: "Marking",
      colour: COLOURS.first,
      steps: probabilitySteps("Marking", division.release, released, byRelease),
    },
    {
      name: "Recovery",
      colour: COLOURS.second,
      steps: probabilitySteps("Recovery", division.recovery, examined, byRecovery),
    },
  ].filter((site) => site.steps.length > 0);
  if (sites.length === 0) return [];
  const steps = sites.flatMap((site) => site.steps);
  // The axis is capped, since one imprecise stratum would otherwise flatten the rest.
  const top = Math.min(
    1,
    2.5 * Math.max(...steps.map(({ value = 0 }) => value)),
    Math.max(...steps.map(({ high = 0 }) => high)),
  );
  const caption = `Capture probability through the season, with ${describeConfidence(confidence)} intervals${steps.some(({ high = 0 }) => high > top) ? ", some of which run off the top" : ""}.`;
  return [
    figure(caption, (Plot, width) => ({
      height: 260,
      marginTop: 28,
      marginLeft: 48,
      x: dayAxis(width),
      y: { label: "Probability", labelArrow: false, grid: true, domain: [0, top], nice: true, clamp: true },
      color: { domain: sites.map(({ name }) => name), range: sites.map(({ colour }) => colour), legend: true },
      tips: () =>
        steps.map(({ site, stratum, from, to, value = 0, ...limits }) => ({
          x: [from, to],
          y: value,
          lines: [
            `${site}, ${stratum}`,
            `Capture probability ${formatNumber(value)}`,
            intervalLine(limits, formatNumber),
          ],
        })),
      marks: [
        Plot.rect(steps, { x1: "from", x2: "to", y1: "low", y2: "high", fill: "site", fillOpacity: 0.16 }),
        Plot.ruleY(steps, { x1: "from", x2: "to", y: "value", stroke: "site", strokeWidth: 2.5 }),
      ],
    })),
  ];
}
