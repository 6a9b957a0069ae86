import { parseDecimal } from "../common/numbers.js";
import type { PublishedFigure } from "./published.js";
import type { Report } from "./report.js";
import { lookUp, sectionAt } from "./results.js";

export interface FigureCheck {
  readonly figure: PublishedFigure;
  readonly recomputed: unknown;
  readonly agrees: boolean;
  /** Why the check fails, or undefined if the figure agrees or is explained. */
  readonly failure: string | undefined;
}

interface PrintedNumber {
  readonly value: number;
  /** The number of decimals printed, which is negative for a figure rounded to tens or more, as in 8.5e6. */
  readonly decimals: number;
}

export function parsePrinted(printed: string): PrintedNumber | undefined {
  const plain = printed.replace("−", "-").replace(/,(?=\d{3}\b)/g, "");
  const value = parseDecimal(plain);
  if (value === undefined) return undefined;
  const [digits = "", exponent = "0"] = plain.toLowerCase().split("e");
  return { value, decimals: (digits.split(".")[1]?.length ?? 0) - Number(exponent) };
}

/**
 * Whether our value rounds to the figure as it is printed. Words must be the same, and a bound such as "< 0.01" met.
 */
export function roundsTo(ours: unknown, printed: string | null): boolean {
  if (printed === null || ours === null) return ours === printed;
  if (typeof ours !== "number") return typeof ours !== "object" && String(ours) === printed;
  const [, relation, bound = ""] = /^([<>])\s*(.*)/.exec(printed) ?? [];
  const limit = parsePrinted(bound)?.value;
  if (limit !== undefined) return relation === "<" ? ours < limit : ours > limit;
  const number = parsePrinted(printed);
  return number !== undefined && Math.abs(ours - number.value) <= 0.5 * 10 ** -number.decimals * (1 + 1e-9);
}

export function checkFigure(report: Report, figure: PublishedFigure): FigureCheck {
  const lookup = lookUp(report, figure.path);
  if ("problem" in lookup) return { figure, recomputed: null, agrees: false, failure: lookup.problem };
  // A path that ends at an estimate means its value.
  const result = lookup.value;
  const isEstimate = typeof result === "object" && result !== null && "ci" in result && "value" in result;
  const recomputed = isEstimate ? result.value : result;
  const agrees = roundsTo(recomputed, figure.value);
  const section = sectionAt(report, figure.path);
  const failure = section?.result === null ? "Its cell has no result." : describeFailure(figure, recomputed, agrees);
  return { figure, recomputed, agrees, failure };
}

function describeFailure({ note, expect }: PublishedFigure, recomputed: unknown, agrees: boolean): string | undefined {
  if (typeof recomputed === "object" && recomputed !== null)
    return "The path names more than one value. Name a part of it.";
  if (expect !== undefined && !roundsTo(recomputed, expect))
    return `Ours is not the ${expect ?? "null"} that the notebook expects.`;
  if (agrees || note !== undefined) return undefined;
  return "It disagrees. Correct the notebook, or add a note that says why and our answer as expect.";
}
