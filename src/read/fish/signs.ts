import { groups } from "d3";
import { at, unique } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import { recogniseColumn } from "../column-names.js";
import type { FindingKind, FindingLevel } from "../ledger.js";
import { placeOfRows, type Reading } from "../questions.js";
import { WITHOUT_TAG } from "../source.js";
import type { TypedRow, TypedTable } from "../table.js";
import { parseYesNo } from "../values.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { isNumbered } from "./tags.js";

/** A cell outside the known columns that says something of its fish. */
interface Sign {
  readonly row: TypedRow;
  readonly column: string;
}

const DEATH =
  /(?<!\b(not|no|nearly|almost) )\b(dead|died|dies|dying|death|morts?|mortality|killed|sacrificed|harvested|euthani[sz]ed|belly up|floater)\b(?! (eye|skin|tissue|battery|batteries|\w* ?(creek|river|slough|lake))\b)/i;

export function saysDead(text: string): boolean {
  return DEATH.test(text);
}

/** Flags marked fish that are noted as dead, since they were not there to be recaptured. */
export function flagDeaths(marks: readonly TypedRow[], asked: ReadonlySet<TypedRow>): void {
  const isDeath = (column: string, text: string): boolean =>
    DEATH.test(text) || (/^(dead|died|mort|mortality)\??$/.test(column) && parseYesNo(text) === "yes");
  for (const sign of findSigns(marks, isDeath)) flagSigns([sign], "death", asked.has(sign.row) ? "asked" : "warning");
}

const MARK =
  /(?<!\bno )\b(lost|shed|missing|torn|ripped) tag|(?<!\bno )\btag (was |is )?(lost|loss|shed|missing|scar|wound|hole|torn)|(?<!\b(no|not|no fin|ad|adipose|adipose fin|genetics?|dna|tissue|axillary)[ -])\b(clip|clipped|punch|punched)\b(?! (taken|for)\b)|(?<!not a |not |\bno |mark.|mark and )\brecap(?!\w* (event|trip|survey|site|reach|crew|period|pass|run)\b)/i;

// An adipose clip is a hatchery's mark, a clip for genetics is a sample, and nets and seals leave scars too.
const MARK_COLUMN =
  /^(?!.*(adipose|(\b|_)ad(\b|_|clip)|genetic|dna|tissue|(\b|_)net|seal|hook|lamprey|predator|bite))(?!(un|not?_)).*(recap|marked|tagged|clip|punch|scar|secondary|tag_?los)/;

function saysMarked(column: string, text: string): boolean {
  return (
    /^recap(ture)?d?$/i.test(text) ||
    (MARK_COLUMN.test(column) && (parseYesNo(text) === "yes" || (column.includes("recap") && /^r$/i.test(text))))
  );
}

/**
 * Finds the fish without a tag that another column says were marked, and asks once for each table what they are. The
 * rows are all those of the second event.
 */
export function askAboutMarksWithoutTags(
  rows: readonly TypedRow[],
  untagged: readonly TypedRow[],
  { ask }: Reading,
): TypedRow[] {
  // A crew may clip every new fish, but would not call every one a recapture.
  const signs = findSigns(untagged, saysMarked, (column) => (column.includes("recap") ? rows : untagged));
  for (const [{ file, source }, alike] of groups(signs, ({ row }) => row.table)) {
    if (source.markedWithoutTag !== undefined) continue;
    flagSigns(alike, "unrecordedMark", "asked");
    const place = placeOfRows(
      file,
      alike.map(({ row }) => row.number),
    );
    const text =
      `${countOf(alike.length, "row has", "rows have")} a sign of a mark and no tag: ${place}. ${alike.length > 1 ? "The first: " : ""}${describe(at(alike, 0))} ` +
      "Each counts as a new unmarked fish, which makes the estimate too high if its tag was lost or went unread, or if it is a repeat capture within the second event.";
    ask({ source, key: ["markedWithoutTag"], text, answers: WITHOUT_TAG, assumed: "unmarked" });
  }
  return signs.map(({ row }) => row);
}

/** Flags the unmarked fish whose comments or other tags suggest a mark. */
export function flagUnrecordedMarks(unmarked: readonly TypedRow[]): void {
  const isSuspect = (column: string, text: string): boolean =>
    MARK.test(text) ||
    // Beside a new tag, "tagged" says only that it was put on.
    (saysMarked(column, text) && !/marked|tagged/.test(column)) ||
    (recogniseColumn(column) === "tag" && isNumbered(text));
  flagSigns(
    findSigns(unmarked, isSuspect, (column) => (recogniseColumn(column) === "tag" ? [] : unmarked)),
    "unrecordedMark",
  );
}

// What nearly every fish has describes the survey, and tells no fish from another.
const COMMONPLACE = { share: 0.9, rows: 5 };

/** Finds the first suspect cell of each row. A column is passed over if it is suspect in nearly all of `peersFor`. */
function findSigns(
  rows: readonly TypedRow[],
  isSuspect: (column: string, text: string) => boolean,
  peersFor: (column: string) => readonly TypedRow[] = () => rows,
): Sign[] {
  const suspectsIn = (table: TypedTable): { column: string; texts: Set<Value> }[] =>
    [...table.columns].flatMap(([column, values]) => {
      if (CAPTURE_COLUMNS.has(column)) return [];
      const texts = new Set(unique(values).filter((value) => typeof value === "string" && isSuspect(column, value)));
      if (texts.size === 0) return [];
      const peers = peersFor(column).filter((row) => row.table === table);
      const alike = peers.filter((row) => texts.has(row.get(column))).length;
      return alike >= COMMONPLACE.rows && alike >= COMMONPLACE.share * peers.length ? [] : [{ column, texts }];
    });
  const suspects = new Map<TypedTable, ReturnType<typeof suspectsIn>>();
  const signs: Sign[] = [];
  for (const row of rows) {
    if (!suspects.has(row.table)) suspects.set(row.table, suspectsIn(row.table));
    const column = suspects.get(row.table)?.find(({ column, texts }) => texts.has(row.get(column)))?.column;
    if (column) signs.push({ row, column });
  }
  return signs;
}

function describe({ row, column }: Sign): string {
  return `Under "${row.table.headers.get(column)}" it has "${row.get(column)}".`;
}

function flagSigns(signs: readonly Sign[], kind: FindingKind, level?: FindingLevel): void {
  for (const sign of signs) sign.row.table.ledger.flag(kind, sign.row.number, describe(sign), level);
}
