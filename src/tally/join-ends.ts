import { at, columnSums, rowSums, sum } from "../common/lists.js";
import { tidyNumber } from "../common/numbers.js";
import { SIDES, type StratifiedCounts } from "../methods/two-events/counts.js";
import { stratumAt } from "./assign.js";
import type { Side } from "./fish-set.js";
import type { BothStrata } from "./recapture-matrix.js";
import { withFewerBreaks } from "./strata.js";
import { isShared, ruleFor, type StrataChoice } from "./strata-rule.js";

type End = "first" | "last";

/** Strata at one end of an event that have no recaptures, and so join their neighbour. */
export interface BareEnd {
  readonly side: Side;
  readonly labels: readonly string[];
  /** The marks released in them, or the fish examined. */
  readonly fish: number;
  /** The recaptures that so many fish would give at their neighbour's rate. */
  readonly expected: number;
  /** The stratum of which they are now part. */
  readonly joined: string;
}

/** The events whose strata are of equal width, and so were drawn with no regard to the fish. */
export function sidesWithEqualStrata(choice: StrataChoice): Side[] {
  return SIDES.filter((side) => ruleFor(choice, side).every !== undefined);
}

/**
 * Joins the first and last of equal strata to their neighbours, until each end has recaptures. A boundary that both
 * events share is taken out of both, so that their strata still match.
 */
export function joinBareEnds(
  division: BothStrata,
  choice: StrataChoice,
  { recaptures, released, unmarked }: StratifiedCounts,
): { division: BothStrata; ends: BareEnd[] } {
  const recaptured = { release: rowSums(recaptures), recovery: columnSums(recaptures) };
  if (sum(recaptured.release) === 0) return { division, ends: [] };
  const fish = { release: released, recovery: unmarked.map((count, j) => count + at(recaptured.recovery, j)) };
  const breaksOf = (side: Side): readonly number[] => (division[side].kind === "ordered" ? division[side].breaks : []);
  const atRelease = (side: Side, point: number): number =>
    tidyNumber(side === "recovery" ? point - (choice.lag ?? 0) : point);

  const bare = sidesWithEqualStrata(choice).flatMap((side) =>
    (["first", "last"] as const).flatMap((end) => {
      const { strata, neighbour, breaks } = findBareEnd(end, recaptured[side], breaksOf(side));
      return strata.length > 0 ? [{ side, strata, neighbour, breaks }] : [];
    }),
  );
  const join = (side: Side) => {
    const strata = division[side];
    const removed = bare
      .filter((end) => end.side === side || isShared(choice))
      .flatMap((end) => end.breaks.map((point) => atRelease(end.side, point)));
    const kept = breaksOf(side).filter((point) => !removed.includes(atRelease(side, point)));
    return strata.kind === "ordered" && kept.length < strata.breaks.length ? withFewerBreaks(strata, kept) : strata;
  };
  const joined = { release: join("release"), recovery: join("recovery") };
  const ends = bare.map(({ side, strata, neighbour }): BareEnd => {
    const now = joined[side];
    const count = sum(strata.map((stratum) => at(fish[side], stratum)));
    const position = now.kind === "ordered" ? stratumAt(now)(breaksOf(side)[neighbour - 1] ?? -Infinity) : 0;
    return {
      side,
      labels: strata.map((stratum) => at(division[side].labels, stratum)),
      fish: count,
      expected: (count * at(recaptured[side], neighbour)) / at(fish[side], neighbour),
      joined: at(now.labels, position),
    };
  });
  return { division: joined, ends };
}

/** The strata at one end that have no recaptures, the nearest that has some, and the breaks between all those. */
function findBareEnd(end: End, recaptured: readonly number[], breaks: readonly number[]) {
  const positions = recaptured.map((_, stratum) => stratum);
  if (end === "first") {
    const neighbour = recaptured.findIndex((count) => count > 0);
    return { neighbour, strata: positions.slice(0, neighbour), breaks: breaks.slice(0, neighbour) };
  }
  const neighbour = recaptured.findLastIndex((count) => count > 0);
  return { neighbour, strata: positions.slice(neighbour + 1), breaks: breaks.slice(neighbour) };
}
