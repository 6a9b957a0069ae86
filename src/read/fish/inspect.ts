import { median } from "d3";
import { InputError } from "../../common/errors.js";
import type { FindingKind, FindingLevel } from "../ledger.js";
import { numberIn, textIn } from "../table.js";
import { isPlausibleChange } from "./length-change.js";
import type { Recapture } from "./recoveries.js";
import { adviseOnSeries } from "./tag-series.js";

// Any crew misjudges a sex or a length now and then, which changes no count. More than this is a fault in the method.
const MANY_CHANGES = { share: 0.1, fish: 3 };

/** Compares each recapture with its release, and flags a change of sex, tag colour or length. */
export function inspectRecaptures(recaptures: readonly Recapture[]): void {
  const pairs = recaptures.flatMap(({ recovery, release }) => (release ? [{ recovery, release }] : []));
  type Pair = (typeof pairs)[number];
  const flag = (kind: FindingKind, { recovery, release }: Pair, column: string, level: FindingLevel): void => {
    const unit = column === "length" ? " mm" : "";
    const detail = `Tag ${recovery.get("tag")} is ${recovery.get(column)}${unit} here, and was ${release.get(column)}${unit} in ${release.place}.`;
    recovery.table.ledger.flag(kind, recovery.number, detail, level);
  };
  const flagChanges = (kind: FindingKind, column: string, isChanged: (pair: Pair) => boolean): void => {
    const known = pairs.filter(({ recovery, release }) => recovery.get(column) && release.get(column));
    const changed = known.filter(isChanged);
    const areMany = changed.length >= MANY_CHANGES.fish && changed.length > MANY_CHANGES.share * known.length;
    for (const pair of changed) flag(kind, pair, column, areMany ? "warning" : "info");
  };
  flagChanges("sexChanged", "sex", ({ recovery, release }) => recovery.get("sex") !== release.get("sex"));
  for (const { recovery, release } of pairs) {
    const advice = adviseOnSeries(recovery, release);
    if (advice)
      recovery.table.ledger.flag(
        "colourChanged",
        recovery.number,
        `Tag ${recovery.get("tag")} is taken for that of ${release.place}. ${advice}`,
      );
  }
  const changeIn = ({ recovery, release }: Pair): number | undefined => {
    const [before, after] = [numberIn(release, "length"), numberIn(recovery, "length")];
    return before === null || after === null ? undefined : after - before;
  };
  // With few pairs, the median change could itself be the mistake.
  const typical = pairs.length >= 5 ? (median(pairs, changeIn) ?? 0) : 0;
  flagChanges("growth", "length", ({ recovery, release }) => !isPlausibleChange(release, recovery, typical));
}

/**
 * Flags each recapture dated before its release, and returns a message for each. If most are, the events are refused as
 * swapped.
 */
export function flagEarlyRecoveries(recaptures: readonly Recapture[]): string[] {
  const early = recaptures.flatMap((fish) => {
    const [released] = (fish.release && textIn(fish.release, "date")?.split("..")) ?? [];
    const recovered = textIn(fish.recovery, "date")?.split("..").at(-1);
    if (!released || !recovered || recovered >= released) return [];
    const detail = `Tag ${fish.recovery.get("tag")} was recovered on ${recovered}, before its release on ${released} (${fish.release?.place}).`;
    fish.recovery.table.ledger.flag("earlyRecovery", fish.recovery.number, detail);
    return [`${fish.recovery.place}: ${detail} Correct one of the two dates.`];
  });
  if (early[0] && early.length > recaptures.length / 2) {
    throw new InputError(`${early[0]} Most recaptures are like this, so check that the two events are not swapped.`);
  }
  return early;
}
