import { groups } from "d3";
import { formatCount, formatNumber } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { ROUNDING } from "../../../src/methods/two-events/counts.js";
import { describeCondition } from "../../../src/tally/condition.js";
import { columnWords, FISH_NOUNS, fishIn, listFishSets, type UnagedFish } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import type { Data } from "./result.js";

/** Names the fish that `include` keeps, as "marked fish whose date is …". It gives undefined if there is no condition. */
export function describeIncluded({ both, marks, examined }: Inclusion): string | undefined {
  const kinds = [
    ["fish", both],
    ["marked fish", marks],
    ["examined fish", examined],
  ] as const;
  const clauses = kinds.flatMap(([noun, conditions]) => {
    const each = Object.entries(conditions).map(([column, wanted]) => describeCondition(columnWords(column), wanted));
    return each.length > 0 ? [`${noun} whose ${each.join(" and whose ")}`] : [];
  });
  return clauses.length > 0 ? clauses.join(", and ") : undefined;
}

/** Paragraphs on how many fish `include` leaves out, and why. There are none if it leaves none out. */
export function describeLeftOut({ tables, unaged, internal }: Data, include: Inclusion): string[] {
  const counts = groups(tables, ({ role }) => role).flatMap(([role, margins]) => {
    const found = Math.max(...margins.map((margin) => margin.found));
    const kept = listFishSets(internal).find(({ name }) => name === role);
    const lost = found - (kept ? fishIn(kept) : 0);
    return lost > ROUNDING ? [`${formatCount(lost)} of the ${formatCount(found)} ${FISH_NOUNS[role]}`] : [];
  });
  if (counts.length === 0) return [];
  const chosen = `The report uses only ${describeIncluded(include)}. That leaves out ${joinWords(counts)}.`;
  return unaged ? [chosen, describeUnaged(unaged)] : [chosen];
}

export function describeUnaged({ n, leftOut, length, side, aged, misplaced }: UnagedFish): string {
  const unaged = `The ${formatCount(n)} records without an age`;
  if (length === null)
    return `${unaged} were ${leftOut > 0 ? "left out" : "kept"}, as most aged fish of every length were.`;
  const lengths =
    side === "shorter" ? `shorter than ${formatNumber(length)} mm` : `${formatNumber(length)} mm and longer`;
  return (
    `${unaged} were judged by their lengths, and the ${formatCount(leftOut)} of fish ${lengths} were left out. ` +
    `That length divides the aged fish best, and puts ${misplaced > 0 ? formatCount(misplaced) : "none"} of the ${formatCount(aged)} on the wrong side.`
  );
}
