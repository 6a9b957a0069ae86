import type { Notes } from "../../../../src/common/notes.js";
import { formatPercent } from "../../../../src/common/numbers.js";
import { fitDarroch } from "../../../../src/methods/two-events/darroch/fit.js";
import { type Mixture, mixDarroch } from "../../../../src/methods/two-events/darroch/mixture.js";
import type { DarrochFit, DarrochModel, Solution } from "../../../../src/methods/two-events/darroch/solution.js";
import type { Tabulation } from "../../../../src/methods/two-events/stratified-recaptures.js";
import type { DarrochSettings } from "./assumption.js";

export interface DarrochSolution {
  readonly fit: DarrochFit;
  /**
   * The mixture is null unless recaptures of unknown release are mixed. `shared` is the fit with them shared out
   * instead.
   */
  readonly mixture: (Mixture & { readonly shared: Solution }) | null;
}

/** Fits the model, and treats recaptures of unknown release as the notebook asks. */
export function solveDarroch(
  table: Tabulation,
  model: DarrochModel,
  settings: DarrochSettings,
  seed: number,
): DarrochSolution {
  return mixIfAsked(fitDarroch(table, model), table, model, settings, seed);
}

/** Mixes a fit of the shared-out table, if the notebook says so and there is a whole fish to assign. */
export function mixIfAsked(
  fit: DarrochFit,
  table: Tabulation,
  model: DarrochModel,
  { unknownRelease }: DarrochSettings,
  seed: number,
): DarrochSolution {
  if (unknownRelease === "share" || !fit.admissible || table.uncertain.length === 0) return { fit, mixture: null };
  const mixture = mixDarroch(table, fit.solution, model, seed);
  if (mixture.fish === 0) return { fit, mixture: null };
  return { fit: mixture.fit, mixture: { ...mixture, shared: fit.solution } };
}

export function noteMixture({ fit, mixture }: DarrochSolution, notes: Notes): void {
  if (fit.admissible && mixture && mixture.failed > 0) {
    notes.warn(
      "unsolved-assignments",
      `Assignments that carry ${formatPercent(mixture.failed)} of the weight have no estimate. They are left out of the mixture, which may bias it. Pool strata, or share these recaptures out.`,
    );
  }
}
