import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatFixed } from "../../../src/common/numbers.js";
import { countOf } from "../../../src/common/words.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { FecundityLine } from "../../../src/methods/escapement/fecundity.js";
import { parseLengthKind } from "../../../src/read/column-names.js";
import { type FecunditySample, readFecundity } from "../../../src/read/fecundity.js";
import { describeRows } from "../../../src/read/questions.js";
import { findOutliers, fitLine } from "../../../src/stats/regression.js";
import { defineSideTable } from "../../data/tables/side-tables.js";
import { type Sources, sources } from "../../data/tables/sources.js";
import { fecundityLine } from "./assumption.js";

const FEWEST_FOR_A_SOUND_SE = 10;
// Fecundity scatters more widely among long females than the test assumes, so its level is strict.
const OUTLIER_LEVEL = 0.0001;

export const fecunditySample = defineSideTable("fecundity", readFecundity);

/** This node is absent unless the notebook asks for eggs. It is known before any table is read. */
export const wantsEggs = defineNode({
  name: "whether eggs are wanted",
  inputs: { typed: fecundityLine, sources },
  applies: ({ typed, sources }) => (typed ?? sources?.fecundity) !== undefined,
  compute: () => true,
});

/** The line that is fitted to the sample of fecundity or, without one, the line that is typed. */
export const adoptedLine = defineNode({
  name: "line of eggs on length",
  inputs: { wantsEggs, typed: fecundityLine, sample: optional(fecunditySample), sources },
  compute: ({ typed, sample, sources }, notes): FecundityLine => {
    if (!sample) return typed as FecundityLine;
    if (typed)
      notes.warn(
        "two-fecundity-lines",
        `The fecundity line is fitted to ${sample.file}, so the line that is typed under eggs has no effect. Remove one of the two.`,
      );
    warnOfOtherLengthKind(sample, sources, notes);
    return fitFecundity(sample, notes);
  },
});

function fitFecundity({ file, females }: FecunditySample, notes: Notes): FecundityLine {
  const points = females.map((female) => ({ ...female, x: female.length, y: female.eggs, count: 1 }));
  const line = fitLine(points);
  const sampled = `${file} has ${countOf(points.length, "female")} with both a length and a number of eggs`;
  if (!line)
    throw new AnalysisError(
      `${sampled}${points.length < 3 ? "" : ", all of one length"}. A line and its error need at least three, of different lengths. Add some, or type a line from another study in place of the sample.`,
    );
  const wild = findOutliers(points, OUTLIER_LEVEL);
  if (wild.length > 0)
    notes.warn(
      "outlying-fecundity",
      `${describeRows(wild)}: the eggs are far from those of other females of that length, and still pull on the line. Correct the length or the eggs, or leave the eggs blank if the female had begun to spawn.`,
    );
  if (line.slope.value <= 0)
    throw new AnalysisError(
      `In ${file} the longer females have no more eggs than the shorter: the slope is ${formatFixed(line.slope.value, 2)} eggs per mm. Look for a mistyped value, and check that the two columns were sorted as one.`,
    );
  if (points.length < FEWEST_FOR_A_SOUND_SE)
    notes.warn(
      "small-fecundity-sample",
      `${sampled}. So few give only a rough idea of the line's error, and the interval of the eggs may be too short. Add females from other years if there are any.`,
    );
  const { size: n, meanX: meanLength, squaresOfX: sumOfSquares, meanSquare: mse } = line.fit;
  return { intercept: line.intercept.value, slope: line.slope.value, regression: { n, meanLength, sumOfSquares, mse } };
}

function warnOfOtherLengthKind({ file, lengthKind }: FecunditySample, all: Sources, notes: Notes): void {
  const ofRun = [all.marks, all.examined, all.captures, all.samples]
    .flat(2)
    .filter((source) => !source?.length?.pairs && source?.length?.slope === undefined)
    .flatMap((source) => parseLengthKind(source?.columns?.length?.join(" ") ?? "") ?? []);
  if (lengthKind && ofRun.length > 0 && !ofRun.includes(lengthKind))
    notes.warn(
      "fecundity-of-other-length",
      `The lengths in ${file} are ${lengthKind} lengths, and those of the run are ${ofRun[0]} lengths, so the line gives the wrong number of eggs. Convert the sample's, with an intercept and a slope under data.fecundity.length.`,
    );
}
