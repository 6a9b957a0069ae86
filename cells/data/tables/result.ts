import type { FishSetName, StudyData, UnagedFish } from "../../../src/tally/fish-set.js";
import type { Account } from "./account.js";

export interface Data extends Account {
  readonly tables: readonly {
    readonly role: FishSetName;
    readonly file: string;
    readonly columns: readonly string[];
    /** The number of fish in the table. */
    readonly found: number;
    /** The number of fish that `include` keeps. */
    readonly fish: number;
  }[];
  /** Which fish the results are of, to complete "fish …", or null if they are of all. */
  readonly scope: string | null;
  /** The word "fish" with that scope, for a sentence to quote. */
  readonly population: string;
  readonly unaged: UnagedFish | null;
  readonly internal: StudyData;
}
