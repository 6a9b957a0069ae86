import type { Correction } from "./schedule.js";

export interface CorrectedDays {
  /** The first and last days are null for a share that holds all season. */
  readonly first: string | null;
  readonly last: string | null;
  readonly share: number;
  readonly before: number;
  readonly after: number;
}

export interface CorrectionResult {
  readonly days: readonly CorrectedDays[];
  /** The fish of the days listed, before and after the correction. */
  readonly before: number;
  readonly after: number;
  /** The number of recaptures from which the shares were worked out, or null if the notebook gives them. */
  readonly basis: number | null;
}

export interface Corrections extends Readonly<Record<Correction, CorrectionResult | null>> {
  /** The marks and the unmarked fish of the whole study, after every correction. */
  readonly marked: number;
  readonly unmarked: number;
}
