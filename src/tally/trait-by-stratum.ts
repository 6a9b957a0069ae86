import { at, sum, sumOf, totalCount, unique, zeros } from "../common/lists.js";
import { type EventByStratum, type EventsByStratum, SEX_CODES } from "../methods/two-events/bias-within-strata.js";
import { columnsForStrata, findStratum, reliableMargin } from "./by-stratum.js";
import { type Events, type FishSet, fishIn, recaptureColumn, type Side } from "./fish-set.js";
import { groupBy, type Value } from "./margin.js";
import type { BothStrata } from "./recapture-matrix.js";
import { eventAtSide, type Strata } from "./strata.js";

export type TestedTrait = "length" | "sex";

/** Fish whose trait is known. A stratum is undefined if it is unknown, or if a boundary splits the fish's range. */
interface PlacedFish {
  readonly value: number;
  readonly count: number;
  readonly stratum: number | undefined;
  readonly recoveryStratum?: number | undefined;
}

const NEARLY_ALL = 0.9;
// Recaptures of unknown release follow the traced ones, which must be enough to go by.
const LEAST_SHARE_TRACED = 0.5;

/** Lists one trait of both events by stratum. Returns undefined if the tables cannot place it in the strata. */
export function traitByStratum(events: Events, trait: TestedTrait, strata: BothStrata): EventsByStratum | undefined {
  const release = placeEvent(events, "release", trait, strata);
  const recovery = release && placeEvent(events, "recovery", trait, strata);
  return release && recovery && { release, recovery };
}

function placeEvent(events: Events, side: Side, trait: TestedTrait, strata: BothStrata): EventByStratum | undefined {
  const [event, size] = [eventAtSide(events, side), strata[side].labels.length];
  const caught = placeFish(event, side, trait, strata[side]);
  const listed = placeFish(events.recaptures, side, trait, strata[side]);
  const hasUntraced = side === "release" && shareInStrata(listed) < 1 && shareInStrata(listed) >= LEAST_SHARE_TRACED;
  const withRecovery = hasUntraced ? placeFish(events.recaptures, side, trait, strata.release, strata.recovery) : [];
  const recaptured = withRecovery.length > 0 ? shareUntraced(withRecovery, size) : listed;
  if (!(shareInStrata(caught) >= NEARLY_ALL && shareInStrata(recaptured) >= NEARLY_ALL)) return undefined;
  return {
    caught: frequenciesByStratum(caught, size),
    recaptured: frequenciesByStratum(recaptured, size),
    includesRecaptures: totalCount(caught) >= NEARLY_ALL * fishIn(event),
  };
}

function shareInStrata(fish: readonly PlacedFish[]): number {
  return sumOf(fish, ({ stratum, count }) => (stratum === undefined ? 0 : count)) / totalCount(fish);
}

function placeFish(fishSet: FishSet, side: Side, trait: TestedTrait, strata: Strata, recovery?: Strata): PlacedFish[] {
  const described = fishSet.name === "recaptures" ? recaptureColumn(fishSet, side, trait) : trait;
  const [by] = columnsForStrata(fishSet, side, strata);
  const [recoveredBy] = recovery ? columnsForStrata(fishSet, "recovery", recovery) : [];
  const columns = unique([described, by, recoveredBy].filter((column) => column !== undefined));
  const margin = reliableMargin(fishSet, columns);
  if (!margin) return [];
  // A drag comes through here on every frame, so each date is placed once.
  const stratumFinder = (division: Strata, column: string | undefined) => {
    const position = columns.indexOf(column ?? "");
    const found = new Map(
      groupBy(margin, column ? [column] : []).flatMap(({ values: [value], count, place }) =>
        count > 0 ? [[value, findStratum(division, value, place)] as const] : [],
      ),
    );
    return (values: readonly Value[]) => found.get(values[position]);
  };
  const [findOwn, findRecovery] = [stratumFinder(strata, by), recovery && stratumFinder(recovery, recoveredBy)];
  const placed: PlacedFish[] = [];
  for (const { values, count } of groupBy(margin, columns)) {
    const value = values[0] === "F" || values[0] === "M" ? SEX_CODES[values[0]] : values[0];
    if (typeof value === "number" && count > 0)
      placed.push({ value, count, stratum: findOwn(values), recoveryStratum: findRecovery?.(values) });
  }
  return placed;
}

/** Shares each recapture of unknown release as the traced ones of its recovery stratum fall, as the matrix does. */
function shareUntraced(recaptures: readonly PlacedFish[], size: number): PlacedFish[] {
  const traced = new Map<number | undefined, number[]>();
  for (const { stratum, recoveryStratum, count } of recaptures) {
    const released = traced.get(recoveryStratum) ?? zeros(size);
    if (stratum !== undefined) traced.set(recoveryStratum, released.with(stratum, at(released, stratum) + count));
  }
  return recaptures.flatMap((fish) => {
    const released = traced.get(fish.recoveryStratum);
    if (fish.stratum !== undefined || !released) return fish;
    return released.map((count, stratum) => ({ ...fish, stratum, count: (fish.count * count) / sum(released) }));
  });
}

function frequenciesByStratum(fish: readonly PlacedFish[], size: number): EventByStratum["caught"] {
  const counts = zeros(size).map(() => new Map<number, number>());
  for (const { value, count, stratum } of fish) {
    const byValue = stratum === undefined ? undefined : at(counts, stratum);
    if (count > 0) byValue?.set(value, (byValue.get(value) ?? 0) + count);
  }
  return counts.map((byValue) => Array.from(byValue, ([value, count]) => ({ value, count })));
}
