import { unique } from "../../../src/common/lists.js";
import type { Season } from "../../../src/methods/run/season.js";
import { daysLabel } from "../../common/names.js";

/** Names the strata of which the pieces at these positions hold only a part. */
export function straddlingStrata({ strata }: Season, positions: readonly number[]): string[] {
  const labels = strata.map(({ cutFrom }) => cutFrom && daysLabel(cutFrom));
  const outside = labels.filter((_, position) => !positions.includes(position));
  return unique(positions.flatMap((position) => labels[position] ?? [])).filter((label) => outside.includes(label));
}
