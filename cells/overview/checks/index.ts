import type { WarningCode } from "../../../src/common/note-codes.js";
import type { Report } from "../../../src/notebook/report.js";
import { type Doubt, isOpen, listDoubts, withoutRepeats } from "./doubts.js";
import { type Failure, listFailures } from "./failures.js";
import { CHECK_TITLES, SUBJECTS, type Subject } from "./titles.js";
import type { Status, Verdict } from "./verdict.js";
import { judgeAssumptions } from "./verdicts.js";

export { countDoubts, doubtsIn } from "./doubts.js";

export interface Check extends Pick<Verdict, "word" | "evidence" | "cell" | "control"> {
  readonly subject: Subject;
  readonly title: string;
  readonly status: Status;
  /** Whether the analyst has accepted all that keeps it from passing. */
  readonly isAccepted: boolean;
  readonly failures: readonly Failure[];
  /** The open doubts come first, then the accepted ones, and then those that the estimate does not rest on. */
  readonly doubts: readonly Doubt[];
}

/** These say that the tests reject an assumption, and that the adopted estimate still rests on it. */
const REJECTIONS: readonly WarningCode[] = ["length-case-iv", "sex-case-iv", "pooled-despite-tests", "no-recaptures"];

// Within a group Case IV bars no estimate, since the group has already taken out much of the difference.
function isRejection({ code, group }: Doubt): boolean {
  return REJECTIONS.includes(code) && !(group !== undefined && code.endsWith("case-iv"));
}

/** A P-value that is only rough matters less than any doubt about an estimate. */
function rank(doubt: Doubt): number {
  if (!isOpen(doubt)) return doubt.isAside ? 4 : 3;
  return isRejection(doubt) ? 0 : doubt.code.startsWith("sparse-") ? 2 : 1;
}

/** Lists the checks that bear on a study. Every warning and every failure of the report is under one of them. */
export function listChecks(report: Report): Check[] {
  const verdicts = judgeAssumptions(report.snapshot);
  const [allDoubts, allFailures] = [withoutRepeats(listDoubts(report)), listFailures(report)];
  return SUBJECTS.flatMap((subject) => {
    const doubts = allDoubts.filter((doubt) => doubt.subject === subject).sort((a, b) => rank(a) - rank(b));
    const failures = allFailures.filter((failure) => failure.subject === subject);
    const verdict = verdicts[subject];
    if (!verdict && doubts.length + failures.length === 0) return [];
    const { against: _, ...judged } = verdict ?? { status: "untested", word: "a note", evidence: "" };
    return {
      ...judged,
      subject,
      title: CHECK_TITLES[subject],
      doubts,
      failures,
      isAccepted: false,
      ...weigh(doubts, failures),
    };
  });
}

function weigh(
  doubts: readonly Doubt[],
  failures: readonly Failure[],
): Partial<Pick<Check, "status" | "word" | "isAccepted">> {
  if (failures.length > 0) return { status: "failed", word: "no result" };
  const bearing = doubts.filter(({ isAside }) => !isAside);
  if (bearing.length === 0) return {};
  const open = bearing.filter(isOpen);
  if (open.length === 0)
    return { status: bearing.some(isRejection) ? "failed" : "doubtful", word: "accepted", isAccepted: true };
  return open.some(isRejection)
    ? { status: "failed", word: "failed" }
    : { status: "doubtful", word: `${open.length} to review` };
}

/** Finds the check that most needs the analyst's attention, if any does. */
export function findMostSerious(checks: readonly Check[]): Check | undefined {
  const open = checks.filter(({ isAccepted }) => !isAccepted);
  const doubtful = open.filter(({ status }) => status === "doubtful");
  return (
    open.find(({ failures }) => failures.length > 0) ??
    open.find(({ status }) => status === "failed") ??
    // A slip in the data may be the cause of any other doubt.
    doubtful.find(({ subject }) => subject === "entries") ??
    doubtful.find(({ doubts }) => doubts.some((doubt) => rank(doubt) === 1)) ??
    doubtful[0]
  );
}
