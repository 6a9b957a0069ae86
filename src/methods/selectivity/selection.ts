import { tidyNumber } from "../../common/numbers.js";
import { hasTotalAge, totalAge } from "../composition/ages.js";
import { type PearsonCurve, pearsonSelectivity, SHAPE_PARAMETERS } from "./pearson-curve.js";

export const TRAITS = ["sex", "age", "length"] as const;
export type Trait = (typeof TRAITS)[number];

/** What is known of a fish. An unknown trait is null. */
export interface Traits {
  readonly sex: string | null;
  readonly age: string | null;
  readonly length: number | null;
}

export interface FishCount extends Traits {
  readonly count: number;
}

/** The fish of which all these traits are known. */
export function withKnownTraits<Fish extends Traits>(traits: readonly Trait[], fish: readonly Fish[]): Fish[] {
  return fish.filter((tally) => traits.every((trait) => tally[trait] !== null));
}

interface AgeLimits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** How fish are sorted into classes. Each trait that is left out is ignored. */
export interface Classification {
  readonly sex?: boolean;
  /** Ages as they were recorded, or total ages with those beyond each limit pooled into it. */
  readonly age?: "recorded" | AgeLimits;
  /** The width of a class, in mm. */
  readonly length?: number;
}

export function traitsIn(classing: Classification): Trait[] {
  return TRAITS.filter((trait) => classing[trait]);
}

/** The lower edge of the class that a length falls in. */
export function lengthClass(length: number | null, bin: number): number {
  return tidyNumber(Math.floor((length ?? Number.NaN) / bin + 1e-9) * bin);
}

/** The class of a fish, which must have every trait that the classing uses. */
export function classify({ sex, age, length }: Classification, fish: Traits): Traits {
  const pooled = ({ min = -Infinity, max = Infinity }: AgeLimits): string | null =>
    hasTotalAge(fish.age ?? "") ? String(Math.min(max, Math.max(min, totalAge(fish.age ?? "")))) : fish.age;
  return {
    sex: sex ? fish.sex : null,
    age: age === undefined ? null : age === "recorded" ? fish.age : pooled(age),
    length: length ? lengthClass(fish.length, length) : null,
  };
}

/** The name of a class, such as "F5", "1.3" or "640". */
export function className({ sex, age, length }: Traits): string {
  return `${sex ?? ""}${age ?? ""}${length ?? ""}`;
}

/** The class of sex and age that `className` gave this name. */
export function parseClassName(name: string): Traits {
  return { sex: /^[FM]/.exec(name)?.[0] ?? null, age: name.replace(/^[FM]/, ""), length: null };
}

/** How readily a gear takes each fish. A class that the reference never caught has an infinite selectivity. */
export type Selection =
  | { readonly classing: Classification; readonly values: Readonly<Record<string, number>> }
  /** With `round`, a length is first taken to the nearest multiple of it. */
  | { readonly curve: PearsonCurve; readonly round?: number | undefined };

export function traitsSelected(selection: Selection): Trait[] {
  return "curve" in selection ? ["length"] : traitsIn(selection.classing);
}

/**
 * The selectivity of a fish. It is undefined for a fish that lacks a trait, and NaN for one whose class has no
 * selectivity.
 */
export function selectivityOf(selection: Selection, fish: Traits): number | undefined {
  if ("curve" in selection) {
    const { curve, round } = selection;
    const { length } = fish;
    return length === null ? undefined : pearsonSelectivity(curve, round ? Math.round(length / round) * round : length);
  }
  if (traitsSelected(selection).some((trait) => fish[trait] === null)) return undefined;
  return selection.values[className(classify(selection.classing, fish))] ?? Number.NaN;
}

/** The parameters of a selection by name: a curve's shape, or each class's selectivity over that of the baseline. */
export function selectionParameters(selection: Selection, baseline = ""): Record<string, number> {
  if ("curve" in selection)
    return Object.fromEntries(SHAPE_PARAMETERS.map((name) => [name, selection.curve[name] ?? 0]));
  const unit = selection.values[baseline] ?? Number.NaN;
  return Object.fromEntries(Object.entries(selection.values).map(([name, value]) => [name, value / unit]));
}
