import type { Quantity } from "../../../cells/overview/answer.js";
import { resultAt } from "../../../cells/overview/explanations/paths.js";
import type { Report } from "../../notebook/report.js";
import { formatResult } from "../../report/format.js";
import type { Estimate } from "../../stats/estimate.js";

type Written = Pick<Quantity, "path" | "style">;

interface ResultValueProps {
  readonly report: Report;
  readonly of: Written;
  /** What the number is known by from one drawing to the next, if its path may come to hold another. */
  readonly watch?: string;
}

/** Shows a result in the same words as everywhere else, with its SE set apart so that it can be smaller. */
export function ResultValue({ report, of: { path, style }, watch = path }: ResultValueProps) {
  const text = formatResult(path, resultAt(report, path) ?? null, style) ?? "";
  const [value, error] = text.split(/(?= \(SE )/);
  return (
    <span class="result" data-value={path} data-watch={watch}>
      <b>{value}</b>
      {error && <small>{error}</small>}
    </span>
  );
}

/** Writes another number in a result's unit, such as its saved or its true value. */
export function writeLike({ path, style }: Written, value: number): string {
  return formatResult(path, value, style) ?? "";
}

/** Writes an interval as "2,700 to 3,950". A count, or a value that was assumed, has none. */
export function writeInterval({ path, style }: Written, { ci }: Estimate): string | undefined {
  return ci[0] === null || ci[0] === ci[1] ? undefined : formatResult(`${path}.ci`, ci, style);
}
