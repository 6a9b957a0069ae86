import { at, sum, sumOf, totalCount, zeros } from "../common/lists.js";
import type { EventByStratum, EventsByStratum } from "../methods/two-events/bias-within-strata.js";
import { columnsForStrata, findStratum, reliableMargin } from "./by-stratum.js";
import { type Events, type FishSet, fishIn, recaptureColumn, type Side } from "./fish-set.js";
import { type Lots, listLots, sumLots } from "./lots.js";
import type { BothStrata } from "./recapture-matrix.js";
import { eventAtSide, type Strata } from "./strata.js";

export type TestedTrait = "length" | "sex";

type ByStratum = EventByStratum["caught"];

const NEARLY_ALL = 0.9;
// Recaptures of unknown release follow the traced ones, which must be enough to go by.
const LEAST_SHARE_TRACED = 0.5;

/** Lists one trait of both events by stratum. Returns undefined if the tables cannot place it in the strata. */
export function traitByStratum(events: Events, trait: TestedTrait, strata: BothStrata): EventsByStratum | undefined {
  const placeEvent = (side: Side): EventByStratum | undefined => {
    const event = eventAtSide(events, side);
    const caught = placeFish(event, trait, side, strata[side]);
    const described = recaptureColumn(events.recaptures, side, trait);
    const recaptured =
      (side === "release" ? placeReleases(events.recaptures, described, strata) : undefined) ??
      placeFish(events.recaptures, described, side, strata[side]);
    if (!caught || !recaptured) return undefined;
    return { caught, recaptured, includesRecaptures: sumOf(caught, totalCount) >= NEARLY_ALL * fishIn(event) };
  };
  const release = placeEvent("release");
  const recovery = release && placeEvent("recovery");
  return release && recovery && { release, recovery };
}

function placeFish(fishSet: FishSet, trait: string, side: Side, strata: Strata): ByStratum | undefined {
  const found = findLots(fishSet, trait, columnsForStrata(fishSet, side, strata));
  if (!found) return undefined;
  const own = strataOfLots(found, 0, strata);
  if (!(sharePlaced(found, (lot) => own[lot] !== undefined) >= NEARLY_ALL)) return undefined;
  return strata.labels.map((_, stratum) => sumLots(found, (lot) => Number(own[lot] === stratum)));
}

/** Shares each recapture of unknown release as the traced ones of its recovery stratum fall, as the matrix does. */
function placeReleases(recaptures: FishSet, trait: string, { release, recovery }: BothStrata): ByStratum | undefined {
  const placing = [
    ...columnsForStrata(recaptures, "release", release),
    ...columnsForStrata(recaptures, "recovery", recovery),
  ];
  const found = placing.length === 2 ? findLots(recaptures, trait, placing) : undefined;
  if (!found) return undefined;
  const [released, recovered] = [strataOfLots(found, 0, release), strataOfLots(found, 1, recovery)];
  const traced = new Map<number | undefined, number[]>();
  for (const [lot, stratum] of released.entries()) {
    if (stratum === undefined) continue;
    const fish = traced.get(recovered[lot]) ?? zeros(release.labels.length);
    traced.set(recovered[lot], fish.with(stratum, at(fish, stratum) + at(found.lots, lot).count));
  }
  const isEnough =
    sharePlaced(found, (lot) => released[lot] !== undefined) >= LEAST_SHARE_TRACED &&
    sharePlaced(found, (lot) => traced.has(recovered[lot])) >= NEARLY_ALL;
  const shareIn = (stratum: number, lot: number): number => {
    if (released[lot] !== undefined) return Number(released[lot] === stratum);
    const fish = traced.get(recovered[lot]);
    return fish ? at(fish, stratum) / sum(fish) : 0;
  };
  return isEnough ? release.labels.map((_, stratum) => sumLots(found, (lot) => shareIn(stratum, lot))) : undefined;
}

function findLots(fishSet: FishSet, trait: string, placing: readonly string[]): Lots | undefined {
  const margin = reliableMargin(fishSet, [trait, ...placing]);
  return margin && listLots(margin, trait, placing);
}

/** A lot's stratum is undefined if it is unknown, or if a boundary splits the lot's range. */
function strataOfLots({ lots }: Lots, column: number, strata: Strata): (number | undefined)[] {
  return lots.map(({ caught }) => findStratum(strata, caught[column], at(lots, 0).place));
}

function sharePlaced({ lots }: Lots, isPlaced: (lot: number) => boolean): number {
  return sumOf(lots, ({ count }, lot) => (isPlaced(lot) ? count : 0)) / totalCount(lots);
}
