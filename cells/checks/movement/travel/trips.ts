import { parseIsoDay } from "../../../../src/common/days.js";
import { unique } from "../../../../src/common/lists.js";
import { parseDecimal } from "../../../../src/common/numbers.js";
import type { Trip } from "../../../../src/methods/checks/travel-speed.js";
import { columnsForStrata, findStratum, reliableMargin } from "../../../../src/tally/by-stratum.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns } from "../../../../src/tally/margin.js";
import type { Strata } from "../../../../src/tally/strata.js";

interface StratifiedTrip extends Trip {
  /** The stratum of release, if strata were given and the fish fall in a single one. */
  readonly stratum: number | undefined;
}

const DATE_COLUMNS = ["release_date", "date"];

/** Lists the recaptures whose release and recovery are each known to the day. */
export function listTrips(recaptures: FishSet, strata?: Strata): StratifiedTrip[] {
  const margin = reliableMargin(recaptures, DATE_COLUMNS);
  if (!margin) return [];
  const ifPresent = (columns: string[]): string[] => (hasColumns(margin, columns) ? columns : []);
  const positionColumns = ifPresent(["release_position", "position"]);
  const stratumColumns = ifPresent(strata ? columnsForStrata(recaptures, "release", strata) : []);
  const columns = unique([...DATE_COLUMNS, ...positionColumns, ...stratumColumns]);
  return groupBy(margin, columns).flatMap(({ values, count, place }) => {
    const valueIn = (column = "") => values[columns.indexOf(column)];
    const [released, recovered] = DATE_COLUMNS.map((column) => parseIsoDay(String(valueIn(column))));
    const [from, to] = positionColumns.map((column) => parseDecimal(String(valueIn(column))));
    if (released === undefined || recovered === undefined || recovered < released || count === 0) return [];
    const distance = from === undefined || to === undefined ? undefined : to - from;
    const stratum = strata && findStratum(strata, valueIn(stratumColumns[0]), place);
    return [{ days: recovered - released, count, distance, stratum }];
  });
}
