import { bisectRight, cumsum, groups, rollups } from "d3";
import { at, type Grid, positionsWhere, sumOf, totalCount, zeros } from "../../common/lists.js";
import { choose } from "../../stats/combinations.js";
import { multinomialSampler } from "../../stats/multinomial.js";
import { seededRandom } from "../../stats/random.js";
import { ROUNDING } from "./counts.js";
import { isSplit, type Tabulation, type UncertainRecaptures } from "./stratified-recaptures.js";

export interface Assignments {
  /** The whole fish that could have been released in more than one stratum. */
  readonly fish: number;
  /** The number of ways to assign those fish, or null if there are too many to count. */
  readonly ways: number | null;
  /** Whether the tables are a seeded sample of those ways, weighted by how often each was drawn. */
  readonly sampled: boolean;
  readonly tables: readonly {
    readonly weight: number;
    /** The fish assigned to each cell. */
    readonly assigned: Grid;
    readonly recaptures: Grid;
  }[];
}

export const MOST_ASSIGNMENTS = 400;

interface Assignment {
  readonly weight: number;
  /**
   * The fish of each batch in each release stratum. A batch is the fish of one recovery stratum that have the same
   * shares.
   */
  readonly placed: Grid;
}

/** The whole-fish tables that the recaptures of uncertain release could make. Any fraction of a fish stays shared. */
export function assignUnknownReleases({ recaptures, uncertain }: Tabulation, seed: number): Assignments {
  const batches = groups(uncertain, ({ recovery, shares }) => [recovery, ...shares].join())
    .map(([, alike]) => ({ ...at(alike, 0), count: Math.floor(totalCount(alike) + ROUNDING) }))
    .filter(({ count, shares }) => count > 0 && isSplit(shares))
    .sort((a, b) => a.recovery - b.recovery);
  const ways = batches.reduce(
    (product, { count, shares }) => product * choose(count + shares.filter(Boolean).length - 1, count),
    1,
  );
  const sampled = ways > MOST_ASSIGNMENTS;
  const sumByCell = (fishIn: (batch: UncertainRecaptures, index: number, i: number) => number): Grid =>
    recaptures.map((row, i) =>
      row.map((_, j) => sumOf(batches, (batch, n) => (batch.recovery === j ? fishIn(batch, n, i) : 0))),
    );
  const shared = sumByCell(({ count, shares }, _, i) => count * at(shares, i));
  const drawn = (sampled ? drawAssignments(batches, seed) : listAssignments(batches)).map(({ weight, placed }) => ({
    weight,
    assigned: sumByCell((_, n, i) => at(at(placed, n), i)),
  }));
  const tables = rollups(
    drawn,
    (alike) => ({ ...at(alike, 0), weight: sumOf(alike, ({ weight }) => weight) }),
    ({ assigned }) => assigned.join(),
  ).map(([, { weight, assigned }]) => ({
    weight,
    assigned,
    // The cell is rounded, since one that is left with 10⁻¹⁶ of a fish would not count as empty.
    recaptures: recaptures.map((row, i) =>
      row.map((fish, j) => Number((fish - at(at(shared, i), j)).toFixed(9)) + at(at(assigned, i), j)),
    ),
  }));
  return {
    fish: totalCount(batches),
    ways: Number.isSafeInteger(ways) ? ways : null,
    sampled,
    tables: tables.sort((a, b) => b.weight - a.weight),
  };
}

function listAssignments(batches: readonly UncertainRecaptures[]): Assignment[] {
  return batches.reduce(
    (ways, { count, shares }) =>
      ways.flatMap(({ weight, placed }) =>
        multinomialOutcomes(count, positionsWhere(shares, Boolean), shares).map(({ chance, fish }) => ({
          weight: weight * chance,
          placed: [...placed, fish],
        })),
      ),
    [{ weight: 1, placed: [] }] as Assignment[],
  );
}

/** Each way to put `count` fish in the strata, with its multinomial chance. */
function multinomialOutcomes(
  count: number,
  [stratum = 0, ...rest]: readonly number[],
  shares: readonly number[],
): { chance: number; fish: number[] }[] {
  const share = at(shares, stratum);
  if (rest.length === 0) return [{ chance: share ** count, fish: zeros(shares.length).with(stratum, count) }];
  return zeros(count + 1).flatMap((_, here) =>
    multinomialOutcomes(count - here, rest, shares).map(({ chance, fish }) => ({
      chance: chance * choose(count, here) * share ** here,
      fish: fish.with(stratum, here),
    })),
  );
}

/** A batch that is larger than this is drawn all at once. A seed gives other fish that way, so smaller ones are not. */
const MOST_DRAWN_SINGLY = 100_000;

function drawAssignments(batches: readonly UncertainRecaptures[], seed: number): Assignment[] {
  const random = seededRandom(seed);
  return zeros(MOST_ASSIGNMENTS).map(() => ({
    weight: 1 / MOST_ASSIGNMENTS,
    placed: batches.map(({ count, shares }) => {
      if (count > MOST_DRAWN_SINGLY)
        return multinomialSampler(
          shares.map((share) => share * count),
          random,
        )();
      const [fish, limits] = [zeros(shares.length), cumsum(shares)];
      for (let drawn = 0; drawn < count; drawn++) {
        const stratum = Math.min(bisectRight(limits, random()), shares.findLastIndex(Boolean));
        fish[stratum] = at(fish, stratum) + 1;
      }
      return fish;
    }),
  }));
}
