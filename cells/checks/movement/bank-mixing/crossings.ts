import type { Crossing } from "../../../../src/methods/checks/bank-mixing.js";
import { fishInRow, readRows } from "../../../../src/read/side-tables.js";
import { requireText } from "../../../../src/read/table.js";
import { countColumn, textColumn } from "../../../../src/read/values.js";
import { columnsForStrata, findStratum, reliableMargin } from "../../../../src/tally/by-stratum.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

export const BANK_COLUMNS = ["release_bank", "bank"];

const COLUMNS = { stratum: textColumn, release_bank: textColumn, bank: textColumn, count: countColumn };

export const listedCrossings = defineSideTable("banks", (named, files, notes): Crossing[] =>
  readRows(named, files, COLUMNS, BANK_COLUMNS, notes).map((row) => ({
    stratum: row.table.columns.has("stratum") ? requireText(row, "stratum") : "All",
    from: requireText(row, "release_bank"),
    to: requireText(row, "bank"),
    count: fishInRow(row),
  })),
);

/** Counts the recaptures that have both banks and a single stratum of release, in the order of the strata. */
export function countCrossings(recaptures: FishSet, strata: Strata): Crossing[] {
  // Strata of one bank each would leave nothing to test.
  const layers: Strata =
    strata.kind === "single" || strata.by === "bank" ? { kind: "single", labels: ["All"] } : strata;
  const columns = [...BANK_COLUMNS, ...columnsForStrata(recaptures, "release", layers)];
  const margin = reliableMargin(recaptures, columns);
  if (!margin) return [];
  return groupBy(margin, columns)
    .flatMap(({ values: [from, to, stratumValue], count, place }) => {
      const index = findStratum(layers, stratumValue, place);
      if (!from || !to || index === undefined) return [];
      return [{ index, stratum: layers.labels[index] ?? "", from: String(from), to: String(to), count }];
    })
    .sort((a, b) => a.index - b.index);
}
