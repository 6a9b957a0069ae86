import type { CrewComparison } from "../../../../src/methods/checks/crews.js";

export interface Crews {
  /** There is a comparison for each set of crews that fished enough tides together. */
  readonly teams: readonly CrewComparison[];
  readonly verdict: string;
}
