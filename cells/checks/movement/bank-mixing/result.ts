import type { BankTables } from "../../../../src/methods/checks/bank-mixing.js";
import type { LayeredTests } from "../../../../src/stats/log-linear.js";

export interface BankMixing extends BankTables, Omit<LayeredTests, "sparse" | "converged"> {
  readonly verdict: string;
}
