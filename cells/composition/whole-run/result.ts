import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { LengthAtAge } from "../engine/length-at-age.js";
import type { Share } from "../engine/shares.js";
import type { Bases } from "./basis.js";
import type { CompositionPlan } from "./plan.js";

type Sexed = { readonly sex: string };
export type Aged = { readonly age: string; readonly broodYear: number | null };
type Measured = { readonly length: number };

export interface Composition {
  readonly bySex: readonly (Sexed & Share)[];
  readonly byAge: readonly (Aged & Share)[];
  readonly bySexAge: readonly (Sexed & Aged & Share)[];
  readonly byTotalAge: readonly (Aged & Share)[];
  readonly bySexTotalAge: readonly (Sexed & Aged & Share)[];
  /** What the rows of `bySexAge` add up to, with the aged fish of each sex as `n`. */
  readonly bySexAmongAged: readonly (Sexed & Share)[];
  readonly byLength: readonly (Measured & Share)[];
  readonly bySexLength: readonly (Sexed & Measured & Share)[];
  readonly lengthAtAge: readonly LengthAtAge[];
  /** The lengths of every fish that was measured, over all ages. */
  readonly lengthBySex: readonly LengthAtAge[];
  readonly meanLength: KnownEstimate | null;
  /** The fish behind each kind of row. */
  readonly basis: Bases;
  readonly byGroup: readonly GroupComposition[];
  readonly internal: CompositionPlan;
}

export type GroupComposition = { readonly name: string } & Pick<Composition, "bySex" | "byAge" | "bySexAge">;
