import { sizeOfRun } from "../../../src/methods/composition/stratified-sample.js";
import type { SampledFish } from "../../composition/engine/sample.js";
import type { Share } from "../../composition/engine/shares.js";
import { runEstimate } from "../../run/adopted.js";
import { parentOf } from "./paths.js";
import {
  type DescribedSample,
  describeSamplingError,
  expansionSymbols,
  sizeInputs,
  tally,
  writeExpansion,
} from "./samples.js";
import type { Subject } from "./subject.js";
import { ofProduct, ofProportion, ratio, tex, withNumbers } from "./tex.js";
import { LOG_NORMAL, WILSON, type Working } from "./working.js";

export type Row = Share & { readonly sex?: string; readonly age?: string; readonly length?: number };

/** A row of a table of classes, with the sample behind it. */
export interface SampledRow extends DescribedSample {
  readonly row: Row;
  /** The path of the total that the row is a part of. */
  readonly whole: string;
  /** For a sample of one sex alone, the path of that sex's row. */
  readonly onlySex?: string | undefined;
  /** Gives 1 for a fish of the row's class, and otherwise 0. */
  inClass(fish: SampledFish): number;
}

function isSimple({ isStratified, isWeighted, sample }: DescribedSample): boolean {
  return !isStratified && !isWeighted && !sample.key && !sample.reweighting && sample.strata[0]?.unsampledShare === 1;
}

function describeSymbols({ isWeighted, isStratified }: DescribedSample): string {
  return `${isStratified ? "In stratum h," : "Here"} x of the n fish sampled are of this class${isWeighted ? ", each counted by its weight" : ""}.`;
}

function writeStratifiedShare({ sample, inClass }: SampledRow): string {
  return withNumbers`\frac{1}{${sizeOfRun(sample)}} \times \bigl(${writeExpansion(sample, inClass)}\bigr)`;
}

export function explainProportion(subject: Subject, found: SampledRow): Working {
  const { sample, method, row, inClass, isWeighted } = found;
  const errors = { error: describeSamplingError(found), interval: WILSON };
  if (found.isStratified)
    return {
      method: `${method} ${describeSymbols(found)}`,
      formula: {
        symbol: tex`\hat p`,
        symbols: tex`\frac{1}{\hat N} ${expansionSymbols(sample, "x")}`,
        numbers: writeStratifiedShare(found),
      },
      inputs: row.abundance ? [subject.input(found.whole, tex`\hat N`), ...sizeInputs(subject, sample, inClass)] : [],
      ...errors,
    };
  const [x, n] = [tally(sample, 0, inClass), tally(sample, 0, () => 1)];
  return {
    method,
    formula: ratio(tex`\hat p`, ["x", "n"], x, n),
    inputs: [
      {
        symbol: "x",
        name: isWeighted ? "The weights of the sampled fish of this class" : "Sampled fish of this class",
        value: x,
      },
      { symbol: "n", name: isWeighted ? "The weights of all the sampled fish" : "All the sampled fish", value: n },
    ],
    ...errors,
    ...(isSimple(found) && { error: undefined, variance: ofProportion(row.proportion.value, n) }),
  };
}

export function explainNumber(subject: Subject, found: SampledRow): Working {
  const { sample, method, row, inClass, whole } = found;
  const run = whole === "abundance.total" ? subject.read(runEstimate) : undefined;
  const isSkewed = subject.path.startsWith("composition.") && subject.read(runEstimate)?.isSkewInherited;
  const isWhole = Math.abs(row.proportion.value - 1) < 1e-9 || sample.groups.length > 1;
  const interval = isSkewed
    ? "The interval keeps the skew of the run's, and is widened by the sample's error."
    : isWhole || subject.path.startsWith("period")
      ? undefined
      : LOG_NORMAL;
  if (found.isStratified)
    return {
      method: `${method} ${describeSymbols(found)}`,
      formula: {
        symbol: tex`\hat N_c`,
        symbols: expansionSymbols(sample, "x"),
        numbers: writeExpansion(sample, inClass),
      },
      inputs: sizeInputs(subject, sample, inClass),
      error: describeSamplingError(found),
      interval,
    };
  return {
    method: `The total is multiplied by this class's share of it. ${method}`,
    formula: {
      symbol: tex`\hat N_c`,
      symbols: tex`\hat N \hat p = \hat N \frac{x}{n}`,
      numbers: writeExpansion(sample, inClass),
    },
    inputs: [subject.input(whole, tex`\hat N`), subject.input(`${parentOf(subject.path)}.proportion`, tex`\hat p`)],
    error: isSimple(found)
      ? "The SE is that of a product of independent estimates (Goodman 1960)."
      : `${describeSamplingError(found)} It includes any error of the total.`,
    variance:
      run && isSimple(found) && run.groups.length === 0 ? ofProduct(["N", "p"], run.total, row.proportion) : undefined,
    interval,
  };
}

/** A sample of one sex divides only that sex's share, or number of fish, which is the result at `ofSex`. */
export function explainWithinSex(subject: Subject, found: SampledRow, ofSex: string): Working | undefined {
  const { sample, method, inClass, isStratified } = found;
  const whole = subject.input(ofSex, tex`\hat Y`);
  if (!whole) return undefined;
  const share = isStratified
    ? { symbols: tex`\frac{1}{\hat N} ${expansionSymbols(sample, "x")}`, numbers: writeStratifiedShare(found) }
    : ratio(
        "",
        ["x", "n"],
        tally(sample, 0, inClass),
        tally(sample, 0, () => 1),
      );
  return {
    method: `${method} They are all of one sex, so they divide only that sex's part of the run. ${describeSymbols(found)}`,
    formula: {
      symbol: tex`\hat Y_c`,
      symbols: tex`\hat Y ${share.symbols}`,
      numbers: withNumbers`${whole.value} \times ${share.numbers ?? ""}`,
    },
    inputs: [whole],
    error: "The SE is that of a product of independent estimates (Goodman 1960).",
  };
}
