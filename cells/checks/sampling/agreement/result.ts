import type { AgreementMeasures } from "../../../../src/methods/checks/agreement.js";

export interface TraitAgreement extends AgreementMeasures {
  readonly trait: string;
  /** The classes name both the rows and the columns of the table. */
  readonly classes: readonly string[];
}

export interface Agreement {
  readonly traits: readonly TraitAgreement[];
  readonly verdict: string;
}
