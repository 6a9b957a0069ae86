import { greatest } from "d3";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, positionsWhere, sumOf, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatPercent } from "../../../src/common/numbers.js";
import { capitalize, countOf, joinFirstFew, suggest } from "../../../src/common/words.js";
import { freeParameters } from "../../../src/methods/selectivity/curve-fit.js";
import {
  createFitter,
  type Method,
  type SelectivityFit,
  type SelectivityModel,
} from "../../../src/methods/selectivity/fit.js";
import { type Classification, className, type Trait, type Traits } from "../../../src/methods/selectivity/selection.js";
import type { PairedCatch } from "../../../src/methods/selectivity/year-likelihood.js";
import { classWords, SYMBOLS } from "../../common/names.js";
import type { Catches } from "./catches.js";
import type { FitKeys } from "./fit-keys.js";
import { type Pairing, pairGears } from "./pairing.js";
import { poolingAdvice } from "./pooling-advice.js";

/** A fit that converged, with the catches and classes that it was made from. */
export interface Calibration extends Pairing, SelectivityFit {
  readonly model: SelectivityModel;
  readonly classes: readonly Traits[];
  readonly typical: readonly Traits[];
  readonly pairs: readonly PairedCatch[];
  /** The name of the class whose selectivity is 1. */
  readonly baseline: string | undefined;
}

const TRAITS_BY_METHOD: Record<Method, readonly Trait[]> = { ageSex: ["sex", "age"], age: ["age"], length: ["length"] };

/** The method that the keys name or imply, or undefined if nothing is to be fitted. */
export function chooseMethod({ method, reference, pearson }: FitKeys): Method | undefined {
  if (method === "ageSex" || method === "age") return method;
  if (pearson) return reference !== undefined || freeParameters(pearson).length > 0 ? "length" : undefined;
  return method === "length" ? method : reference === undefined ? undefined : "ageSex";
}

/** Fits one method, or throws an error that says what to pool or fix. `parent` is the notebook path of the keys. */
export function calibrate(catches: Catches, keys: FitKeys, method: Method, parent: string, notes: Notes): Calibration {
  const pairing = pairGears(catches, keys, TRAITS_BY_METHOD[method], parent, notes);
  if (method !== "age" && pairing.reported.length > 0)
    throw new AnalysisError(
      `A likelihood needs numbers of fish, and data.proportions has only their shares. Put counts under data.samples, or set ${parent}.method: age.`,
    );
  const model = buildModel(method, keys, pairing, parent);
  const fitter = createFitter(model, pairing.years);
  const table = { ...pairing, model, classes: fitter.classes.list, typical: fitter.typical, pairs: fitter.pairs() };
  if (model.method === "length") checkLengths(table, freeParameters(model.plan).length, parent, notes);
  else checkClasses(table, parent, notes);

  const fit = fitter.fit(table.pairs);
  const { unsettled } = fit.detail;
  if (typeof unsettled === "string")
    throw new AnalysisError(
      `The fit by length does not converge: these catches do not settle ${SYMBOLS[unsettled]}. Give ${parent}.pearson.${unsettled} a number in place of fit, or fix another parameter, or add years.`,
    );
  if (unsettled !== undefined)
    throw new AnalysisError(
      `The fit does not converge: these catches do not settle the selectivity of ${classWords(at(table.classes, unsettled))}. ${advisePooling(at(table.classes, unsettled), table, parent)}`,
    );
  if ("curve" in fit.detail) return { ...table, ...fit, baseline: undefined };

  const { selectivities } = fit.detail;
  const weightless = table.classes.filter((_, k) => at(selectivities, k) === Infinity);
  if (weightless.length > 0)
    notes.warn(
      "no-selectivity",
      `${capitalize(joinFirstFew(weightless.map(classWords)))} have no selectivity, and count for nothing in a corrected composition: ` +
        `the reference caught too few of them, or none. ${advisePooling(at(weightless, 0), table, parent)}`,
    );
  return { ...table, ...fit, baseline: chooseBaseline(keys.baseline, table.classes, selectivities, parent) };
}

/** The catches, sorted into classes and ready to fit. */
type ClassTable = Omit<Calibration, keyof SelectivityFit | "baseline">;

function advisePooling(fish: Traits, table: ClassTable, parent: string): string {
  const matched = table.classes.filter((other, k) => other !== fish && isCaughtByBoth(table, k));
  return poolingAdvice(parent, fish, matched);
}

/** Classes are of total age, unless the ages are all of one notation and nothing in the keys speaks of totals. */
export function ageClassing({ ages, baseline }: FitKeys, { years }: Pairing): NonNullable<Classification["age"]> {
  const isEuropean = (fish: readonly Traits[]): boolean => fish.every(({ age }) => age?.includes(".") ?? true);
  const areAllEuropean = years.every(({ caught, reference }) => isEuropean(caught) && isEuropean(reference));
  return ages ?? (areAllEuropean && (baseline ?? ".").includes(".") ? "recorded" : {});
}

function buildModel(method: Method, keys: FitKeys, pairing: Pairing, parent: string): SelectivityModel {
  const { likelihood } = keys;
  if (method !== "length")
    return { method, likelihood, classing: { sex: method === "ageSex", age: ageClassing(keys, pairing) } };
  if (keys.pearson) return { method, likelihood, classing: { length: keys.bin }, plan: keys.pearson };
  throw new AnalysisError(
    `A fit by length needs a curve. For a fish wheel, try ${parent}.pearson: {mesh: 133.35, tau: 0.001, sigma: fit, theta: fit, lambda: fit}.`,
  );
}

/** Each class that the reference caught in a year when the gear did not. */
function missedClasses({
  classes,
  pairs,
  years,
}: ClassTable): { position: number; fish: Traits; year: number | null }[] {
  return pairs.flatMap(({ caught, reference }, y) =>
    positionsWhere(reference, (count, k) => count > 0 && at(caught, k) === 0).map((position) => ({
      position,
      fish: at(classes, position),
      year: at(years, y).year,
    })),
  );
}

/** Whether both gears caught the class in some one year. */
function isCaughtByBoth({ pairs }: ClassTable, position: number): boolean {
  return pairs.some(({ caught, reference }) => at(caught, position) > 0 && at(reference, position) > 0);
}

function describeMisses(missed: ReturnType<typeof missedClasses>): string {
  return joinFirstFew(missed.map(({ fish, year }) => `${classWords(fish)}${year === null ? "" : ` in ${year}`}`));
}

function checkClasses(table: ClassTable, parent: string, notes: Notes): void {
  const missed = missedClasses(table);
  const neverMatched = missed.filter(({ position }) => !isCaughtByBoth(table, position));
  if (neverMatched.length > 0)
    throw new AnalysisError(
      `The reference caught ${describeMisses(neverMatched)}, and the gear never caught that class in the same year. ` +
        `Its selectivity would be zero, and no weight can restore fish that were not caught. ${advisePooling(at(neverMatched, 0).fish, table, parent)}`,
    );
  if (table.classes.filter((_, k) => isCaughtByBoth(table, k)).length < 2)
    throw new AnalysisError(
      `The two gears have only one class in common, so there is nothing to fit. Widen ${parent}.ages, or add years.`,
    );
  if (missed.length > 0 && table.model.method === "ageSex" && table.model.likelihood === "reference")
    notes.warn(
      "uncaught-classes",
      `The gear caught no ${describeMisses(missed)}, though the reference did. Those fish are left out of the fit. ${advisePooling(at(missed, 0).fish, table, parent)}`,
    );
}

// A length class is thin if the gear caught fewer fish than this in a year.
const FEWEST_CAUGHT = 3;
// The curve is biased if more than this share of the reference's fish is in thin classes.
const MOST_IN_THIN_CLASSES = 0.05;

function checkLengths(table: ClassTable, parameters: number, parent: string, notes: Notes): void {
  const matched = table.classes.filter((_, k) => isCaughtByBoth(table, k)).length;
  if (matched <= parameters)
    throw new AnalysisError(
      `The two gears have ${countOf(matched, "length class", "length classes")} in common, too few to fit ${countOf(parameters, "parameter")}. ` +
        `Check that both gears' lengths are in the same unit; then change ${parent}.bin, or fix a parameter.`,
    );
  if (parameters === 0 || table.model.likelihood === "bothGears") return;
  const referenceFishWhere = (holds: (caught: number) => boolean): number =>
    sumOf(table.pairs, ({ caught, reference }) => sumOf(reference, (count, k) => (holds(at(caught, k)) ? count : 0)));
  const all = referenceFishWhere(() => true);
  const thin = referenceFishWhere((caught) => caught < FEWEST_CAUGHT);
  const lost = referenceFishWhere((caught) => caught === 0);
  if (thin > MOST_IN_THIN_CLASSES * all)
    notes.warn(
      "thin-length-classes",
      `${formatPercent(thin / all)} of the reference's fish are in length classes of which the gear caught fewer than ${FEWEST_CAUGHT} that year. ` +
        `That biases this likelihood's curve. Widen ${parent}.bin, or set ${parent}.likelihood: bothGears.`,
    );
  if (lost > 0)
    notes.info(
      `The fit by length leaves out ${formatCount(lost)} of the reference's ${formatCount(all)} fish, in classes that the gear did not catch that year: ${describeMisses(missedClasses(table))}.`,
    );
}

/** The class that the notebook names or, by default, the class that is caught most readily. */
function chooseBaseline(
  asked: string | undefined,
  classes: readonly Traits[],
  selectivities: readonly number[],
  parent: string,
): string {
  const fitted = positionsWhere(selectivities, Number.isFinite);
  const names = unique(fitted.map((k) => className(at(classes, k))));
  if (asked === undefined) return className(at(classes, greatest(fitted, (k) => at(selectivities, k)) ?? 0));
  // One baseline serves both methods, though classes by age have no sex.
  const match = [asked, asked.replace(/^[FM]/, "")].find((name) => names.includes(name));
  if (match) return match;
  throw new AnalysisError(`${parent}.baseline: ${asked} is not among the classes fitted. ${suggest(asked, names)}`);
}
