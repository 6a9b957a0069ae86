import { checkPartOfWhole, readRows } from "../../../../src/read/side-tables.js";
import { numberIn, requireNumber, textIn } from "../../../../src/read/table.js";
import { countColumn, textColumn } from "../../../../src/read/values.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

const COLUMNS = { site: textColumn, examined: countColumn, marked: countColumn, lost: countColumn };

export const tagChecks = defineSideTable("tagChecks", (named, files, notes) =>
  readRows(named, files, COLUMNS, ["marked", "lost"], notes).map((row) => {
    checkPartOfWhole(row, "lost", "marked");
    checkPartOfWhole(row, "marked", "examined");
    return {
      site: textIn(row, "site") ?? `Row ${row.number}`,
      examined: numberIn(row, "examined"),
      marked: numberIn(row, "marked"),
      lost: requireNumber(row, "lost", "Fill it in, with 0 if no tag was lost."),
    };
  }),
);
