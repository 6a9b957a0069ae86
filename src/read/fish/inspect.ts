import { median } from "d3";
import { InputError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { recogniseColumn } from "../column-names.js";
import type { FindingKind } from "../ledger.js";
import { numberIn, type TypedRow, textIn } from "../table.js";
import { parseYesNo } from "../values.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import type { Recapture } from "./recoveries.js";
import { isNumbered } from "./tags.js";

const DEATH =
  /\b(dead|died|dies|dying|death|morts?|mortality|killed|sacrificed|harvested|euthani[sz]ed|belly up|floater)\b/i;
const MARK =
  /\b(lost|shed|missing|torn|ripped) tag|\btag (was |is )?(lost|loss|shed|missing|scar|wound|hole|torn)|(?<!\bno |\bno fin |\bad |\bad-|adipose |adipose fin )\b(clip|clipped|punch|punched)\b|(?<!not a |not )\brecap/i;

/** Flags marked fish that are noted as dead, since they were not there to be recaptured. */
export function flagDeaths(marks: readonly TypedRow[]): void {
  flagComments(
    marks,
    "death",
    (column, text) =>
      DEATH.test(text) || (/^(dead|died|mort|mortality)\??$/.test(column) && parseYesNo(text) === "yes"),
  );
}

// An adipose clip is a hatchery's mark, and not this study's.
const MARK_COLUMN = /^(?!.*(adipose|\bad\b|^ad_)).*(recap|marked|tagged|clip|punch|scar|secondary|tag_?los)/;

export function flagUnrecordedMarks(unmarked: readonly TypedRow[]): void {
  flagComments(
    unmarked,
    "unrecordedMark",
    (column, text) =>
      MARK.test(text) ||
      (MARK_COLUMN.test(column) && parseYesNo(text) === "yes") ||
      (recogniseColumn(column) === "tag" && isNumbered(text)),
  );
}

function flagComments(
  rows: readonly TypedRow[],
  kind: FindingKind,
  isSuspect: (column: string, text: string) => boolean,
): void {
  const suspectTexts = new Map(
    unique(rows.map(({ table }) => table)).map((table) => [
      table,
      [...table.columns].flatMap(([column, values]) => {
        if (CAPTURE_COLUMNS.has(column)) return [];
        const texts = new Set(unique(values).filter((value) => typeof value === "string" && isSuspect(column, value)));
        return texts.size > 0 ? [{ column, texts }] : [];
      }),
    ]),
  );
  for (const row of rows) {
    const column = suspectTexts.get(row.table)?.find(({ column, texts }) => texts.has(row.get(column)))?.column;
    if (column)
      row.table.ledger.flag(kind, row.number, `Under "${row.table.headers.get(column)}" it has "${row.get(column)}".`);
  }
}

// A greater change than this is beyond the error of measuring a live fish: a tenth of its length, and at least 25 mm.
const GREATEST_CHANGE = { share: 0.1, mm: 25 };

/** Compares each recapture with its release, and flags a change of sex, tag colour or length. */
export function inspectRecaptures(recaptures: readonly Recapture[]): void {
  const pairs = recaptures.flatMap(({ recovery, release }) => (release ? [{ recovery, release }] : []));
  const changeIn = ({ recovery, release }: (typeof pairs)[number]): number | undefined => {
    const [before, after] = [numberIn(release, "length"), numberIn(recovery, "length")];
    return before === null || after === null ? undefined : after - before;
  };
  // With few pairs, the median change could itself be the mistake.
  const typical = pairs.length >= 5 ? (median(pairs, changeIn) ?? 0) : 0;
  for (const pair of pairs) {
    const { recovery, release } = pair;
    const flag = (kind: FindingKind, column: string, unit = ""): void =>
      recovery.table.ledger.flag(
        kind,
        recovery.number,
        `Tag ${recovery.get("tag")} is ${recovery.get(column)}${unit} here, and was ${release.get(column)}${unit} in ${release.place}.`,
      );
    if (recovery.get("sex") && release.get("sex") && recovery.get("sex") !== release.get("sex"))
      flag("sexChanged", "sex");
    const colour =
      [...recovery.table.columns.keys()].find(
        (column) => /colou?r/.test(column) && /tag|floy|^colou?r$/.test(column),
      ) ?? "";
    const [now, before] = [textIn(recovery, colour), textIn(release, colour)];
    if (now && before && normaliseName(now)[0] !== normaliseName(before)[0]) flag("colourChanged", colour);
    const allowed = Math.max(GREATEST_CHANGE.mm, GREATEST_CHANGE.share * (numberIn(release, "length") ?? 0));
    if (Math.abs((changeIn(pair) ?? typical) - typical) > allowed) flag("growth", "length", " mm");
  }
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
