import { at, columnSums, positionsWhere, rowSums, sumsByBin } from "../../../common/lists.js";
import { formatCount, formatFixed, formatPercent } from "../../../common/numbers.js";
import { joinFirstFew } from "../../../common/words.js";
import { FEWEST_RECAPTURES } from "../chapman.js";
import { ROUNDING, type StratifiedCounts, type StratumNames } from "../counts.js";
import { describeFault, nameStrata } from "./faults.js";
import { probabilityClasses } from "./likelihood.js";
import { darrochMoments } from "./moments.js";
import type { DarrochModel, Fault, Likelihood, Rival, SizesByStratum, Solution } from "./solution.js";

/** A maximum within this of the best one's deviance is nearly as well supported. */
const CLOSE_DEVIANCE = 4;

export function closeRivals(likelihood: Likelihood | null): Rival[] {
  return likelihood?.otherMaxima.filter(({ deviance }) => deviance - likelihood.deviance <= CLOSE_DEVIANCE) ?? [];
}

export function lacksFit({ likelihood }: Pick<Solution, "likelihood">, alpha: number): boolean {
  return (likelihood?.fit?.p ?? 1) < alpha;
}

/** The likelihood does not bound the probabilities at recovery, but on a square table the closed form shows them. */
function impossibleRecovery(counts: StratifiedCounts, { share }: DarrochModel): Fault | undefined {
  const closed = counts.released.length === counts.unmarked.length && share.length === 0 && darrochMoments(counts);
  return closed && !closed.admissible && closed.fault.kind === "impossible" ? closed.fault : undefined;
}

/** Whether a fit by likelihood has a probability at 1, or beyond it. */
export function isAtLimit(counts: StratifiedCounts, model: DarrochModel, likelihood: Likelihood | null): boolean {
  return likelihood !== null && (likelihood.boundary.length > 0 || impossibleRecovery(counts, model) !== undefined);
}

/** The release strata that the closed form makes smaller than their own marks. */
export function belowTheirMarks({ released }: StratifiedCounts, { byRelease }: SizesByStratum): number[] {
  return positionsWhere(byRelease?.sizes ?? [], (size, i) => size < at(released, i) * (1 - ROUNDING));
}

export interface Fitted {
  readonly counts: StratifiedCounts;
  readonly names: StratumNames;
  readonly model: DarrochModel;
  readonly likelihood: Likelihood | null;
  readonly strata: SizesByStratum;
  readonly total: Solution["total"];
}

/** What a reader should know before trusting a fit that is admissible. */
export function fitWarnings(fitted: Fitted, alpha: number): string[] {
  const { counts, names, strata, likelihood } = fitted;
  const below = belowTheirMarks(counts, strata).map(
    (i) =>
      `Release stratum ${at(names.release, i)} comes to ${formatFixed(strata.byRelease?.sizes[i] ?? 0, 1)} fish, fewer than its ` +
      `${formatCount(at(counts.released, i))} marks, so it has no estimate of its own. The total stands; pooling it with a neighbour may mend this.`,
  );
  return [
    ...below,
    ...(likelihood ? doubtsOfLikelihood(fitted, likelihood, alpha) : []),
    ...fewRecaptures(fitted),
    ...imprecision(fitted),
  ];
}

export const GREATEST_SOUND_CV = 0.5;

function imprecision({ counts, total }: Fitted): string[] {
  const cv = Math.sqrt(total.variance) / total.value;
  return cv > GREATEST_SOUND_CV && counts.recaptures.flat().length > 1
    ? [`The stratified estimate has an SE of ${formatPercent(cv, 0)} of itself, and so says little.`]
    : [];
}

function doubtsOfLikelihood({ counts, names, model }: Fitted, likelihood: Likelihood, alpha: number): string[] {
  const { side, boundary, fit, deviance } = likelihood;
  const rivals = closeRivals(likelihood).map(
    (rival) => `${formatFixed(rival.value, 0)} fish (deviance ${formatFixed(rival.deviance, 2)})`,
  );
  const impossible = impossibleRecovery(counts, model);
  return [
    rivals.length > 0 &&
      `The likelihood has rival maxima: the best has a deviance of ${formatFixed(deviance, 2)}, but the data support ${joinFirstFew(rivals)} nearly as well. The SE does not allow for that.`,
    fit &&
      lacksFit({ likelihood }, alpha) &&
      `The model fits poorly (χ² = ${formatFixed(fit.statistic, 2)}, ${fit.df} df, rejected at α = ${alpha}), so the estimate may be biased and its SE too small.`,
    boundary.length > 0 &&
      `The fit is on the boundary: it has every fish ${side === "release" ? "marked" : "examined"} in ${nameStrata({ [side]: boundary }, names)}. The SE takes that as certain. Pooling may mend this.`,
    impossible &&
      `The closed form refuses this table, so treat the estimate with care. ${describeFault(impossible, names)}`,
    side === "recovery" &&
      model.share.length > 0 &&
      "share has no effect, since it leaves more marking probabilities than there are recovery strata. Share more, or remove it.",
  ].filter((doubt) => typeof doubt === "string");
}

/** Only the strata whose probabilities are estimated need recaptures of their own. */
function fewRecaptures({ counts, names, model, likelihood }: Fitted): string[] {
  if (counts.released.length === 1) return [];
  const classOf = probabilityClasses(counts.released.length, model.share);
  const rows = sumsByBin(rowSums(counts.recaptures), classOf, classOf.length);
  const thin = {
    release: positionsWhere(classOf, (own) => at(rows, own) < FEWEST_RECAPTURES),
    recovery: positionsWhere(columnSums(counts.recaptures), (fish) => fish < FEWEST_RECAPTURES),
  };
  const few = nameStrata(likelihood ? { [likelihood.side]: thin[likelihood.side] } : thin, names);
  return few
    ? [
        `There are fewer than ${FEWEST_RECAPTURES} recaptures for ${few}, so the stratified estimate and its SE are less sure than they look.`,
      ]
    : [];
}
