import type { Correction } from "./schedule.js";

export interface CorrectedDays {
  /** Both are null for the whole season. */
  readonly first: string | null;
  readonly last: string | null;
  readonly share: number;
  readonly before: number;
  readonly after: number;
}

export interface CorrectionResult {
  readonly days: readonly CorrectedDays[];
  /** The fish of those days. */
  readonly before: number;
  readonly after: number;
  readonly basis: number | null;
}

export interface Corrections extends Readonly<Record<Correction, CorrectionResult | null>> {
  /** In the whole study, once corrected. */
  readonly marked: number;
  readonly unmarked: number;
}
