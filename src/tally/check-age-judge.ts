import { AnalysisError } from "../common/errors.js";
import { formatCount, formatFixed, formatNumber } from "../common/numbers.js";
import { joinWords } from "../common/words.js";
import { AGE_KEY, type AgeJudge, type Judged } from "./age-judge.js";
import type { Exclusion } from "./condition.js";
import { FISH_NOUNS } from "./fish-set.js";

// Fish that are judged wrongly are in no SE. A bias of a third of the SE would still leave 94% of intervals covering.
const MOST_WRONG_IN_CVS = 1 / 3;
const MOST_WRONG = 0.02;

/** Refuses to leave out an age if so many fish would be judged wrongly as to matter beside an error of `cv`. */
export function checkAgeJudge(judge: AgeJudge, { not }: Exclusion, all: readonly Judged[], cv: number): void {
  const age = `age ${joinWords(not, "or")}`;
  if (judge.aged === 0)
    throw new AnalysisError(
      `No fish has an age, so those of ${age} cannot be left out. Remove ${AGE_KEY}, and set a least length instead.`,
    );
  for (const judged of all) {
    const { kept, byLength, unjudged, wrongByLength, wrongUnjudged } = judge.tally(judged);
    if (wrongByLength + wrongUnjudged <= Math.max(1, kept * Math.min(MOST_WRONG, MOST_WRONG_IN_CVS * cv))) continue;
    const noun = FISH_NOUNS[judged.fishSet.name];
    const isForWantOfLengths = wrongUnjudged > wrongByLength;
    const cause = isForWantOfLengths
      ? `${formatCount(unjudged)} of the ${noun} have no age, and ${judge.division ? "no length to go by" : "no table has age and length together"}`
      : `${formatCount(byLength)} of the ${noun} have no age, and by their lengths about ${formatFixed(wrongByLength, 0)} of them would be judged wrongly`;
    const byComposition = `keep every fish, and read the number at each age from the composition`;
    const byLimit = isForWantOfLengths ? undefined : describeLimit(judge);
    throw new AnalysisError(
      `Fish of ${age} cannot be left out: ${cause}. Remove ${AGE_KEY}, and ${byLimit ? `${byLimit}. Or ` : ""}${byComposition}.`,
    );
  }
}

function describeLimit({ division, agedAndMeasured }: AgeJudge): string | undefined {
  if (!division?.length) return undefined;
  const { length, side, misplaced } = division;
  const [words, key] = side === "shorter" ? ["a least length", "min"] : ["an upper limit", "below"];
  return (
    `set ${words} of ${formatNumber(length)} mm (include.length.${key}), which separates them best: it puts ` +
    `${formatCount(misplaced)} of the ${formatCount(agedAndMeasured)} aged fish on the wrong side`
  );
}
