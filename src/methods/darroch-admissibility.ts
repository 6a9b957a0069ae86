import { at, columnSums, rowSums, sum } from "../common/lists.js";
import { formatFixed } from "../common/numbers.js";
import { countOf, joinFirstFew } from "../common/words.js";
import { ROUNDING, type StratifiedCounts, type StratumNames } from "./counts.js";
import { type DarrochSolution, darrochMoments } from "./darroch-moments.js";

export type Judgement =
  | { readonly admissible: true; readonly solution: DarrochSolution }
  | { readonly admissible: false; readonly reason: string };

/** Solves the table, and accepts the solution only if it is unique and every capture probability lies in (0, 1]. */
export function judgeDarroch(counts: StratifiedCounts, names: StratumNames = numberedStrata(counts)): Judgement {
  const fault = shapeFault(counts, names);
  if (fault) return { admissible: false, reason: fault };

  const solution = darrochMoments(counts);
  if (!solution) {
    const reason =
      "The recapture matrix is singular: the recaptures of one release stratum are spread like those of others, " +
      "so the strata cannot be told apart.";
    return { admissible: false, reason };
  }

  const impossible = solution.expansions.flatMap((expansion, j) =>
    expansion >= 1 - ROUNDING ? [] : [`${describeProbability(expansion)} in recovery stratum ${at(names.recovery, j)}`],
  );
  if (impossible.length === 0) return { admissible: true, solution };
  const reason = `The capture probability comes to ${joinFirstFew(impossible)}, but a probability must lie between 0 and 1.`;
  return { admissible: false, reason };
}

function numberedStrata({ released, unmarked }: StratifiedCounts): StratumNames {
  return { release: released.map((_, i) => `${i + 1}`), recovery: unmarked.map((_, j) => `${j + 1}`) };
}

function shapeFault({ recaptures, released, unmarked }: StratifiedCounts, names: StratumNames): string | undefined {
  if (sum(recaptures.flat()) === 0) return "There are no recaptures.";
  const bare = [
    ...rowSums(recaptures).flatMap((total, i) => (total > 0 ? [] : [`release stratum ${at(names.release, i)}`])),
    ...columnSums(recaptures).flatMap((total, j) => (total > 0 ? [] : [`recovery stratum ${at(names.recovery, j)}`])),
  ];
  if (bare.length > 0) return `There are no recaptures for ${joinFirstFew(bare)}, so the matrix cannot be solved.`;
  if (released.length === unmarked.length) return undefined;
  return (
    `The closed form needs a square matrix, and this one has ${countOf(released.length, "release stratum", "release strata")} ` +
    `and ${countOf(unmarked.length, "recovery stratum", "recovery strata")}.`
  );
}

function describeProbability(expansion: number): string {
  if (Math.abs(expansion) < ROUNDING) return "infinity";
  const probability = 1 / expansion;
  // Two decimals could show an impossible value as a possible 0.00 or 1.00.
  const excess = probability < 0 ? -probability : probability - 1;
  return formatFixed(probability, Math.max(2, Math.ceil(-Math.log10(excess))));
}
