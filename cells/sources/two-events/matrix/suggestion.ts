import { capitalize, joinWords } from "../../../../src/common/words.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import type { Offer } from "../../../../src/report/controls.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { callsForStrata, describeEvidence, strataEdits } from "../pooling/call-for-strata.js";
import { pairTests, testOccasions } from "../pooling/evidence.js";
import { proposeStrata } from "../pooling/propose-strata.js";
import { type Candidate, firstWithEstimate, namedEstimator, replaceStrata, type Scope } from "./scope.js";

/** Strata that the tests call for come with their estimator, as in a new notebook. Any others only allow the tests. */
export function offerSuggestion(events: Events, scope: Scope): Offer {
  const pairs = pairTests(testOccasions([events]));
  const pressing = pairs.filter((evidence) => callsForStrata(evidence, [events]));
  const tested = joinWords([...new Set(pairs.flatMap((pair) => SIDES.map((side) => pair[side].by)))]);
  const even = `at least one event appears to have sampled evenly by ${tested}`;
  function* candidates(): Generator<Candidate> {
    for (const evidence of pressing.length > 0 ? pressing : pairs)
      for (const proposed of proposeStrata(events, evidence)) {
        const [, ...naming] = strataEdits("", proposed, pressing.length > 0 && namedEstimator(scope) === "auto");
        const remark =
          pressing.length > 0
            ? `${capitalize(describeEvidence(evidence))}.${naming.length > 0 ? " Darroch's estimator is adopted with these strata." : ""}`
            : `These strata suit the recaptures best, though ${even}.`;
        yield { edits: replaceStrata(scope, proposed.choice, ...naming), remark };
      }
  }
  const [worst] = pressing;
  const lack = worst
    ? `Although ${describeEvidence(worst)}, no strata were found that the recaptures can bear.`
    : `No strata are suggested, since ${pairs.length > 0 ? even : "the tables allow no test that could call for them"}.`;
  return firstWithEstimate(candidates(), scope.trials, lack);
}
