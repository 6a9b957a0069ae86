import { AnalysisError } from "../common/errors.js";
import { at, sum, sumOf } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { joinWords } from "../common/words.js";
import {
  type Condition,
  describeCondition,
  isList,
  isRange,
  rangeBins,
  rangeScale,
  testCondition,
  WITHIN,
} from "./condition.js";
import { FISH_NOUNS, type FishSet, fishIn, requireMargin } from "./fish-set.js";
import { groupBy, keepShares, type Margin, type Row, rewriteColumn, type Value } from "./margin.js";
import { catchesAlong, caughtWithin, coveringSpan, requireSpan, writeSpan } from "./spans.js";

/** One condition on one column. */
export interface Cut {
  readonly column: string;
  readonly condition: Condition;
  /** The key that a message should point to. */
  readonly key: string;
}

/**
 * Applies one cut to a fish set. The daily catches of `event` decide how a range that the cut splits is shared. Given
 * `weighUnknown`, the cut keeps whatever that function leaves of the fish whose value is unknown.
 */
export function cutRole(
  fishSet: FishSet,
  column: string,
  cut: Cut,
  event: FishSet,
  notes: Notes,
  weighUnknown?: (margin: Margin) => Margin,
): FishSet {
  const groups = groupBy(requireMargin(fishSet, [column], cut.key), [column]);
  const judgeRow = ({ values, place }: Row) => testCondition(cut.condition, column, values[0] ?? null, place);
  const fishJudged = (verdict: string) => sumOf(groups, (group) => (judgeRow(group) === verdict ? group.count : 0));
  const noun = FISH_NOUNS[fishSet.name];
  const [unknown, split] = [fishJudged("unknown"), fishJudged("split")];
  if (unknown > 0 && !weighUnknown) noteUnknown(fishSet, column, cut, unknown, notes);
  if (split > 0)
    notes.info(
      `${cut.key} splits a range that holds ${formatCount(split)} of the ${noun}; they are shared by the fish caught on either side.`,
    );
  const losesUnknown = weighUnknown !== undefined || (unknown > 0 && isList(cut.condition));
  if (fishJudged("fail") + split === 0 && !losesUnknown) return fishSet;

  const unusable = fishSet.margins.filter(({ columns }) => !columns.includes(column));
  warnOfUnusable(unusable, cut.key, column, notes);
  const margins = fishSet.margins
    .filter((margin) => !unusable.includes(margin))
    .map((margin) => cutMargin(weighUnknown?.(margin) ?? margin, column, cut, event, weighUnknown !== undefined));
  const kept = { ...fishSet, margins };
  notes.info(
    `Only ${noun} whose ${describeCondition(column.replace("_", " "), cut.condition)} are used, ` +
      `which leaves out ${formatCount(fishIn(fishSet) - fishIn(kept))} of ${formatCount(fishIn(fishSet))}.`,
  );
  return kept;
}

export function warnOfUnusable(margins: readonly Margin[], key: string, lacking: string, notes: Notes): void {
  if (margins.length === 0) return;
  notes.warn(
    "unusable-table",
    `${joinWords(margins.map(({ label }) => label))} cannot be used: ${key} leaves fish out, and there is no ${lacking} there to say which.`,
  );
}

function noteUnknown(fishSet: FishSet, column: string, { key, condition }: Cut, unknown: number, notes: Notes): void {
  const message = `${key}: the ${column} of ${formatCount(unknown)} of the ${FISH_NOUNS[fishSet.name]} is unknown, and they are`;
  const direction = fishSet.name === "recaptures" ? "downward" : "upward";
  const remedy =
    column === "age"
      ? " To judge them by their lengths instead, name the ages to leave out, as age: {not: [1.1]}."
      : "";
  if (isList(condition)) notes.warn("unknown-left-out", `${message} left out.${remedy}`);
  else if (unknown <= Math.max(2, fishIn(fishSet) / 20)) notes.info(`${message} kept.`);
  else
    notes.warn(
      "unknown-kept",
      `${message} kept. Any that lie beyond the limit bias the results, and abundance ${direction}.`,
    );
}

function cutMargin(margin: Margin, column: string, cut: Cut, event: FishSet, keepsUnknown: boolean): Margin {
  const keptParts = new Map(
    groupBy(margin, [column]).map((group) => [group.values[0] ?? null, keptPart(group, column, cut, event)]),
  );
  const kept = keepShares(margin, column, (value) =>
    value === null && keepsUnknown ? 1 : (keptParts.get(value)?.share ?? 0),
  );
  return rewriteColumn(kept, [column], ([value = null]) => keptParts.get(value)?.value ?? null);
}

/** The share of a row's fish that a cut keeps, and their value, which is clipped if the cut splits a range. */
export function keptPart(
  { values, place }: Row,
  column: string,
  cut: Cut,
  event: FishSet,
): { share: number; value: Value } {
  const { condition } = cut;
  const value = values[0] ?? null;
  const verdict = testCondition(condition, column, value, place);
  if (isList(condition)) return { share: verdict === "pass" ? 1 : 0, value };
  if (!isRange(condition) || verdict !== "split" || value === null) return { share: verdict === "fail" ? 0 : 1, value };

  const scale = rangeScale(condition);
  const span = requireSpan(value, scale, column, place);
  const binOf = rangeBins(condition);
  const catches = catchesAlong(requireMargin(event, [cut.column], cut.key), cut.column, scale);
  const caught = caughtWithin(span, catches, 3, binOf);
  if (sum(caught) === 0) {
    throw new AnalysisError(
      `${place}: ${cut.key} splits the range ${value}, and no finer tally says how to share it. Move the limit to an end of the range.`,
    );
  }
  const inside =
    coveringSpan(catches.filter(({ first, last }) => binOf(first) === WITHIN && binOf(last) === WITHIN)) ?? span;
  const clipped = { first: Math.max(span.first, inside.first), last: Math.min(span.last, inside.last) };
  return { share: at(caught, WITHIN) / sum(caught), value: writeSpan(clipped, scale) };
}
