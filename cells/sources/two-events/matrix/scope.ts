import { valueAt } from "../../../../src/common/paths.js";
import type { Edit, Offer, Trials } from "../../../../src/report/controls.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";

/** The fish that are being divided, the rule in force, and the strata that it makes. */
export interface DividedEvents {
  readonly events: Events;
  readonly strata: StrataChoice;
  readonly division: BothStrata;
}

/** Whose strata a control edits: those of the whole study, or one group's. */
export interface Scope {
  /** What comes before `strata` in a path. */
  readonly prefix: string;
  /** Moves edits that were written for the whole study to where this scope keeps its keys. */
  place(edits: readonly Edit[]): Edit[];
  readonly trials: Trials;
}

export function scopeOfStudy(trials: Trials): Scope {
  return { prefix: "", place: (edits) => [...edits], trials };
}

export interface Candidate {
  readonly edits: readonly Edit[];
  readonly remark?: string | undefined;
}

/** Takes the first candidate that leaves an estimate. If none does, it gives the reason why the first does not. */
export function firstWithEstimate(candidates: Iterable<Candidate>, trials: Trials, lackOfCandidates = ""): Offer {
  let refusal: string | undefined;
  for (const candidate of candidates) {
    const { problem } = trials.under(candidate.edits);
    if (problem === undefined) return candidate;
    refusal ??= problem;
  }
  return { refusal: refusal ?? lackOfCandidates };
}

/** As `firstWithEstimate`, but where there is no estimate to lose, the first candidate is taken even so. */
export function firstThatLosesNothing(candidates: readonly Candidate[], trials: Trials): Offer {
  const [plain] = candidates;
  const hasNoEstimate = trials.under([]).problem !== undefined;
  return plain && hasNoEstimate ? plain : firstWithEstimate(candidates, trials);
}

export function isUndivided({ release, recovery }: BothStrata): boolean {
  return release.labels.length === 1 && recovery.labels.length === 1;
}

/** Which strata share a probability has no meaning once they are cut anew. */
export function replaceStrata({ place }: Scope, choice: StrataChoice | null, ...more: readonly Edit[]): Edit[] {
  return place([{ path: "strata", value: choice }, { path: "darroch.share", value: null }, ...more]);
}

export function namedEstimator({ prefix, trials }: Scope): unknown {
  const settings = trials.settingsUnder([]);
  return valueAt(settings, `${prefix}abundance.estimator`) ?? valueAt(settings, "abundance.estimator") ?? "auto";
}
