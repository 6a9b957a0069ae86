import { InputError } from "../../common/errors.js";
import type { Notes } from "../../common/notes.js";
import { joinWords } from "../../common/words.js";
import type { LabelledSheet } from "../choose-sheets.js";
import { recogniseColumn } from "../column-names.js";
import type { TextGrid } from "../grid.js";
import { columnLetters, headerColumnName } from "../header.js";
import type { Source } from "../source.js";
import { findLowerHeader, findOtherTitle } from "./below.js";
import { findSideBySide } from "./find.js";
import { type Block, splitSheet } from "./split.js";

/** How a sheet fails to be one table. */
export interface SeveralTables {
  /** What the sheet holds, as a sentence without its subject. */
  readonly finding: string;
  readonly mend: string;
  readonly canBeStacked: boolean;
}

const SEPARATE = "Put each table on a sheet or in a file of its own.";

export function findSeveralTables(grid: TextGrid): SeveralTables | undefined {
  const beside = findSideBySide(grid);
  if (beside) {
    const { starts, obstacle } = beside;
    const place = `side by side, from columns ${joinWords(starts.map(columnLetters))}`;
    return obstacle
      ? { finding: `holds ${starts.length} tables ${place}, ${obstacle}.`, mend: SEPARATE, canBeStacked: false }
      : {
          finding: `holds ${starts.length} blocks of the same columns ${place}.`,
          mend: "To read them all, add blocks: stack to its source.",
          canBeStacked: true,
        };
  }
  const below = findLowerHeader(grid);
  const title = below ? undefined : findOtherTitle(grid);
  const sign = below
    ? `with other column names in row ${below.number}`
    : title && `under a title for another species or year in row ${title.number}`;
  if (!sign) return undefined;
  const finding = `holds a second table below the first, ${sign}.`;
  return { finding, mend: SEPARATE, canBeStacked: false };
}

/** The tables of a sheet: its blocks if the source stacks them, and otherwise the whole. */
export function readBlocks(sheet: LabelledSheet, grid: TextGrid, source: Source, notes: Notes): Block[] {
  if (source.blocks === "stack") {
    const blocks = splitSheet(sheet, grid);
    if (blocks.length > 1)
      notes.info(
        `${sheet.label}: ${blocks.length} blocks of the same columns stand side by side, and are read as one table. They are numbered from the left.`,
      );
    return blocks;
  }
  // A published table carries the warning, and may have lost the columns that drew it.
  const several = source.blocks || sheet.notes ? undefined : findSeveralTables(grid);
  if (!several) return [{ sheet, grid }];
  const { finding, mend, canBeStacked } = several;
  // A source that could be read before, by choosing among the columns, is still read that way.
  const repeatsKnownName = grid.header.cells.some(
    (name, position, all) => all.indexOf(name) < position && recogniseColumn(name) === headerColumnName(name),
  );
  if (canBeStacked && repeatsKnownName && !source.columns) throw new InputError(`${sheet.label} ${finding} ${mend}`);
  const message = `${sheet.label} ${finding} It is read as one table, so fish may be missed or misread. ${mend} If it is read rightly, add blocks: ignore.`;
  return [{ sheet: { ...sheet, notes: [{ level: "warning", message }] }, grid }];
}
