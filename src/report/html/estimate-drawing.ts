import { area, create, extent, line, median, type ScaleLinear, scaleLinear } from "d3";
import { formatFixed } from "../../common/numbers.js";
import { joinFirstFew } from "../../common/words.js";
import type { Trial } from "../controls.js";
import { intervalLine, writeWhole } from "../tips.js";
import type { Axis } from "./boundary-axis.js";
import { offerTips } from "./chart-tips.js";

export const CURVE = { top: 6, bottom: 66, height: 76 };

/** A position of a boundary, with its trial. */
export interface TriedPoint extends Trial {
  readonly point: number;
}

const lowOf = ({ total }: Trial): number | undefined => total && (total.ci[0] ?? total.value);
const highOf = ({ total }: Trial): number | undefined => total && (total.ci[1] ?? total.value);

/** An interval runs away as a fit nears the inadmissible, so the scale reaches only so far beyond the usual one. */
export function estimateScale(points: readonly TriedPoint[]): ScaleLinear<number, number> | undefined {
  const [low, high] = [median(points, lowOf), median(points, highOf)];
  if (low === undefined || high === undefined) return undefined;
  const [least = low, greatest = high] = extent(points.flatMap((each) => [lowOf(each) ?? low, highOf(each) ?? high]));
  const reach = high - low || 1;
  const domain = [Math.max(0, least, low - reach), Math.min(greatest, high + reach)];
  return scaleLinear(domain, [CURVE.bottom, CURVE.top]).nice(10);
}

/** Lists the first and last points of each unbroken run at which Darroch's estimate is admissible. */
function admissibleRuns(points: readonly TriedPoint[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const [index, { point, isAdmissible }] of points.entries()) {
    const open = points[index - 1]?.isAdmissible ? runs.at(-1) : undefined;
    if (isAdmissible && open) open[1] = point;
    else if (isAdmissible) runs.push([point, point]);
  }
  return runs;
}

/** Draws the estimate and its interval, with a gap wherever there is none, above a strip where Darroch's is admissible. */
export function drawEstimates(
  points: readonly TriedPoint[],
  y: ScaleLinear<number, number> | undefined,
  { x, step, left, right, width, isWide, write: writePoint }: Axis,
): SVGSVGElement | null {
  const svg = create("svg").attr("viewBox", [0, 0, width, CURVE.height]).attr("aria-hidden", "true");
  const write = (text: string, across: number, down: number) =>
    svg.append("text").attr("x", across).attr("y", down).attr("fill", "currentColor").text(text);
  if (isWide) write("Abundance", 0, (CURVE.top + CURVE.bottom) / 2 + 4).attr("class", "series-name");
  svg
    .append("g")
    .attr("class", "guide")
    .selectAll("rect")
    .data(admissibleRuns(points))
    .join("rect")
    .attr("class", "passes")
    .attr("x", ([first]) => x(first - step / 2))
    .attr("width", ([first, last]) => x(last + step) - x(first))
    .attr("y", CURVE.bottom + 4)
    .attr("height", 4);
  if (!y) return svg.node();

  for (const level of y.domain()) {
    svg
      .append("path")
      .attr("class", "level")
      .attr("d", `M${left},${y(level) + 0.5}H${right}`);
    write(formatFixed(level, 0), left - 6, y(level) + 4).attr("text-anchor", "end");
  }
  const height = CURVE.bottom - CURVE.top;
  const clipped = svg
    .append("svg")
    .attr("y", CURVE.top)
    .attr("height", height)
    .attr("viewBox", [0, CURVE.top, width, height]);
  const [hasEstimate, across] = [({ total }: TriedPoint) => total !== undefined, ({ point }: TriedPoint) => x(point)];
  const band = area<TriedPoint>(
    across,
    (each) => y(lowOf(each) ?? 0),
    (each) => y(highOf(each) ?? 0),
  );
  const curve = line<TriedPoint>(across, ({ total }) => y(total?.value ?? 0));
  clipped.append("path").attr("class", "band").attr("d", band.defined(hasEstimate)(points));
  clipped.append("path").attr("class", "curve").attr("d", curve.defined(hasEstimate)(points));
  offerTips(svg.node(), () =>
    points.flatMap(({ point, total }) => {
      if (!total) return [];
      const [low, high] = total.ci;
      const down = Math.max(CURVE.top, Math.min(CURVE.bottom, y(total.value)));
      const lines = [
        `With the boundary at ${writePoint(point)}`,
        `${writeWhole(total.value)} fish`,
        intervalLine({ low, high }, writeWhole),
      ];
      return { x: [x(point), x(point)], y: [down, down], along: "y", lines };
    }),
  );
  return svg.node();
}

/** Says in words what the finished drawing shows. */
export function describeEstimates(points: readonly TriedPoint[], { write }: Axis): string {
  const [least, greatest] = extent(points, ({ total }) => total?.value).map((value) => value && formatFixed(value, 0));
  const gaps = points.some(({ total }) => !total) ? ", with gaps where there is none" : "";
  const cause = points.some(({ isPooled }) => isPooled) ? ", as the unstratified one is adopted" : "";
  const estimates = !least
    ? "No position of this boundary leaves an estimate."
    : least === greatest
      ? `The estimate is ${least} wherever this boundary is put${cause}${gaps}.`
      : `This boundary moves the estimate from ${least} to ${greatest}${gaps}.`;
  if (points.every(({ isAdmissible }) => isAdmissible === undefined)) return estimates;
  const places = admissibleRuns(points).map(([first, last]) =>
    first === last ? write(first) : `${write(first)} to ${write(last)}`,
  );
  return places.length > 0
    ? `${estimates} Green marks where Darroch's estimate is admissible: ${joinFirstFew(places)}.`
    : `${estimates} Darroch's estimate is admissible nowhere, with the other boundaries as they are.`;
}
