/** What became of each row of one table. */
export interface Ledger {
  /** The number of rows below the header, other than empty ones. */
  readonly read: number;
  /** The numbers of the rows left out, by the reason. */
  readonly leftOut: ReadonlyMap<string, readonly number[]>;
  readonly findings: readonly (Finding & { readonly level: FindingLevel })[];
  /** Returns the rows for which `reasonOf` gives no reason, and records the others as left out. */
  keep<Row extends { readonly number: number }>(
    rows: readonly Row[],
    reasonOf: (row: Row, index: number) => string | false | undefined,
  ): Row[];
  leaveOut(row: number, reason: string): void;
  flag(kind: FindingKind, row: number, detail: string, level?: FindingLevel): void;
  /** Takes back the findings that later reading has settled. */
  withdraw(kind: FindingKind, rows: readonly number[]): void;
}

export type FindingKind =
  | "repeatedTag"
  | "duplicateRow"
  | "unreleasedTag"
  | "respeltTag"
  | "sexChanged"
  | "length"
  | "growth"
  | "earlyRecovery"
  | "death"
  | "unrecordedMark"
  | "bareRow"
  | "doubtfulFish"
  | "unlabelledTotal"
  | "colourChanged"
  | "unreadable";

/**
 * Every finding is listed. One that likely changes the estimate also draws a warning, one that sound data can have
 * draws a note, and one that is asked about draws only its question.
 */
export type FindingLevel = "warning" | "info" | "asked";

/** A row that deserves a look. */
export interface Finding {
  readonly kind: FindingKind;
  readonly row: number;
  readonly detail: string;
}

export function createLedger(read: number): Ledger {
  const leftOut = new Map<string, number[]>();
  let findings: Ledger["findings"][number][] = [];
  const leaveOut = (row: number, reason: string): void => {
    const rows = leftOut.get(reason) ?? [];
    leftOut.set(reason, rows);
    rows.push(row);
  };
  return {
    read,
    leftOut,
    get findings() {
      return findings;
    },
    leaveOut,
    flag: (kind, row, detail, level = "warning") => void findings.push({ kind, row, detail, level }),
    withdraw(kind, rows) {
      const settled = new Set(rows);
      findings = findings.filter((finding) => finding.kind !== kind || !settled.has(finding.row));
    },
    keep: (rows, reasonOf) =>
      rows.filter((row, index) => {
        const reason = reasonOf(row, index);
        if (reason) leaveOut(row.number, reason);
        return !reason;
      }),
  };
}
