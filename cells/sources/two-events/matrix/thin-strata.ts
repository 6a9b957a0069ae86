import { ifComputable } from "../../../../src/common/errors.js";
import { columnSums, joinUntil, pick, rowSums, sum } from "../../../../src/common/lists.js";
import { FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import { tabulate } from "../../../../src/methods/two-events/stratified-recaptures.js";
import { divideByRule } from "../../../../src/tally/divide.js";
import type { Events, Side } from "../../../../src/tally/fish-set.js";
import { listByStratum } from "../../../../src/tally/recapture-matrix.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { areDividedAlike, pooledChoice } from "./edits.js";

export interface Joining {
  readonly choice: StrataChoice;
  /** The recaptures that each stratum was joined to reach. It is undefined if none was joined. */
  readonly fewest?: number;
}

/** Gives the stratum of which each becomes part, when neighbours are joined until every list of counts has enough. */
export function joinThin(counts: readonly (readonly number[])[], fewest: number): number[] {
  const [strata = []] = counts;
  const runs = joinUntil(strata, (positions) => counts.every((each) => sum(pick(each, positions)) >= fewest));
  return runs.flatMap((run, joined) => run.map(() => joined));
}

/**
 * Lists ever coarser poolings of some strata, in which those of `sides` with few recaptures join their neighbours.
 * If the fish cannot be counted by these strata, the strata are listed as they are, so that their trial says why.
 */
export function* withThinStrataJoined(
  events: Events,
  choice: StrataChoice,
  sides: readonly Side[],
): Generator<Joining> {
  const division = ifComputable(() => divideByRule(events, choice));
  const table = division && ifComputable(() => tabulate(listByStratum(events, division, undefined)));
  if (!table) return yield { choice };
  const recaptured = { release: rowSums(table.recaptures), recovery: columnSums(table.recaptures) };
  const isAlike = areDividedAlike(choice, division);
  for (let fewest = FEWEST_RECAPTURES; fewest < sum(recaptured.release); fewest = Math.ceil(1.5 * fewest)) {
    const join = (side: Side): number[] =>
      sides.includes(side)
        ? joinThin(isAlike ? Object.values(recaptured) : [recaptured[side]], fewest)
        : [...recaptured[side].keys()];
    const pooling = { release: join("release"), recovery: join("recovery") };
    if (sides.every((side) => !pooling[side].includes(1))) return;
    const isJoined = SIDES.some((side) => pooling[side].some((joined, stratum) => joined !== stratum));
    yield isJoined ? { choice: pooledChoice(choice, division, pooling), fewest } : { choice };
  }
}
