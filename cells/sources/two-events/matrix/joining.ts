import { AnalysisError, InputError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount, formatFixed } from "../../../../src/common/numbers.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { consistencyTests } from "../../../../src/methods/two-events/consistency.js";
import type { StratifiedCounts } from "../../../../src/methods/two-events/counts.js";
import { fitDarroch } from "../../../../src/methods/two-events/darroch/fit.js";
import { isPossible, tabulate } from "../../../../src/methods/two-events/stratified-recaptures.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { type BareEnd, joinBareEnds, sidesWithEqualStrata } from "../../../../src/tally/join-ends.js";
import { type BothStrata, type Deductions, listByStratum } from "../../../../src/tally/recapture-matrix.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { sortHypotheses, testsOnly } from "../consistency/verdicts.js";
import { type DarrochSettings, modelFor } from "../darroch/assumption.js";
import { chooseEstimator } from "../estimate/rule.js";

interface JoiningInputs {
  readonly events: Events;
  readonly strata: StrataChoice;
  readonly deductions: Deductions | undefined;
  readonly alpha: number;
  readonly abundanceSettings: { readonly estimator: string };
  readonly darrochSettings: DarrochSettings;
}

/** Where so many recaptures are expected, chance gives none less than 1% of the time. */
const TOO_MANY_TO_MISS = 5;

/**
 * Joins the ends of equal strata that have no recaptures, if they would leave the study with no estimate. Strata that
 * give one stand as they are, since joining them would alter the tests, and could alter a stored notebook's estimate.
 */
export function joinIfNeeded(division: BothStrata, inputs: JoiningInputs, notes: Notes): BothStrata {
  const { events, strata, deductions } = inputs;
  if (sidesWithEqualStrata(strata).length === 0) return division;
  const table = unlessFaulty(() => tabulate(listByStratum(events, division, deductions)));
  if (!table) return division;
  const joined = joinBareEnds(division, strata, table);
  if (joined.ends.length === 0 || unlessFaulty(() => givesEstimate(table, division, inputs))) return division;
  // With one stratum nothing can be tested, so the very difference that the strata found would be hidden.
  const isUndivided = Object.values(joined.division).some(({ labels }) => labels.length === 1);
  if (isUndivided && joined.ends.some(({ expected }) => expected >= TOO_MANY_TO_MISS)) return division;
  for (const end of joined.ends) noteJoining(end, notes);
  return joined.division;
}

/** Does some work by recovery stratum. If equal strata are too thin for it, their ends without recaptures are joined. */
export function withEndsJoinedIfNeeded<Value>(
  work: (recovery: Strata) => Value,
  division: BothStrata,
  { events, strata }: Pick<JoiningInputs, "events" | "strata">,
): Value {
  const joined = (): BothStrata =>
    joinBareEnds(division, strata, tabulate(listByStratum(events, division, undefined))).division;
  return unlessFaulty(() => work(division.recovery)) ?? work((unlessFaulty(joined) ?? division).recovery);
}

/** The matrix or the fit meets the same fault and reports it, beside the controls that can mend it. */
function unlessFaulty<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof AnalysisError || error instanceof InputError) return undefined;
    throw error;
  }
}

function givesEstimate(table: StratifiedCounts, { release }: BothStrata, inputs: JoiningInputs): boolean {
  const { alpha, abundanceSettings, darrochSettings } = inputs;
  if (!isPossible(table)) return false;
  const model = modelFor(darrochSettings, release);
  const verdicts = sortHypotheses(testsOnly(consistencyTests(table)), alpha);
  const named = abundanceSettings.estimator;
  const estimator = named === "auto" ? chooseEstimator(verdicts, table, alpha).estimator : named;
  return estimator === "darroch" ? fitDarroch(table, model).admissible : estimator !== "chapmanByStratum";
}

function noteJoining({ side, labels, fish, expected, joined }: BareEnd, notes: Notes): void {
  const [isOne, noun] = [labels.length === 1, side === "release" ? "marks" : "examined fish"];
  const subject = `The ${side} ${isOne ? "stratum" : "strata"} ${joinFirstFew(labels)}`;
  const joining =
    `${subject} ${isOne ? "has" : "have"} no ${fish === 0 ? noun : "recaptures"}, so ${isOne ? "it is" : "they are"} ` +
    `joined to ${isOne ? "its" : "their"} neighbour, which makes the stratum ${joined}.`;
  if (expected < TOO_MANY_TO_MISS) notes.info(joining);
  else
    notes.warn(
      "unlike-strata-joined",
      `${joining} At the neighbour's rate, those ${formatCount(fish)} ${noun} would have given about ${formatFixed(expected, 0)} recaptures, ` +
        "so the strata joined are unlike, and the estimate may be biased. If the other event missed that part of the run, leave it out with include.",
    );
}
