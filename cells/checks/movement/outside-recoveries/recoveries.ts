import { dateColumn } from "../../../../src/read/date-column.js";
import { createSpellingUnifier, fishInRow, readRows } from "../../../../src/read/side-tables.js";
import { requireText, textIn } from "../../../../src/read/table.js";
import { countColumn, textColumn } from "../../../../src/read/values.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

const COLUMNS = { site: textColumn, release_date: dateColumn, count: countColumn };

export const recoveries = defineSideTable("outside", (named, files, notes) => {
  const spell = createSpellingUnifier();
  return readRows(named, files, COLUMNS, ["site"], notes).map((row) => ({
    site: spell(requireText(row, "site")),
    released: textIn(row, "release_date"),
    count: fishInRow(row),
    place: row.place,
  }));
});
