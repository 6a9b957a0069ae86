import type { Notes } from "../../../../src/common/notes.js";
import { formatPercent } from "../../../../src/common/numbers.js";
import { fitDarroch } from "../../../../src/methods/two-events/darroch/fit.js";
import { type Mixture, mixDarroch } from "../../../../src/methods/two-events/darroch/mixture.js";
import type { DarrochFit, DarrochModel, Solution } from "../../../../src/methods/two-events/darroch/solution.js";
import type { Tabulation } from "../../../../src/methods/two-events/listing.js";
import type { DarrochSettings } from "./assumption.js";

export interface Solved {
  readonly judgement: DarrochFit;
  /** With the fit of the table in which those recaptures are shared out. Null unless they are mixed. */
  readonly mixture: (Mixture & { readonly shared: Solution }) | null;
}

/** The fit that the notebook asks for. */
export function solve(table: Tabulation, model: DarrochModel, settings: DarrochSettings, seed: number): Solved {
  return mixIfAsked(fitDarroch(table, model), table, model, settings, seed);
}

/** Mixes a fit of the shared-out table, if the notebook says so and there is a whole fish to assign. */
export function mixIfAsked(
  judgement: DarrochFit,
  table: Tabulation,
  model: DarrochModel,
  { unknownRelease }: DarrochSettings,
  seed: number,
): Solved {
  if (unknownRelease === "share" || !judgement.admissible || table.uncertain.length === 0)
    return { judgement, mixture: null };
  const mixture = mixDarroch(table, judgement.solution, model, seed);
  if (mixture.fish === 0) return { judgement, mixture: null };
  return { judgement: mixture.judgement, mixture: { ...mixture, shared: judgement.solution } };
}

export function noteMixture({ judgement, mixture }: Solved, notes: Notes): void {
  if (judgement.admissible && mixture && mixture.failed > 0) {
    notes.warn(
      `Assignments that carry ${formatPercent(mixture.failed)} of the weight have no estimate. They are left out of the mixture, which may bias it. Pool strata, or share these recaptures out.`,
    );
  }
}
