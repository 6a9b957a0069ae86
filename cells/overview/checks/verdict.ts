import type { WarningCode } from "../../../src/common/note-codes.js";
import { countOf } from "../../../src/common/words.js";
import type { Cell } from "../../../src/notebook/cell.js";

export type Status = "passed" | "doubtful" | "failed" | "untested";

/** A remedy that needs a value from the analyst, and so leads to its control. */
export interface ControlLink {
  readonly label: string;
  readonly path: string;
}

/** What the results say of an assumption, before any doubt is counted against it. */
export interface Verdict {
  readonly status: "passed" | "untested";
  readonly word: string;
  readonly evidence: string;
  /** The cell whose step holds the evidence. */
  readonly cell?: Cell;
  readonly control?: ControlLink;
  /** What counts against the assumption, where a section states it as a result and gives no warning. */
  readonly against?: readonly { readonly code: WarningCode; readonly cell: Cell; readonly message: string }[];
}

export const PASSED = { status: "passed", word: "passed" } as const;
export const ALLOWED_FOR = { status: "passed", word: "allowed for" } as const;
export const UNTESTED = { status: "untested", word: "untested" } as const;
export const WEAK = { status: "untested", word: "weak test" } as const;

/** With fewer recaptures a test that does not reject shows little. Weller, Reed and Freeman (2007) draw the line here. */
export const FEWEST_FOR_A_TEST = 30;

export function describeWeakness(recaptures: number): string {
  return `With only ${countOf(Math.round(recaptures), "recapture")}, the tests could miss a real difference.`;
}

/** Joins the verdicts on several groups or tests. The assumption has passed only if it has in each. */
export function joinVerdicts(verdicts: readonly Verdict[]): Verdict | undefined {
  const untested = verdicts.find(({ status }) => status === "untested");
  const lead = untested ?? verdicts.find(({ word }) => word !== PASSED.word) ?? verdicts[0];
  const isPartial = untested?.word === UNTESTED.word && verdicts.some(({ status }) => status === "passed");
  return (
    lead && {
      ...lead,
      word: isPartial ? "partly tested" : lead.word,
      evidence: verdicts
        .map(({ evidence }) => evidence)
        .filter(Boolean)
        .join("\n"),
      against: verdicts.flatMap(({ against = [] }) => against),
    }
  );
}
