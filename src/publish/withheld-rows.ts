import type { RowVerdict, TextRow } from "../read/sheet.js";
import { ONLY_DATA } from "../read/sieve.js";
import type { Sifted, TableUse } from "../read/usage.js";
import { type StepKind, writeStep } from "../read/withheld-steps.js";

/** How many of a table's rows of data a published file holds. */
export interface RowCounts {
  readonly embedded: number;
  /** The rows that `where` or a code of `drop` leaves out, and that the file does not hold. */
  readonly withheld: number;
  /** The rows that those leave out, and that it holds even so. */
  readonly embeddedThoughLeftOut: number;
}

interface DividedRows {
  readonly embedded: readonly TextRow[];
  /** What the reader is to be told in place of the other rows. */
  readonly verdicts: readonly RowVerdict[];
  readonly counts: RowCounts;
}

/** Divides a sheet's rows. A row is withheld only if every source that reads it leaves it out, at one of the steps. */
export function divideRows(uses: readonly TableUse[], steps: readonly StepKind[]): DividedRows {
  const all = rowsAsRead(uses);
  const isLeftOutByAll = (kinds: readonly StepKind[]): ((row: TextRow) => boolean) => {
    const leftOut = uses.map(({ sifted }) => rowsLeftOut(sifted, kinds));
    return ({ number }) => leftOut.every((numbers) => numbers.has(number));
  };
  const isWithheld = isLeftOutByAll(steps);
  const embedded = all.filter((row) => !isWithheld(row));
  const present = new Set(embedded.map(({ number }) => number));
  const sifted = uses.flatMap((use) => use.sifted);
  const byName = new Map<string, { step: string; verdict: string; rows: Set<number> }>();
  for (const { step, verdict, rows } of sifted) {
    const entry = byName.get(`${step}\n${verdict}`) ?? { step, verdict, rows: new Set() };
    for (const row of rows) if (!present.has(row)) entry.rows.add(row);
    if (entry.rows.size > 0) byName.set(`${step}\n${verdict}`, entry);
  }
  const verdicts = [...byName.values()].map((entry) => ({ ...entry, rows: [...entry.rows].sort((a, b) => a - b) }));
  const last = embedded.at(-1);
  const strays = rowsLeftOut(sifted, ["layout"]);
  const isOnlyData = uses.every(({ isFlagged }) => !isFlagged) && embedded.every(({ number }) => !strays.has(number));
  if (verdicts.length > 0 && last && isOnlyData)
    verdicts.push({ step: writeStep("layout", ""), verdict: ONLY_DATA, rows: [last.number] });

  const unwanted = [...rowsLeftOut(sifted, ["where", "drop"])];
  return {
    embedded,
    verdicts,
    counts: {
      embedded: embedded.length,
      withheld: unwanted.filter((row) => !present.has(row)).length,
      embeddedThoughLeftOut: embedded.filter(isLeftOutByAll(["where", "drop"])).length,
    },
  };
}

function rowsLeftOut(sifted: readonly Sifted[], kinds: readonly StepKind[]): Set<number> {
  return new Set(sifted.flatMap(({ kind, isLeftOut, rows }) => (isLeftOut && kinds.includes(kind) ? rows : [])));
}

/** Every row below the header, with each cell that the reading of any source filled in. */
function rowsAsRead(uses: readonly TableUse[]): TextRow[] {
  const byNumber = new Map(uses[0]?.grid.rows.map((row) => [row.number, row]));
  for (const row of uses.flatMap(({ rows }) => rows)) {
    const { cells } = byNumber.get(row.number) ?? row;
    if (cells === row.cells) continue;
    const width = Math.max(cells.length, row.cells.length);
    const filled = Array.from({ length: width }, (_, position) => row.cells[position] || (cells[position] ?? ""));
    byNumber.set(row.number, { number: row.number, cells: filled });
  }
  return [...byNumber.values()];
}
