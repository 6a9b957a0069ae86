import type { SampleName } from "../../../src/tally/fish-set.js";
import type { Change } from "../engine/changes.js";
import type { ClassTable } from "../engine/class-table.js";
import type { LengthAtAge } from "../engine/length-at-age.js";
import type { PeriodPlan } from "./plan.js";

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
  readonly internal: Pick<PeriodPlan, "sharing" | "predictedDays">;
}
