import { estimateParameters, type ParameterEstimate } from "../../../src/methods/selectivity/parameter-estimates.js";
import type { ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import { classLabel, SYMBOLS } from "../../common/names.js";
import type { Calibration } from "./calibrate.js";

/** A fitted parameter. Its name is its key under `selectivity.adjust`. */
export interface Parameter extends ParameterEstimate {
  readonly label: string;
}

export function listParameters(calibration: Calibration, confidence: number): Parameter[] {
  return estimateParameters(calibration, calibration.classes, calibration.baseline, confidence).map((parameter) => ({
    ...parameter,
    label: parameter.fish ? classLabel(parameter.fish) : SYMBOLS[parameter.name as ShapeParameter],
  }));
}
