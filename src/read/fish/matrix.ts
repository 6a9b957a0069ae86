import { examinedByStratum, type StratifiedCounts } from "../../methods/two-events/counts.js";
import type { Events, FishSet, FishSetName } from "../../tally/fish-set.js";
import { createMargin } from "../../tally/margin.js";

export const MATRIX_COLUMN = "stratum";

const PLACE = "data.matrix";

/** Turns a recapture matrix into the three tallies that it summarises, with strata named 1, 2 and so on. */
export function eventsFromMatrix(counts: StratifiedCounts): Events {
  const toFishSet = (
    name: FishSetName,
    columns: string[],
    tallies: [count: number, ...strata: number[]][],
  ): FishSet => {
    const rows = tallies.map(([count, ...strata]) => ({
      count,
      values: strata.map((index) => `${index + 1}`),
      place: PLACE,
    }));
    return { name, margins: [createMargin(PLACE, columns, rows)] };
  };
  return {
    marks: toFishSet(
      "marks",
      [MATRIX_COLUMN],
      counts.released.map((count, i) => [count, i]),
    ),
    examined: toFishSet(
      "examined",
      [MATRIX_COLUMN],
      examinedByStratum(counts).map((count, j) => [count, j]),
    ),
    recaptures: toFishSet(
      "recaptures",
      [`release_${MATRIX_COLUMN}`, MATRIX_COLUMN],
      counts.recaptures.flatMap((row, i) => row.map((count, j): [number, number, number] => [count, i, j])),
    ),
  };
}
