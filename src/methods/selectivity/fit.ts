import { group } from "d3";
import { sumOf } from "../../common/lists.js";
import { type ClassFit, fitClasses } from "./class-fit.js";
import { type Classes, meanFishLength, sortIntoClasses } from "./classes.js";
import { type CurveFit, type CurvePlan, fitPearsonCurve } from "./curve-fit.js";
import {
  type Classification,
  className,
  type FishCount,
  type Selection,
  selectivityOf,
  type Traits,
} from "./selection.js";
import { type PairedCatch, type SelectivityLikelihood, yearTerms } from "./year-likelihood.js";

export const METHODS = ["ageSex", "length", "age"] as const;
export type Method = (typeof METHODS)[number];

/** What is fitted: a selectivity for each class, or a curve through classes of length. */
export type SelectivityModel = { readonly classing: Classification; readonly likelihood: SelectivityLikelihood } & (
  | { readonly method: "ageSex" | "age" }
  | { readonly method: "length"; readonly plan: CurvePlan }
);

/** A year in which both gears fished. `year` is null where the tables give no years. */
export interface PairedYear {
  readonly year: number | null;
  readonly caught: readonly FishCount[];
  readonly reference: readonly FishCount[];
}

export interface SelectivityFit {
  readonly selection: Selection;
  readonly detail: ClassFit | CurveFit;
}

interface Fitter {
  readonly classes: Classes;
  /** A fish to stand for each class. */
  readonly typical: readonly Traits[];
  /** Counts each year's fish by class. `countOf` replaces the count of each tally. */
  pairs(countOf?: (tally: FishCount) => number): PairedCatch[];
  /** Fits the model. The search starts from `previous`, an earlier answer, if there is one. */
  fit(pairs: readonly PairedCatch[], previous?: Selection): SelectivityFit;
}

/** Prepares the years once, for any number of fits to them, to some of them, or to resamples of them. */
export function createFitter(model: SelectivityModel, years: readonly PairedYear[]): Fitter {
  const fish = years.flatMap(({ caught, reference }) => [...caught, ...reference]);
  const classes = sortIntoClasses(model.classing, fish);
  const names = classes.list.map(className);
  const members = group(fish, classes.positionOf);
  // A class stands at the mean of its fish, so lengths that were already grouped are not moved.
  const lengths = names.map((_, position) => meanFishLength(members.get(position) ?? []));
  return {
    classes,
    typical: classes.list.map((traits, k) =>
      model.method === "length" ? { ...traits, length: lengths[k] ?? null } : traits,
    ),
    pairs: (countOf) =>
      years.map(({ caught, reference }) => ({
        caught: classes.count(caught, countOf),
        reference: classes.count(reference, countOf),
      })),
    fit(pairs, previous) {
      if (model.method === "length") {
        const detail = fitPearsonCurve(
          pairs,
          lengths,
          model.plan,
          model.likelihood,
          previous && "curve" in previous ? previous.curve : undefined,
        );
        return { selection: { curve: detail.curve }, detail };
      }
      const earlier =
        previous && "values" in previous ? names.map((name) => previous.values[name] ?? Number.NaN) : undefined;
      const detail = fitClasses(pairs, model.method === "ageSex" ? model.likelihood : "absolute", earlier);
      const values = Object.fromEntries(names.map((name, k) => [name, detail.selectivities[k] ?? Number.NaN]));
      return { selection: { classing: model.classing, values }, detail };
    },
  };
}

/** Twice the log-likelihood that is lost, over both gears' counts, in going from one selection to another. */
export function devianceBetween(
  pairs: readonly PairedCatch[],
  typical: readonly Traits[],
  from: Selection,
  to: Selection,
): number {
  const [before = [], after = []] = [from, to].map((selection) =>
    typical.map((fish) => Math.log(selectivityOf(selection, fish) ?? 0)),
  );
  const counted = (counts: readonly number[]): number[] =>
    counts.map((count, k) => (Number.isFinite(before[k]) ? count : 0));
  return sumOf(pairs, ({ caught, reference }) => {
    const pair = { caught: counted(caught), reference: counted(reference) };
    return 2 * (yearTerms("bothGears", pair, before).value - yearTerms("bothGears", pair, after).value);
  });
}
