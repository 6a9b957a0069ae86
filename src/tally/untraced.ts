import { AnalysisError, InputError } from "../common/errors.js";
import { sumOf, totalCount, unique } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount, formatPercent } from "../common/numbers.js";
import { countOf } from "../common/words.js";
import { ROUNDING } from "../methods/two-events/counts.js";
import { areManyShared } from "../methods/two-events/unknown-release.js";
import { columnsForStrata, findStratum, reliableMargin } from "./by-stratum.js";
import { type Cut, cutRole, keptPart } from "./cut.js";
import { divideByRule } from "./divide.js";
import { columnWords, type Events, type FishSet, fishIn, requireMargin, TRACED } from "./fish-set.js";
import { countFishWith, groupBy, keepShares, type Margin, type Value, weighRows } from "./margin.js";
import { daysOf, RELEASE_COLUMNS, type Released } from "./release-batches.js";
import { createSharer, type Recovered } from "./share-untraced.js";
import type { StrataChoice } from "./strata-rule.js";

/** A condition on the marks, as it bears on the recaptures. */
interface ReleaseCut {
  /** The recaptures' column that answers the condition. */
  readonly column: string;
  readonly cut: Cut;
  /** The marks before the cut. */
  readonly marks: FishSet;
  readonly strata: StrataChoice;
}

/**
 * Applies a condition on the marks to the recaptures. One that cannot answer it, as when its tag is lost, is kept in
 * the share that the traced recaptures are. The rest of it stays among the examined fish, as unmarked.
 */
export function cutByRelease(events: Events, releaseCut: ReleaseCut, notes: Notes): Events {
  const { recaptures } = events;
  const { column, cut, marks } = releaseCut;
  const cutPlainly = (): Events => ({ ...events, recaptures: cutRole(recaptures, column, cut, marks, notes) });
  const first = requireMargin(recaptures, [column], cut.key);
  if (countFishWith(first, column, null) === 0) return cutPlainly();

  const placing = placeByStratum(events, releaseCut);
  const { margin } = placing;
  const { columns, rows } = listRecovered(placing, releaseCut);
  const [traced, untraced] = [rows.filter((row) => !row.isUntraced), rows.filter((row) => row.isUntraced)];
  if (untraced.length === 0) return cutPlainly();

  const shareOf = createSharer(traced, listMarks(releaseCut));
  const shared = untraced.map((row) => ({ ...row, ...shareOf(row) }));
  const keptOf = (fish: readonly Released[]): number => sumOf(fish, ({ count, kept }) => count * kept);
  noteSharing(releaseCut, shared, fishIn(recaptures), placing.by !== undefined, notes);
  const losesFish = [...traced, ...shared].some(({ kept }) => kept < 1);
  if (!losesFish) return events;

  const unknown = [...traced, ...shared].filter(({ values }) => values[0] === null);
  const shares = new Map(unknown.map(({ values, kept }) => [JSON.stringify(values), kept]));
  const weighUnknown = (table: Margin): Margin =>
    table === margin
      ? weighRows(table, columns, (values) => shares.get(JSON.stringify(values)) ?? 1)
      : matchTotal(table, keptOf(traced) + keptOf(shared), releaseCut);
  return {
    ...events,
    recaptures: cutRole(recaptures, column, cut, marks, notes, weighUnknown),
    sharedByInclude: Math.max(events.sharedByInclude ?? 0, totalCount(shared)),
  };
}

/** The table by which to share, its column for the recovery strata, and the stratum of each value there. */
interface Placing {
  readonly margin: Margin;
  readonly by?: string;
  readonly stratumOf?: ReadonlyMap<Value | undefined, number | undefined>;
}

function placeByStratum(events: Events, { column, cut, strata }: ReleaseCut): Placing {
  const first = requireMargin(events.recaptures, [column], cut.key);
  try {
    const { recovery } = divideByRule(events, strata);
    const [by] = recovery.labels.length > 1 ? columnsForStrata(events.recaptures, "recovery", recovery) : [];
    const margin = by === undefined ? undefined : reliableMargin(events.recaptures, [column, by]);
    if (by === undefined || !margin || margin.shortfall !== first.shortfall) return { margin: first };
    const found = groupBy(margin, [by]).filter(({ count }) => count > 0);
    const stratumOf = new Map(found.map(({ values: [value], place }) => [value, findStratum(recovery, value, place)]));
    return { margin, by, stratumOf };
  } catch (error) {
    // The matrix meets the same fault and reports it, beside the controls that can mend it.
    if (error instanceof AnalysisError || error instanceof InputError) return { margin: first };
    throw error;
  }
}

/** Groups a table's fish by those of the wanted columns that it has. The first must be among them. */
function readRows(margin: Margin, wanted: readonly string[]) {
  const columns = unique(wanted).filter((name) => margin.columns.includes(name) && !margin.unreadable?.has(name));
  const rows = groupBy(margin, columns).filter(({ count }) => count > 0);
  return { columns, rows: rows.map((row) => ({ ...row, get: (name = "") => row.values[columns.indexOf(name)] })) };
}

function listMarks({ cut, marks }: ReleaseCut): Released[] {
  const margin = reliableMargin(marks, [cut.column, "date"]) ?? requireMargin(marks, [cut.column], cut.key);
  return readRows(margin, [cut.column, ...RELEASE_COLUMNS]).rows.map((row) => ({
    count: row.count,
    kept: keptPart(row, cut.column, cut, marks).share,
    release: RELEASE_COLUMNS.map((name) => row.get(name) ?? null),
  }));
}

function listRecovered({ margin, by, stratumOf }: Placing, { column, cut, marks }: ReleaseCut) {
  const atRelease = RELEASE_COLUMNS.map((name) => `release_${name}`);
  const { columns, rows } = readRows(margin, [column, by ?? column, "date", TRACED, "tag_lost", ...atRelease]);
  // A blank may only repeat the blank of its own mark, and then the recapture must fare as that mark does.
  const blankMarks = countFishWith(requireMargin(marks, [cut.column], cut.key), cut.column, null);
  const mayBeTraced = rows.filter(
    ({ get }) => get(column) === null && (get(TRACED) === "yes" || (get(TRACED) !== "no" && get("tag_lost") !== "yes")),
  );
  const ofBlankMarks = new Set(totalCount(mayBeTraced) <= blankMarks + ROUNDING ? mayBeTraced : []);
  return {
    columns,
    rows: rows.map((row): Recovered & { values: readonly Value[]; isUntraced: boolean } => ({
      values: row.values,
      count: row.count,
      kept: keptPart(row, column, cut, marks).share,
      release: atRelease.map((name) => row.get(name) ?? null),
      day: daysOf(row.get("date"))?.last,
      stratum: stratumOf?.get(row.get(by)),
      isUntraced: row.get(column) === null && !ofBlankMarks.has(row),
    })),
  };
}

/** Weighs the unknown fish of another tally of the same recaptures, so that it keeps as many in all. */
function matchTotal(margin: Margin, total: number, { column, cut, marks }: ReleaseCut): Margin {
  const known = groupBy(margin, [column]).filter(({ values }) => values[0] !== null);
  const wanted = total - sumOf(known, (row) => row.count * keptPart(row, column, cut, marks).share);
  const share = Math.min(1, wanted / countFishWith(margin, column, null));
  return keepShares(margin, column, (value) => (value === null ? share : 1));
}

function noteSharing(
  { column, cut }: ReleaseCut,
  shared: readonly (Released & { readonly isSettled: boolean })[],
  recaptured: number,
  isStratified: boolean,
  notes: Notes,
): void {
  const kept = sumOf(shared, (fish) => fish.count * fish.kept);
  const inDoubt = totalCount(shared.filter(({ isSettled }) => !isSettled));
  notes.info(
    `${cut.key}: the ${columnWords(column)} of ${countOf(totalCount(shared), "recapture")} is unknown. Each is shared ` +
      `among the marks that it could have been, as the traced recaptures${isStratified ? " of its recovery stratum" : ""} fall or, ` +
      `lacking those, as the marks do. That keeps ${formatCount(kept)} of them, and any others count as unmarked.`,
  );
  if (!areManyShared(inDoubt, recaptured)) return;
  notes.warn(
    "untraced-across-limit",
    `${cut.key} shares out ${formatPercent(inDoubt / recaptured, 0)} of the recaptures, whose release is unknown. If the marks that are kept ` +
      "lost more tags than the others, the estimate is too high, and if fewer, too low. The SE leaves that doubt out. Compare the estimate from all the marks.",
  );
}
