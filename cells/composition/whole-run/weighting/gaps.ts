import { greatest, groups } from "d3";
import { at, pick, sum } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount, formatFixed } from "../../../../src/common/numbers.js";
import { joinFirstFew, joinWords } from "../../../../src/common/words.js";
import { TRAITS } from "../../../../src/methods/selectivity/selection.js";
import type { SampleName, StudyData } from "../../../../src/tally/fish-set.js";
import { columnWords } from "../../../../src/tally/fish-set.js";
import { countKnown, countKnownByStratum } from "../../../../src/tally/sampled-by-stratum.js";
import { samplesByName } from "../../../../src/tally/trait-counts.js";
import { SAMPLE_WORDS } from "../../../common/names.js";
import { findSiblings, findThinStrata, inSeason } from "./thin-strata.js";
import type { Weighting } from "./weighting.js";

// A stratum with no sample of its own draws a warning if it holds more than this share of the run.
const GREATEST_SHARE_UNSAMPLED = 0.05;
// So do the fish that no stratum can place, if they are more than this share of the sample.
const GREATEST_SHARE_UNPLACED = 0.1;

/** Says which of a sample's fish no stratum holds, and which strata hold none of them. Each note serves all its traits. */
export function noteGaps(name: SampleName, weighting: Weighting, fish: StudyData, notes: Notes): void {
  const set = samplesByName(fish)[name];
  const tallies = TRAITS.flatMap((trait) => {
    const counts = set && countKnownByStratum(set, [trait], weighting.strata);
    return set && counts && sum(counts) > 0 ? [{ trait, counts, known: countKnown(set, [trait]) }] : [];
  });
  const { counts = [], known = 0 } = greatest(tallies, (tally) => tally.known) ?? {};
  const [unplaced, outside] = [known - sum(counts), sum(counts) - sum(inSeason(counts, weighting))];
  const column = weighting.strata.kind === "single" ? "stratum" : columnWords(weighting.strata.by);
  if (unplaced > 0.005)
    notes.warnIf(
      unplaced > GREATEST_SHARE_UNPLACED * known,
      "unplaced-sample",
      `The ${column} is unknown for ${formatCount(unplaced)} of ${SAMPLE_WORDS[name]}. Such fish are left out of the weighted sample, until it is filled in.`,
    );
  if (outside > 0.005)
    notes.info(
      `The season does not hold the dates of ${formatCount(outside)} of ${SAMPLE_WORDS[name]}, so the composition does not use them.`,
    );

  const { sizes } = weighting.sizes;
  const findUnsampled = (tally: (typeof tallies)[number]): number[] => {
    const thin = findThinStrata(inSeason(tally.counts, weighting));
    return thin.filter((stratum) => at(sizes, stratum) > 0 && findSiblings(stratum, thin, weighting).length === 0);
  };
  for (const [, alike] of groups(tallies, (tally) => findUnsampled(tally).join())) {
    const unsampled = findUnsampled(at(alike, 0));
    if (unsampled.length === 0) continue;
    const size = sum(pick(sizes, unsampled));
    const labels = joinFirstFew(pick(inSeason(weighting.strata.labels, weighting), unsampled));
    notes.warnIf(
      size > GREATEST_SHARE_UNSAMPLED * sum(sizes),
      "unsampled-stratum",
      `The stratum ${labels} has fewer than two fish of known ${joinWords(
        alike.map(({ trait }) => trait),
        "or",
      )} among ${SAMPLE_WORDS[name]}, so its ${formatFixed(size, 0)} fish are taken to be like those of ${weighting.strata.kind === "ordered" ? "the nearest stratum" : "the other strata"}.`,
    );
  }
}
