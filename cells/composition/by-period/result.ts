import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { SampleName } from "../../../src/tally/role.js";
import type { LengthAtAge } from "../whole-run/length-at-age.js";
import type { SampledFish } from "../whole-run/sample.js";
import type { Change } from "./changes.js";
import type { ClassTable } from "./class-table.js";

export interface PeriodClasses extends ClassTable {
  readonly name: string;
  readonly n: number;
  readonly lengthAtAge: readonly LengthAtAge[];
}

export interface PeriodComposition {
  readonly from: SampleName;
  readonly each: readonly PeriodClasses[];
  readonly season: PeriodClasses;
  readonly changes: readonly Change[];
  /** The sample of each stretch of the season. */
  readonly internal: { readonly strata: readonly (readonly SampledFish[])[]; readonly traits: readonly Trait[] };
}
