import { at, positionsWhere, sum, sumOf } from "../../common/lists.js";
import { asShares } from "./classes.js";

/** One year's fish in each class, from the gear and from the reference. */
export interface PairedCatch {
  readonly caught: readonly number[];
  readonly reference: readonly number[];
}

/** Which counts the likelihood takes as random: the reference's alone, or those of both gears. */
export type SelectivityLikelihood = "reference" | "bothGears";

/** A year's log-likelihood, with the derivatives in the log selectivity of each class that counts in it. */
export interface YearTerms {
  readonly value: number;
  readonly classes: readonly {
    readonly position: number;
    readonly score: number;
    readonly information: number;
    /** The variance of the score that the likelihood leaves out. */
    readonly unmodelled: number;
  }[];
}

export function yearTerms(
  likelihood: SelectivityLikelihood,
  pair: PairedCatch,
  logSelectivity: readonly number[],
): YearTerms {
  return (likelihood === "reference" ? referenceTerms : bothGearsTerms)(pair, logSelectivity);
}

/**
 * The reference's catch is multinomial, with chances in proportion to the gear's catch over its selectivity (Hamazaki
 * 2018, equations 3 and 8). A class that the gear did not catch is left out.
 */
function referenceTerms({ caught, reference }: PairedCatch, logSelectivity: readonly number[]): YearTerms {
  const present = positionsWhere(caught, (count) => count > 0);
  const least = Math.min(...present.map((k) => at(logSelectivity, k)));
  const shares = asShares(present.map((k) => at(caught, k) * Math.exp(least - at(logSelectivity, k))));
  const size = sumOf(present, (k) => at(reference, k));
  return {
    value: sumOf(present, (k, index) => at(reference, k) && at(reference, k) * Math.log(at(shares, index))),
    classes: present.map((position, index) => {
      const expected = size * at(shares, index);
      return {
        position,
        score: expected - at(reference, position),
        information: expected,
        unmodelled: expected ** 2 / at(caught, position),
      };
    }),
  };
}

const softplus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
const logistic = (x: number): number => 1 / (1 + Math.exp(-x));

/**
 * Each class's fish are split binomially between the gears, with odds of the selectivity times the year's ratio of
 * effort (Millar and Holst 1997). That ratio is maximised out. Thin and empty classes count like any other.
 */
function bothGearsTerms({ caught, reference }: PairedCatch, logSelectivity: readonly number[]): YearTerms {
  const classes = positionsWhere(caught, (count, k) => count + at(reference, k) > 0).map((position) => ({
    position,
    inGear: at(caught, position),
    size: at(caught, position) + at(reference, position),
    logSelected: at(logSelectivity, position),
  }));
  const termsAt = (logEffort: number) =>
    classes.map(({ position, inGear, size, logSelected }) => {
      const chance = logistic(logEffort + logSelected);
      return { position, score: inGear - size * chance, information: size * chance * (1 - chance), unmodelled: 0 };
    });
  let logEffort =
    Math.log(sum(caught) / sum(reference)) -
    sumOf(classes, ({ size, logSelected }) => size * logSelected) / sumOf(classes, ({ size }) => size);
  let terms = termsAt(logEffort);
  for (let steps = 0; steps < 60; steps++) {
    const step = sumOf(terms, ({ score }) => score) / sumOf(terms, ({ information }) => information);
    if (!(Math.abs(step) > 1e-11)) break;
    logEffort += Math.max(-1, Math.min(1, step));
    terms = termsAt(logEffort);
  }
  return {
    value: sumOf(
      classes,
      ({ inGear, size, logSelected }) => inGear * (logEffort + logSelected) - size * softplus(logEffort + logSelected),
    ),
    classes: terms,
  };
}
