import type { Block } from "../../../../src/report/blocks.js";
import { lengthBiasSection } from "./length-section.js";
import type { SamplingBias } from "./result.js";
import { sexBiasSection } from "./sex-section.js";

export function samplingBiasSection({ length, sex, internal }: SamplingBias, alpha: number): Block[] {
  return [
    ...(length ? lengthBiasSection(length, internal.lengths, alpha) : []),
    ...(sex ? sexBiasSection(sex, alpha) : []),
  ];
}
