import { least } from "d3";
import { isoDay } from "../../../../src/common/days.js";
import { AnalysisError } from "../../../../src/common/errors.js";
import { totalCount, unique } from "../../../../src/common/lists.js";
import { catchesByDate, isKnownIn } from "../../../../src/tally/by-stratum.js";
import type { Events, FishSet } from "../../../../src/tally/fish-set.js";
import { stratify } from "../../../../src/tally/strata.js";
import type { StrataRule } from "../../../../src/tally/strata-rule.js";
import type { TestedTrait } from "../../../../src/tally/trait-by-stratum.js";
import { testWithinStrata } from "./within-strata.js";

type TrialRules = readonly [release: StrataRule, recovery: StrataRule];

// A test that only just fails to reject within strata has explained nothing.
const LEAST_EXPLAINING_P = 0.2;

/**
 * Tries a few plain strata, by date and by site, for some within which the two events no longer both look selective.
 * Gives the first that will do, as a notebook would have it.
 */
export function findExplainingStrata(events: Events, trait: TestedTrait, alpha: number): string | null {
  const { marks, examined } = events;
  const explains = ([release, recovery]: TrialRules): boolean => {
    const strata = {
      release: stratify(marks, marks, release, undefined),
      recovery: stratify(examined, marks, recovery, undefined),
    };
    if (strata.release.labels.length < 2 || strata.recovery.labels.length < 2) return false;
    const tests = testWithinStrata(events, trait, strata)?.tests;
    const greatestP = Math.max(tests?.markedVsRecaptured?.p ?? 0, tests?.examinedVsRecaptured?.p ?? 0);
    return greatestP > Math.max(alpha, LEAST_EXPLAINING_P);
  };
  try {
    const rules = [2, 3, 4]
      .flatMap((parts) =>
        trialRules(marks, parts).flatMap((first) =>
          trialRules(examined, parts).map((second): TrialRules => [first, second]),
        ),
      )
      .find(explains);
    return rules ? `{release: ${writeRule(rules[0])}, recovery: ${writeRule(rules[1])}}` : null;
  } catch (error) {
    // Dates or sites that can make no strata are no fault in a notebook that asks for none.
    if (error instanceof AnalysisError) return null;
    throw error;
  }
}

/** The event's sites, and its dates in parts of about equal catch. */
function trialRules(fish: FishSet, parts: number): StrataRule[] {
  const catches = catchesByDate(fish);
  const days = unique(catches.map(({ first }) => first)).sort((a, b) => a - b);
  const starts = days.slice(1).map((day) => ({
    day,
    passed: totalCount(catches.filter(({ first }) => first < day)) / totalCount(catches),
  }));
  const nearest = (part: number) => least(starts, ({ passed }) => Math.abs(passed - part / parts))?.day ?? [];
  const breaks = unique(Array.from({ length: parts - 1 }, (_, index) => nearest(index + 1)).flat()).map(isoDay);
  return [
    ...(breaks.length > 0 ? [{ by: "date", breaks }] : []),
    ...(isKnownIn(fish, ["site"]) ? [{ by: "site" }] : []),
  ];
}

function writeRule({ by, breaks }: StrataRule): string {
  return breaks ? `{by: ${by}, breaks: [${breaks.join(", ")}]}` : `{by: ${by}}`;
}
