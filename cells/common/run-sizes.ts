import { at } from "../../src/common/lists.js";

/** The numbers of fish in a run's estimate, without their errors. A draw replaces these. */
export interface RunSizes extends PartSizes {
  readonly groups: readonly PartSizes[];
}

export interface PartSizes {
  readonly total: number;
  readonly divisions: Readonly<Record<string, readonly number[] | undefined>>;
}

/** Where some sizes stand in a run's estimate. A null group is the whole run, and a null division is its total. */
export interface SizeOrigin {
  readonly group: number | null;
  readonly division: string | null;
}

export function sizesAt(run: RunSizes, { group, division }: SizeOrigin): readonly number[] {
  const part = group === null ? run : at(run.groups, group);
  const sizes = division === null ? [part.total] : part.divisions[division];
  if (!sizes) throw new RangeError(`the run has no sizes by ${division}`);
  return sizes;
}
