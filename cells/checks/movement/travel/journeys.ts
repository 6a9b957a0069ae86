import { parseIsoDay } from "../../../../src/common/days.js";
import { parseDecimal } from "../../../../src/common/numbers.js";
import type { Journey } from "../../../../src/methods/checks/travel-times.js";
import { columnFor, soundMargin, stratumOf } from "../../../../src/tally/by-stratum.js";
import { groupBy, hasColumns } from "../../../../src/tally/margin.js";
import type { FishSet } from "../../../../src/tally/role.js";
import type { Strata } from "../../../../src/tally/strata.js";

export interface Trip extends Journey {
  readonly stratum: number | undefined;
  readonly distance: number | undefined;
}

const DATES = ["release_date", "date"];

/** The recaptures whose release and recovery are each known to the day. */
export function tripsOf(recaptures: FishSet, strata?: Strata): Trip[] {
  const margin = soundMargin(recaptures, DATES);
  if (!margin) return [];
  const optional = (columns: string[]): string[] => (hasColumns(margin, columns) ? columns : []);
  const [positions, by] = [
    optional(["release_position", "position"]),
    optional(strata ? columnFor(recaptures, "release", strata) : []),
  ];
  const columns = [...new Set([...DATES, ...positions, ...by])];
  return groupBy(margin, columns).flatMap(({ values, count, place }) => {
    const valueIn = (column = "") => values[columns.indexOf(column)];
    const [released, recovered] = DATES.map((column) => parseIsoDay(String(valueIn(column))));
    const [from, to] = positions.map((column) => parseDecimal(String(valueIn(column))));
    if (released === undefined || recovered === undefined || recovered < released || count === 0) return [];
    const distance = from === undefined || to === undefined ? undefined : to - from;
    return [
      {
        released,
        days: recovered - released,
        count,
        distance,
        stratum: strata && stratumOf(strata, valueIn(by[0]), place),
      },
    ];
  });
}
