import { at, columnSums, positionsWhere, rowSums, sumsByBin } from "../../../common/lists.js";
import { formatCount, formatFixed, formatPercent } from "../../../common/numbers.js";
import { joinFirstFew } from "../../../common/words.js";
import { FEWEST_RECAPTURES } from "../chapman.js";
import { ROUNDING, type StratifiedCounts, type StratumNames } from "../counts.js";
import { describeFault, nameStrata } from "./faults.js";
import { probabilityClasses } from "./likelihood.js";
import { darrochMoments } from "./moments.js";
import type { DarrochModel, Fault, LikelihoodFit, RivalMaximum, SizesByStratum, Solution } from "./solution.js";

/** A maximum within this of the best one's deviance is nearly as well supported. */
const CLOSE_DEVIANCE = 4;

/** The other local maxima that the data support nearly as well as the best. */
export function closeRivals(likelihood: LikelihoodFit | null): RivalMaximum[] {
  return likelihood?.otherMaxima.filter(({ deviance }) => deviance - likelihood.deviance <= CLOSE_DEVIANCE) ?? [];
}

export function lacksFit({ likelihood }: Pick<Solution, "likelihood">, alpha: number): boolean {
  return (likelihood?.fit?.p ?? 1) < alpha;
}

/** The likelihood does not bound the probabilities at recovery, but on a square table the closed form shows them. */
function findImpossibleRecovery(counts: StratifiedCounts, { share }: DarrochModel): Fault | undefined {
  if (counts.released.length !== counts.unmarked.length || share.length > 0) return undefined;
  const closed = darrochMoments(counts);
  return !closed.admissible && closed.fault.kind === "impossible" ? closed.fault : undefined;
}

/** Whether a fit by likelihood has a capture probability of 1 or more, in either event. */
export function isAtLimit(counts: StratifiedCounts, model: DarrochModel, likelihood: LikelihoodFit | null): boolean {
  return likelihood !== null && (likelihood.boundary.length > 0 || findImpossibleRecovery(counts, model) !== undefined);
}

/** The release strata that the closed form makes smaller than their own marks. */
export function strataBelowMarks({ released }: StratifiedCounts, { byRelease }: SizesByStratum): number[] {
  return positionsWhere(byRelease?.sizes ?? [], (size, i) => size < at(released, i) * (1 - ROUNDING));
}

interface FitInContext {
  readonly counts: StratifiedCounts;
  readonly names: StratumNames;
  readonly model: DarrochModel;
  readonly likelihood: LikelihoodFit | null;
  readonly strata: SizesByStratum;
  readonly total: Solution["total"];
}

/** The warnings that a reader needs before trusting an admissible fit. */
export function fitWarnings(fitted: FitInContext, alpha: number): string[] {
  const { counts, names, strata, likelihood } = fitted;
  const below = strataBelowMarks(counts, strata).map(
    (i) =>
      `Release stratum ${at(names.release, i)} comes to ${formatFixed(strata.byRelease?.sizes[i] ?? 0, 1)} fish, fewer than its ` +
      `${formatCount(at(counts.released, i))} marks, so it has no estimate of its own. The total stands; pooling it with a neighbour may mend this.`,
  );
  return [
    ...below,
    ...(likelihood ? likelihoodWarnings(fitted, likelihood, alpha) : []),
    ...fewRecaptureWarnings(fitted),
    ...precisionWarnings(fitted),
  ];
}

export const GREATEST_SOUND_CV = 0.5;

function precisionWarnings({ counts, total }: FitInContext): string[] {
  const cv = Math.sqrt(total.variance) / total.value;
  return cv > GREATEST_SOUND_CV && counts.recaptures.flat().length > 1
    ? [`The stratified estimate has an SE of ${formatPercent(cv, 0)} of itself, and so says little.`]
    : [];
}

function likelihoodWarnings(
  { counts, names, model }: FitInContext,
  likelihood: LikelihoodFit,
  alpha: number,
): string[] {
  const { side, boundary, fit, deviance } = likelihood;
  const rivals = closeRivals(likelihood).map(
    (rival) => `${formatFixed(rival.value, 0)} fish (deviance ${formatFixed(rival.deviance, 2)})`,
  );
  const impossible = findImpossibleRecovery(counts, model);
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
  ].filter((warning) => typeof warning === "string");
}

/** Only the strata whose probabilities are estimated need recaptures of their own. */
function fewRecaptureWarnings({ counts, names, model, likelihood }: FitInContext): string[] {
  if (counts.released.length === 1) return [];
  const classOf = probabilityClasses(counts.released.length, model.share);
  const rows = sumsByBin(rowSums(counts.recaptures), classOf, classOf.length);
  const sparse = {
    release: positionsWhere(classOf, (probabilityClass) => at(rows, probabilityClass) < FEWEST_RECAPTURES),
    recovery: positionsWhere(columnSums(counts.recaptures), (fish) => fish < FEWEST_RECAPTURES),
  };
  const sparseNames = nameStrata(likelihood ? { [likelihood.side]: sparse[likelihood.side] } : sparse, names);
  return sparseNames
    ? [
        `There are fewer than ${FEWEST_RECAPTURES} recaptures for ${sparseNames}, so the stratified estimate and its SE are less sure than they look.`,
      ]
    : [];
}
