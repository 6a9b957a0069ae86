import { max } from "d3";
import { sumOf } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import type { Reading } from "../questions.js";
import { type TypedRow, textIn } from "../table.js";
import { isNumbered } from "./tags.js";

// A number or two that was written down twice gives this many false recaptures.
const FEW_RECAPTURES = { fish: 2, share: 0.005 };

/** Warns if the two events look like two crews that marked side by side, whose shared tags are only slips. */
export function warnOfTwoMarkingSites(
  marks: readonly TypedRow[],
  examined: readonly TypedRow[],
  recaptured: number,
  { notes }: Reading,
): void {
  if (recaptured === 0 || recaptured > Math.max(FEW_RECAPTURES.fish, FEW_RECAPTURES.share * examined.length)) return;
  if (examined.length < 10 || sumOf(examined, (row) => Number(isNumbered(row.get("tag")))) < 0.8 * examined.length)
    return;
  const lastRelease = max(marks, (row) => textIn(row, "date") ?? undefined) ?? "";
  const concurrent = sumOf(examined, (row) => Number((textIn(row, "date") ?? "9999") <= lastRelease));
  if (concurrent < examined.length / 2) return;
  notes.warn(
    "two-marking-sites",
    `Both events tagged nearly all their fish on the same days, and they share only ${countOf(recaptured, "tag")}. ` +
      "They may be two marking sites, and then there is no estimate. If so, list both tables under marks, or under samples.",
  );
}
