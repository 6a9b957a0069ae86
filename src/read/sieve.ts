import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { createNotes, type Note, type Notes } from "../common/notes.js";
import { countOf, normaliseName } from "../common/words.js";
import { type Condition, type ConditionOutcome, isList, isNarrower } from "../tally/condition.js";
import type { LabelledSheet } from "./choose-sheets.js";
import { createLedger, type Ledger } from "./ledger.js";
import { type RowVerdict, type TextRow, tidyCell } from "./sheet.js";
import { DROP, type Files, type Source } from "./source.js";
import { type Sifted, WatchedFiles } from "./usage.js";
import { WITHHELD } from "./withheld-lines.js";
import { readWhereStep, type StepKind, writeStep } from "./withheld-steps.js";

type Step = () => readonly TextRow[];

interface WhereTest {
  /** All that the column's values depend on, as text. */
  readonly values: string;
  readonly condition: Condition;
  readonly reason: string;
  readonly rows: readonly TextRow[];
  readonly verdicts: readonly ConditionOutcome[];
}

/**
 * The steps that leave a table's rows out. While a report is being published, the sieve records their verdicts, and the
 * rows are then withheld. Reading the published table, it gives those verdicts again, so the ledger is as it was.
 */
export interface Sieve {
  readonly ledger: Ledger;
  /** The verdicts so far, which are kept only for publishing. */
  readonly sifted: readonly Sifted[];
  readonly noted: readonly Note[];
  /** Passes on the notes about what only the author's workbook can show, and gives them again for a published table. */
  workbookNotes(notes: Notes): Notes;
  selectData(step: Step): readonly TextRow[];
  /** Counts the withheld rows that came to the test, that it kept, and that had no value. */
  applyWhere(test: WhereTest): { tested: number; kept: number; unknown: number };
  selectFish(role: string, source: Source, step: Step): readonly TextRow[];
  dropCoded(header: string, codes: Readonly<Record<string, string>>, step: Step): readonly TextRow[];
  /** Refuses to go on if the source would keep a row that is withheld. */
  requireAllSettled(): void;
}

/** The verdict on the last row of data, in a table that publishing has already cleared of totals and remarks. */
export const ONLY_DATA = "ends the data";

export function createSieve(
  { label, withheld = [], notes: earlierNotes = [] }: LabelledSheet,
  rows: readonly TextRow[],
  files: Files,
): Sieve {
  const ends = withheld.find(({ verdict }) => verdict === ONLY_DATA);
  const verdicts = withheld.filter((verdict) => verdict !== ends);
  const noted: Note[] = [];
  const unsettled = new Set(verdicts.flatMap((verdict) => verdict.rows));
  const ledger = createLedger(rows.length + unsettled.size);
  const isRecording = files instanceof WatchedFiles;
  const sifted: Sifted[] = [];

  const replay = (earlier: readonly RowVerdict[], reason?: string): void => {
    for (const { verdict, rows: numbers } of earlier)
      for (const row of numbers) if (unsettled.delete(row)) ledger.leaveOut(row, reason ?? verdict);
  };
  const sift = (kind: StepKind, basis: string, run: Step): readonly TextRow[] => {
    const step = writeStep(kind, basis);
    const before = new Map([...ledger.leftOut].map(([reason, { length }]) => [reason, length]));
    const kept = run();
    replay(verdicts.filter((earlier) => earlier.step === step));
    for (const [verdict, numbers] of isRecording ? ledger.leftOut : [])
      sifted.push({ kind, step, verdict, rows: numbers.slice(before.get(verdict)), isLeftOut: true });
    return kept;
  };

  return {
    ledger,
    sifted,
    noted,
    workbookNotes(notes) {
      const passing = createNotes((note) => {
        noted.push(note);
        notes.add(note);
      });
      for (const { level, message } of earlierNotes)
        passing.add({ level: level === "info" ? level : "warning", code: "table-reading", message });
      return passing;
    },
    // With rows and columns gone, a fish could pass for a remark or for the total of the others.
    selectData: (step) => sift("layout", "", ends && ends.rows[0] === rows.at(-1)?.number ? () => rows : step),
    selectFish: (role, { codes }, step) =>
      sift("fish", codes?.sex?.[""] === undefined ? role : `${role}, with a code for a blank sex`, step),
    dropCoded(header, codes, step) {
      const words = Object.keys(codes).filter((word) => normaliseName(codes[word] ?? "") === DROP);
      return sift("drop", JSON.stringify({ column: header, words: words.sort() }), step);
    },
    applyWhere({ values, condition, reason, ...tested }) {
      // A row that failed one condition would fail any narrower one.
      const settling = verdicts.filter(({ step }) => {
        const earlier = readWhereStep(step);
        return earlier?.values === tidyCell(values) && isNarrower(condition, earlier.condition);
      });
      const withheldWith = (outcome: ConditionOutcome): number[] =>
        unique(settling.flatMap((earlier) => (earlier.verdict === outcome ? earlier.rows : []))).filter((row) =>
          unsettled.has(row),
        );
      const found = { fail: withheldWith("fail"), unknown: withheldWith("unknown") };
      const step = writeStep("where", `${values} is ${JSON.stringify(condition)}`);
      const count = unsettled.size;
      for (const verdict of ["fail", "unknown"] as const) {
        const isLeftOut = verdict === "fail" || isList(condition);
        if (isLeftOut) replay([{ step, verdict, rows: found[verdict] }], reason);
        if (!isRecording) continue;
        const present = tested.rows.filter((_, index) => tested.verdicts[index] === verdict);
        const numbers = present.map(({ number }) => number).concat(found[verdict]);
        sifted.push({ kind: "where", step, verdict, rows: numbers, isLeftOut });
      }
      return { tested: count, kept: unsettled.size, unknown: found.unknown.length };
    },
    requireAllSettled() {
      if (unsettled.size === 0) return;
      throw new InputError(
        `${label} was published without ${countOf(unsettled.size, "row")} that its source may now keep. ` +
          "Put its where and codes back as they were published, or ask the author for the whole table. " +
          `To use the other rows alone, delete the ${WITHHELD} lines from the table.`,
      );
    },
  };
}
