import type { RoleName, StudyData } from "../../../src/tally/role.js";
import type { Account } from "./account.js";

export interface Data extends Account {
  readonly tables: readonly {
    readonly role: RoleName;
    readonly file: string;
    readonly columns: readonly string[];
    /** The fish in the table, and those that `include` leaves. */
    readonly found: number;
    readonly fish: number;
  }[];
  readonly internal: StudyData;
}
