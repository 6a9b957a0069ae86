import { isEqual } from "../../../../src/common/equal.js";
import { ifComputable } from "../../../../src/common/errors.js";
import { at, columnSums, rowSums, sumOf, totalCount } from "../../../../src/common/lists.js";
import { collectNotes } from "../../../../src/common/notes.js";
import { type DivisionRule, matchedBoundaries, rankDivisions } from "../../../../src/methods/two-events/boundaries.js";
import { pooledCounts } from "../../../../src/methods/two-events/capture-histories.js";
import { chapmanMoments, FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { SIDES, type Side, type StratifiedCounts } from "../../../../src/methods/two-events/counts.js";
import { fitDarroch } from "../../../../src/methods/two-events/darroch/fit.js";
import { GREATEST_SOUND_CV, strataBelowMarks } from "../../../../src/methods/two-events/darroch/warnings.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { amongRecaptures, placeFish, profileAlong } from "../../../../src/tally/profile.js";
import { type BothStrata, recaptureMatrix } from "../../../../src/tally/recapture-matrix.js";
import { eventAtSide, stratify } from "../../../../src/tally/strata.js";
import type { StrataChoice, StrataRule } from "../../../../src/tally/strata-rule.js";
import type { Evidence } from "./evidence.js";
import { orderedAxes } from "./occasions.js";

export interface ProposedStrata {
  readonly evidence: Evidence;
  readonly choice: StrataChoice;
  readonly division: BothStrata;
  readonly table: StratifiedCounts;
  /** Darroch's estimate under these strata. */
  readonly total: number;
}

const RULE: DivisionRule = { mostClasses: 5, fewestRecaptures: FEWEST_RECAPTURES, costOfClass: 1, spacing: "catch" };

/** If mixing stands at this level, pooling is sound and Darroch's estimate is not. */
const MIXING_LEVEL = 0.05;

/** More than two strata are not worth a CV of more than so many times the pooled one. */
const GREATEST_LOSS = 2;

/**
 * Lists the strata under which Darroch's estimate is admissible and has enough recaptures, best first. There are none
 * if the recaptures are few, or if the marked fish mix.
 */
export function proposeStrata(events: Events, evidence: Evidence): ProposedStrata[] {
  const axes = orderedAxes(events, { release: evidence.release.by, recovery: evidence.recovery.by });
  const profile = (side: Side) => profileAlong(events, side, axes[side]);
  const boundaries = matchedBoundaries({ release: profile("release"), recovery: profile("recovery") });
  return rankDivisions(boundaries, RULE).flatMap((chosen) => {
    const rule = (side: Side): StrataRule => axes[side].ruleAt(chosen.map((boundary) => boundary[side].position));
    const rules = { release: rule("release"), recovery: rule("recovery") };
    const counted = countUnder(events, rules);
    const total = counted && soundTotal(counted.table);
    if (!counted || total === undefined) return [];
    return [{ evidence, choice: isEqual(rules.release, rules.recovery) ? rules.release : rules, ...counted, total }];
  });
}

/** Whether a recapture's recovery depends on its release. If not, the marks mix, and uneven capture does no harm. */
export function keepsOrder(events: Events, { release, recovery }: Evidence): boolean {
  const axes = orderedAxes(events, { release: release.by, recovery: recovery.by });
  const pairs = placeFish(
    events.recaptures,
    SIDES.map((side) => amongRecaptures(events, side, axes[side])),
  );
  const isLate = (axis: number): ((positions: readonly number[]) => boolean) => {
    const centre = sumOf(pairs, ({ positions, count }) => count * at(positions, axis)) / totalCount(pairs);
    return (positions) => at(positions, axis) > centre;
  };
  const [isReleasedLate, isRecoveredLate] = [isLate(0), isLate(1)];
  const quadrants = [false, true].map((row) =>
    [false, true].map((column) =>
      totalCount(
        pairs.filter(({ positions }) => isReleasedLate(positions) === row && isRecoveredLate(positions) === column),
      ),
    ),
  );
  return (contingencyTest(quadrants)?.test.p ?? 1) < MIXING_LEVEL;
}

function countUnder(
  events: Events,
  rules: Readonly<Record<Side, StrataRule>>,
): Pick<ProposedStrata, "division" | "table"> | undefined {
  const divide = (side: Side) => stratify(eventAtSide(events, side), events.marks, rules[side], undefined);
  // Some fish may have no place in these strata, as when their date is unknown.
  return ifComputable(() => {
    const division = { release: divide("release"), recovery: divide("recovery") };
    return { division, table: recaptureMatrix(events, division, undefined, collectNotes()).table };
  });
}

function soundTotal(table: StratifiedCounts): number | undefined {
  const { recaptures } = table;
  if (Math.min(...rowSums(recaptures), ...columnSums(recaptures)) < FEWEST_RECAPTURES) return undefined;
  if ((contingencyTest(recaptures)?.test.p ?? 1) >= MIXING_LEVEL) return undefined;
  const fit = fitDarroch(table);
  if (!fit.admissible || strataBelowMarks(table, fit.solution.strata()).length > 0) return undefined;
  const cvOf = ({ value, variance }: { value: number; variance: number }): number => Math.sqrt(variance) / value;
  const limit = recaptures.length > 2 ? GREATEST_LOSS * cvOf(chapmanMoments(pooledCounts(table))) : Infinity;
  return cvOf(fit.solution.total) <= Math.min(limit, GREATEST_SOUND_CV) ? fit.solution.total.value : undefined;
}
