import { least } from "d3";
import { at, positionsWhere, sum, sumOf } from "../../common/lists.js";
import type { Test } from "../../stats/estimate.js";
import { likelihoodRatioTest } from "../../stats/likelihood-ratio.js";
import { fitLogit, type LogitFit } from "../../stats/multinomial-logit.js";

/** Marked fish of one sex and length, counted by their fate. The first fate is never to be recaptured. */
export interface FateCounts {
  readonly sex: string;
  readonly length: number;
  readonly counts: readonly number[];
}

const TERMS = {
  intercept: [],
  sex: ["sex"],
  length: ["length"],
  mainEffects: ["length", "sex"],
  full: ["length", "sex", "interaction"],
} as const;

export type ModelName = keyof typeof TERMS;
type Term = "intercept" | (typeof TERMS)["full"][number];

interface ModelComparison {
  readonly simple: ModelName;
  readonly fuller: ModelName;
  /** Minus twice the log-likelihood of each model. */
  readonly deviances: readonly [simple: number, fuller: number];
  readonly test: Test;
}

export interface RecaptureModel {
  readonly steps: readonly ModelComparison[];
  /** The model that the tests choose, or null if the models cannot be fitted. */
  readonly chosen: ModelName | null;
  /** The worst status among the fits that the steps rest on. */
  readonly status: LogitFit["status"];
  /**
   * The chosen model's coefficients, for each fate that any fish had. Sex is 1 for females and −1 for males, and length
   * is in mm.
   */
  readonly coefficients: readonly ({ readonly fate: number } & Partial<Record<Term, number>>)[];
}

/**
 * Tests whether recapture depends on sex, length or their interaction, by the likelihood-ratio tests of Underwood and
 * others (2000): the full model against the intercept; then against the main effects; then those against the better
 * single effect; then that against the intercept. Returns null unless the fish had at least two fates.
 */
export function chooseRecaptureModel(fish: readonly FateCounts[], alpha: number): RecaptureModel | null {
  const fates = positionsWhere(fish[0]?.counts ?? [], (_, k) => fish.some(({ counts }) => at(counts, k) > 0));
  if (fates.length < 2) return null;
  const size = sumOf(fish, ({ counts }) => sum(counts));
  const centre = sumOf(fish, ({ counts, length }) => sum(counts) * length) / size;
  const sd = Math.sqrt(sumOf(fish, ({ counts, length }) => sum(counts) * (length - centre) ** 2) / size) || 1;
  const fits = new Map<ModelName, LogitFit>();
  const fitModel = (name: ModelName): LogitFit => {
    const patterns = () =>
      fish.map(({ sex, length, counts }) => {
        const [female, scaled] = [sex === "F" ? 1 : -1, (length - centre) / sd];
        const values = { sex: female, length: scaled, interaction: female * scaled };
        return { predictors: [1, ...TERMS[name].map((term) => values[term])], counts: fates.map((k) => at(counts, k)) };
      });
    const fit = fits.get(name) ?? fitLogit(patterns());
    fits.set(name, fit);
    return fit;
  };
  const steps: ModelComparison[] = [];
  const isBetter = (fuller: ModelName, simple: ModelName): boolean => {
    const deviances = [fitModel(simple).deviance, fitModel(fuller).deviance] as const;
    const test = likelihoodRatioTest(
      deviances[0] - deviances[1],
      (TERMS[fuller].length - TERMS[simple].length) * (fates.length - 1),
    );
    if (test) steps.push({ simple, fuller, deviances, test });
    return test !== null && test.p < alpha;
  };
  const choose = (): ModelName => {
    if (!isBetter("full", "intercept")) return "intercept";
    if (isBetter("full", "mainEffects")) return "full";
    const single = least(["sex", "length"] as const, (name) => fitModel(name).deviance) ?? "sex";
    if (isBetter("mainEffects", single)) return "mainEffects";
    return isBetter(single, "intercept") ? single : "intercept";
  };

  const chosen = choose();
  const status = (["collinear", "unfinished", "separated"] as const).find((failure) =>
    [...fits.values()].some((fit) => fit.status === failure),
  );
  if (status === "collinear" || status === "unfinished") return { steps: [], chosen: null, status, coefficients: [] };
  const rows = fitModel(chosen).status === "converged" ? fitModel(chosen).coefficients : [];
  return {
    steps,
    chosen,
    status: status ?? "converged",
    coefficients: rows.map((row, k) => ({ fate: at(fates, k + 1), ...unstandardise(row, TERMS[chosen], centre, sd) })),
  };
}

/** Converts coefficients of the standardised length to coefficients of the length in mm. */
function unstandardise(
  row: readonly number[],
  terms: readonly Term[],
  centre: number,
  sd: number,
): Partial<Record<Term, number>> {
  const fitted = (term: Term): number => (terms.includes(term) ? at(row, terms.indexOf(term) + 1) : 0);
  const [length, interaction] = [fitted("length") / sd, fitted("interaction") / sd];
  const all = {
    intercept: at(row, 0) - length * centre,
    length,
    sex: fitted("sex") - interaction * centre,
    interaction,
  };
  return Object.fromEntries((["intercept", ...terms] as const).map((term) => [term, all[term]]));
}
