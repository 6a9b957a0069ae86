import { groups } from "d3";
import { at, totalCount } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import type { Reading } from "../questions.js";
import type { TypedRow } from "../table.js";
import type { ReleaseIndex } from "./release-index.js";
import { tagKey } from "./tag-spelling.js";

interface SecondEvent {
  /** The rows whose tag was never released. */
  readonly unreleased: readonly TypedRow[];
  readonly untagged: readonly TypedRow[];
  /** The releases that were seen again. */
  readonly recovered: ReadonlySet<TypedRow>;
}

// Tags that could be misread recaptures are only noted if they would move the estimate by less than this share.
const NEGLIGIBLE = 0.02;
// More strange tags than this, in number and as a share of the recaptures, suggest a missing table of marks.
const MANY = { tags: 3, share: 0.25 };
const SHORTEST_SERIES = 5;
// A series is unbroken if this share of its numbers is followed by the next.
const UNBROKEN = 0.75;
const MARGIN_OVER_RECOVERY = 0.3;

/**
 * Accounts for the tags of the second event that were never released. Those put on in that event are only counted.
 * The rest are listed, with a warning if they may well be recaptures.
 */
export function accountForUnreleased(event: SecondEvent, releases: ReleaseIndex, { notes }: Reading): void {
  const { unreleased, recovered } = event;
  if (unreleased.length === 0) return;
  const keys = new Map(unreleased.map((row) => [row, tagKey(String(row.get("tag")))]));
  const putOn = new Set(findPutOn(event, keys, recovered.size / releases.byTag.size));
  for (const [{ file }, rows] of groups(putOn, ({ table }) => table)) {
    notes.info(
      `${file}: ${countOf(rows.length, "fish has a tag", "fish have tags")} put on in the second event, such as ${rows[0]?.get("tag")}. Each counts as unmarked.`,
    );
  }
  const strays = unreleased.filter((row) => !putOn.has(row));
  const couldBeSlip = (row: TypedRow): boolean =>
    slipsOf(keys.get(row) ?? "").some((key) => {
      const release = releases.byTag.get(key);
      return release !== undefined && !recovered.has(release);
    });
  const matters =
    (strays.length > MANY.share * recovered.size && (strays.length > MANY.tags || recovered.size === 0)) ||
    strays.filter(couldBeSlip).length > NEGLIGIBLE * recovered.size;
  for (const row of strays) {
    const detail = `Tag ${row.get("tag")} was never released. The fish counts as unmarked.`;
    row.table.ledger.flag("unreleasedTag", row.number, detail, matters ? "warning" : "info");
  }
}

/**
 * A crew puts on an unbroken series of numbers, whereas recaptures have gaps. PIT tags come in no
 * series, and show only by there being no fish without one.
 */
function findPutOn(
  { unreleased, untagged, recovered }: SecondEvent,
  keys: ReadonlyMap<TypedRow, string>,
  recoveryRate: number,
): readonly TypedRow[] {
  if (recovered.size === 0) return [];
  const numbers = unreleased.map((row) => Number(/\d{1,9}(?=\D*$)/.exec(keys.get(row) ?? "")?.[0]));
  const present = new Set(numbers.filter(Number.isFinite));
  const inSeries = unreleased.filter((_, index) =>
    [-2, -1, 1, 2].some((step) => present.has(at(numbers, index) + step)),
  );
  const isEveryFishTagged =
    unreleased.length > Math.max(MANY.tags, MANY.share * recovered.size) &&
    totalCount(untagged) <= unreleased.length / 10;
  if (isEveryFishTagged) return inSeries.length >= UNBROKEN * unreleased.length ? inSeries : unreleased;
  // Recaptures from a missing table of marks would have about as many gaps as the other recaptures.
  const followed = numbers.filter((number) => present.has(number + 1)).length / inSeries.length;
  const isUnbroken = followed >= Math.max(UNBROKEN, recoveryRate + MARGIN_OVER_RECOVERY);
  return inSeries.length >= SHORTEST_SERIES && isUnbroken ? inSeries : [];
}

/** The tags that one wrong, missing, extra or swapped character would turn into this one. */
function slipsOf(key: string): string[] {
  const digits = [..."0123456789"];
  return Array.from({ length: key.length + 1 }, (_, index) => {
    const [before, after] = [key.slice(0, index), key.slice(index)];
    return [
      before + after.slice(1),
      before + after.charAt(1) + after.charAt(0) + after.slice(2),
      ...digits.flatMap((digit) => [before + digit + after, before + digit + after.slice(1)]),
    ];
  }).flat();
}
