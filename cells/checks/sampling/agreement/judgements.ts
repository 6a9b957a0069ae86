import { groups } from "d3";
import { normaliseName } from "../../../../src/common/words.js";
import { fishInRow, readRows } from "../../../../src/read/side-tables.js";
import { requireText } from "../../../../src/read/table.js";
import { countColumn, parseSex, textColumn } from "../../../../src/read/values.js";
import type { ClassPair } from "../../../../src/stats/cross-table.js";
import { reliableMargin } from "../../../../src/tally/by-stratum.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";

/** Fish whose trait was judged twice, with the class that they were given each time. */
interface JudgementPair extends ClassPair {
  readonly trait: string;
}

const COLUMNS = { trait: textColumn, first: textColumn, second: textColumn, count: countColumn };

export const listedJudgements = defineSideTable("classifications", (named, files, notes): JudgementPair[] => {
  const pairs = readRows(named, files, COLUMNS, ["first", "second"], notes).map((row) => ({
    trait: row.table.columns.has("trait") ? requireText(row, "trait") : "class",
    first: requireText(row, "first"),
    second: requireText(row, "second"),
    count: fishInRow(row),
  }));
  // "F" and "female" are the same judgement, but an "F" among other letters may be a grade.
  const isSex = new Map(
    groups(pairs, ({ trait }) => trait).map(([trait, traitPairs]) => [
      trait,
      normaliseName(trait) === "sex" || traitPairs.every(({ first, second }) => parseSex(first) && parseSex(second)),
    ]),
  );
  return pairs.map((pair) =>
    isSex.get(pair.trait)
      ? { ...pair, first: parseSex(pair.first) ?? pair.first, second: parseSex(pair.second) ?? pair.second }
      : pair,
  );
});

/** Counts the recaptures that were judged in both events, for each trait. */
export function countJudgedTwice(recaptures: FishSet | undefined): JudgementPair[] {
  return ["sex", "age", "condition", "maturity"].flatMap((trait) => {
    const columns = [`release_${trait}`, trait];
    const margin = reliableMargin(recaptures, columns);
    return (margin ? groupBy(margin, columns) : []).flatMap(({ values: [first, second], count }) =>
      first && second && count > 0 ? [{ trait, first: String(first), second: String(second), count }] : [],
    );
  });
}
