import type { Test } from "../../../../src/index.js";
import type { Change } from "../../../composition/by-period/changes.js";

export interface Between {
  readonly gears: readonly [string, string];
  readonly days: string;
}

export interface GearComparison {
  readonly classes: readonly (Between & Pick<Change, "trait" | "sex" | "test" | "sparse">)[];
  readonly lengths: readonly (Between & {
    readonly sex: string | null;
    readonly age: string | null;
    readonly n: readonly number[];
    readonly means: readonly number[];
    readonly test: Test;
  })[];
  readonly verdict: string;
}
