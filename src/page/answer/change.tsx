import type { Quantity } from "../../../cells/overview/answer.js";
import { formatFixed, formatPercent } from "../../common/numbers.js";
import { capitalize } from "../../common/words.js";
import { writeLike } from "../../publish/summary/result-value.js";
import type { Frame } from "../state/pane.js";

/** How a number differs from the saved notebook's. */
export interface Change {
  readonly saved: number;
  readonly savedText: string;
  readonly savedName: Frame["savedName"];
  readonly isUp: boolean;
  readonly size: string;
}

/** Gives no change if the two read the same. A percentage changes by points, and anything else by per cent. */
export function findChange(
  of: Pick<Quantity, "path" | "style">,
  value: number | undefined,
  saved: number | undefined,
  savedName: Frame["savedName"],
): Change | undefined {
  if (value === undefined || saved === undefined || writeLike(of, value) === writeLike(of, saved)) return undefined;
  const gap = Math.abs(value - saved);
  const share = gap / Math.abs(saved);
  const relative =
    saved === 0 ? writeLike(of, gap) : share < 0.0005 ? "< 0.1%" : formatPercent(share, share < 1 ? 1 : 0);
  const size = of.style === "percent" ? `${formatFixed(Math.max(0.1, 100 * gap), 1)} points` : relative;
  return { saved, savedName, savedText: writeLike(of, saved), isUp: value > saved, size };
}

export function sayChange({ isUp, size, savedName, savedText }: Change): string {
  return `${isUp ? "up" : "down"} ${size} from the ${savedName} ${savedText}`;
}

export function ChangeMark({ change, isBrief }: { readonly change: Change | undefined; readonly isBrief?: boolean }) {
  if (!change) return null;
  return (
    <span
      class="difference"
      role="img"
      aria-label={sayChange(change)}
      data-tip={`${capitalize(change.savedName)}\n${change.savedText}`}
    >
      {change.isUp ? "▲" : "▼"} {change.size}
      {!isBrief && <span class="from"> from {change.savedText}</span>}
    </span>
  );
}
