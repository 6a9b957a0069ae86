import { mean } from "d3";
import { at, unique } from "../../../src/common/lists.js";
import { asShares, classesOf, correctedShares } from "../../../src/methods/selectivity/classes.js";
import {
  type Classing,
  knowing,
  type Selection,
  selectivityOf,
  type Traits,
  traitsIn,
  traitsSelected,
} from "../../../src/methods/selectivity/selection.js";
import { type Catch, takenIn } from "./catches.js";

/** The catches to set side by side. */
export interface Sides {
  readonly gear: readonly Catch[];
  readonly reference: readonly Catch[];
  readonly years: readonly { readonly year: number | null }[];
}

export interface ContrastYear {
  readonly year: number | null;
  readonly caught: readonly number[];
  readonly reference: readonly number[] | null;
  /** Null if the selection lacks a class of that year's fish. */
  correctedBy(selection: Selection): number[] | null;
}

export interface Contrast {
  readonly classes: readonly Traits[];
  readonly years: readonly ContrastYear[];
}

/** The shares of each class, in the years whose tables give both those classes and what the selection turns on. */
export function contrast({ gear, reference, years }: Sides, classing: Classing, selection?: Selection): Contrast {
  const traits = traitsIn(classing);
  const needed = unique([...traits, ...(selection ? traitsSelected(selection) : [])]);
  const taken = years.flatMap(({ year }) => {
    const [own, other] = [takenIn(gear, year, needed), takenIn(reference, year, traits)];
    return own && (other || reference.length === 0)
      ? [{ year, own: knowing(traits, own.fish), other: other?.fish }]
      : [];
  });
  const classes = classesOf(
    classing,
    taken.flatMap(({ own, other = [] }) => [...own, ...other]),
  );
  return {
    classes: classes.list,
    years: taken.map(({ year, own, other }) => ({
      year,
      caught: asShares(classes.count(own)),
      reference: other ? asShares(classes.count(other)) : null,
      correctedBy(chosen) {
        const fish = own.map((one) => ({
          position: classes.positionOf(one),
          count: one.count,
          selectivity: selectivityOf(chosen, one),
        }));
        const shares = correctedShares(fish, classes.list.length);
        return shares.every(Number.isFinite) ? shares : null;
      },
    })),
  };
}

export interface Shares {
  readonly caught: number;
  readonly corrected: number | null;
  readonly reference: number | null;
}

/** Each class's mean share over the years. Empty if no table lets the selection be applied to such classes. */
export function averageShares(sides: Sides, classing: Classing, selection: Selection): (Traits & Shares)[] {
  const { classes, years } = contrast(sides, classing, selection);
  const corrected = years.map((year) => year.correctedBy(selection));
  const average = (lists: readonly (readonly number[] | null)[], k: number): number | null =>
    lists.includes(null) ? null : (mean(lists, (list) => at(list ?? [], k)) ?? null);
  return classes.map((fish, k) => ({
    ...fish,
    caught:
      average(
        years.map(({ caught }) => caught),
        k,
      ) ?? 0,
    corrected: average(corrected, k),
    reference: average(
      years.map(({ reference }) => reference),
      k,
    ),
  }));
}
