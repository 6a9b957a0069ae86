import { at, sumOf } from "../../common/lists.js";
import { parsePass } from "../../read/fish/event-column.js";
import { isRecaptureWord } from "../../read/fish/recapture-flags.js";
import type { TextRow } from "../../read/sheet.js";
import { isMarkColumn, parseMarkWord } from "./mark-words.js";
import type { ColumnGuess, SheetColumn } from "./sheet-columns.js";

/** A column that says whether each fish had a mark, as with a fin clip. */
export interface MarkColumn extends SheetColumn {
  /** The words that say that it had. */
  readonly yes: ReadonlySet<string>;
}

/** Finds a column that names the mark, as LV does: the one given in the first of two passes, or the one found later. */
export function guessBatchMark(
  columns: readonly SheetColumn[],
  passes: readonly TextRow[][],
  event: SheetColumn,
): ColumnGuess | undefined {
  for (const column of columns.filter(({ header }) => isMarkColumn(header))) {
    const { header, words = [], cellOf, isMostly } = column;
    if (!isMostly((word) => parseMarkWord(word, words) !== undefined)) continue;
    const [marks = [], yes = [], no = []] = ["mark", "yes", "no"].map((kind) =>
      words.filter((word) => parseMarkWord(word, words) === kind),
    );
    const inFirst = new Set(passes[0]?.map(cellOf));
    const given = [...yes, ...marks.filter((word) => inFirst.has(word))];
    if (showsMarking({ ...column, yes: new Set(given) }, passes)) {
      const codes = [...given, ...no].map((word) => [word.toLowerCase(), no.includes(word) ? "unmarked" : "unread"]);
      return { columns: { tag: [header] }, tagCodes: Object.fromEntries(codes) };
    }
    if (showsRecaptures({ ...column, yes: new Set([...yes, ...marks]) }, passes, event))
      return { columns: { recaptured: [header] } };
  }
  return undefined;
}

export function isOfRecaptures({ name, words = [] }: SheetColumn): boolean {
  return /re ?cap/.test(name) || words.some(isRecaptureWord);
}

/** Whether the column names its events, as "mark" and "recapture" do, and does not merely number them. */
export function namesEvents({ meaning, isMostly }: SheetColumn): boolean {
  return meaning === "event" || isMostly((word) => !/\d/.test(word) && parsePass(word) !== undefined);
}

function shareMarked({ yes, cellOf }: MarkColumn, rows: readonly TextRow[]): number {
  return sumOf(rows, (row) => Number(yes.has(cellOf(row)))) / rows.length;
}

/** Whether marks are all but absent from the first pass, as they would not be from the first of two carcass surveys. */
export function showsRecaptures(
  mark: MarkColumn,
  [first, ...later]: readonly TextRow[][],
  event: SheetColumn,
): boolean {
  if (!first || later.length === 0) return event.meaning === "event" && !first && isOfRecaptures(mark);
  const [before, after] = [shareMarked(mark, first), shareMarked(mark, later.flat())];
  if (namesEvents(event)) return (isOfRecaptures(mark) ? before < 0.5 : before <= after / 3) && after < 1;
  return before <= after / 3 && after < 1 && after * first.length >= (later.length > 1 ? 5 : 2);
}

/** Whether the column says that the fish of the first pass were given marks, and that some of the second had them. */
export function showsMarking(mark: MarkColumn, passes: readonly TextRow[][]): boolean {
  return passes.length === 2 && shareMarked(mark, at(passes, 0)) > 0.8 && shareMarked(mark, at(passes, 1)) < 0.8;
}
