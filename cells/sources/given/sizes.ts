import { formatDays } from "../../../src/common/days.js";
import { AnalysisError } from "../../../src/common/errors.js";
import { totalCount } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount } from "../../../src/common/numbers.js";
import { countOf, joinFirstFew } from "../../../src/common/words.js";
import { type FishSet, marginWith, type StudyData } from "../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../src/tally/include.js";
import { countByStratum } from "../../../src/tally/recapture-matrix.js";
import { catchesAlong, coveringSpan } from "../../../src/tally/spans.js";
import type { Strata } from "../../../src/tally/strata.js";
import type { Size } from "./assumption.js";

export function warnOfUnsampledDays(samples: FishSet, passage: FishSet | undefined, notes: Notes): void {
  const [sampled = [], counted = []] = [samples, passage].map((set) => {
    const margin = set && marginWith(set, ["date"]);
    return margin && catchesAlong(margin, "date", "date");
  });
  const season = coveringSpan(sampled);
  const outside = totalCount(
    counted.filter(({ first, last }) => season && (last < season.first || first > season.last)),
  );
  if (!season || outside <= totalCount(counted) / 20) return;
  notes.warn(
    "passage-outside-sample",
    `Of the ${formatCount(totalCount(counted))} fish counted, ${formatCount(outside)} passed outside the days sampled, ${formatDays(season.first, season.last)}. ` +
      "They are in the first or last stratum, and are taken to be like its sample.",
  );
}

export function findStratumSizes(
  { passage }: StudyData,
  runSize: readonly Size[] | undefined,
  division: Strata,
  notes: Notes,
): readonly Size[] | undefined {
  if (passage && runSize) throw new AnalysisError("Both runSize and data.passage give the size of the run. Keep one.");
  if (passage) return countByStratum(passage, division, "sample", notes).map((value) => ({ value }));
  if (!runSize || runSize.length === division.labels.length) return runSize;
  throw new AnalysisError(
    `runSize has ${countOf(runSize.length, "size")}, but there ${division.labels.length === 1 ? "is one stratum" : `are ${division.labels.length} strata: ${joinFirstFew(division.labels)}`}. Give one for each, in order.`,
  );
}

/** Lists the columns by which the samples are chosen, and by which the counts of passage cannot be. */
export function columnsBeyondCounts({ both }: Inclusion, passage: FishSet | undefined): string[] {
  return Object.keys(both).filter((column) => !(passage && marginWith(passage, [column])));
}
