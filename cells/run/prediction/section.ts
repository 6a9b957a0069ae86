import { formatDays } from "../../../src/common/days.js";
import { type Block, prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { effortCurveFigure, writeCurve } from "../effort/curve-figure.js";
import type { Prediction } from "./result.js";

export function predictionSection(result: Prediction, hasScatter: boolean): Block[] {
  const { statistic, curve, reported, at, days, perDay, total, curveSe, internal } = result;
  const lead = prose`The fish a day are taken as ${writeCurve(curve, statistic)}. For ${formatDays(internal.stratum.first, internal.stratum.last)},
    ${statistic} is ${live("prediction.at", at)}, which gives ${live("prediction.perDay", perDay)} a day, or
    ${live("prediction.total", total)} fish in ${live("prediction.days", days)} days.`;
  if (reported)
    return [lead, prose`The curve and the SE are as reported: they are inputs, and do not follow the strata.`];
  return [
    lead,
    effortCurveFigure(curve, statistic, internal.points, { x: at, y: perDay.value }),
    prose`Random draws of the curve's parameters give the total an SE of ${live("prediction.curveSe", curveSe, "whole")}.
      ${hasScatter ? "The rest of its error is the scatter of strata about the curve." : "As in Conrad (1988), the scatter of strata about the curve is left out."}`,
  ];
}
