import { checkPartOfWhole, readRows } from "../../../../src/read/side-tables.js";
import { requireNumber, requireText, textIn } from "../../../../src/read/table.js";
import { countColumn, numberColumn, textColumn } from "../../../../src/read/values.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

const COLUMNS = {
  site: textColumn,
  source: textColumn,
  distance: numberColumn((distance) => distance >= 0, "zero or more"),
  examined: numberColumn((fish) => Number.isSafeInteger(fish) && fish > 0, "a whole number of fish, one or more"),
  marked: countColumn,
};

export const upstreamSamples = defineSideTable("upstream", (named, files, notes) =>
  readRows(named, files, COLUMNS, ["site", "distance", "examined", "marked"], notes).map((row) => {
    checkPartOfWhole(row, "marked", "examined");
    const [distance = 0, examined = 0, marked = 0] = ["distance", "examined", "marked"].map((column) =>
      requireNumber(row, column),
    );
    return { site: requireText(row, "site"), source: textIn(row, "source"), distance, examined, marked };
  }),
);
