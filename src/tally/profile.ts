import { at } from "../common/lists.js";
import type { Side } from "../methods/two-events/counts.js";
import type { CaughtAt, Profile } from "../methods/two-events/even-capture.js";
import { type Events, type FishSet, marginWith, recaptureColumn } from "./fish-set.js";
import { groupBy, type Value } from "./margin.js";
import { eventAtSide } from "./strata.js";

/** A column, and the number by which each of its values is placed. A value without one is passed over. */
export interface Axis {
  readonly column: string;
  positionOf(value: Exclude<Value, null>): number | undefined;
}

/** The fish of a set by their positions on the axes. There are none if no table of the set has those columns together. */
export function placeFish(fish: FishSet, axes: readonly Axis[]): { positions: number[]; count: number }[] {
  const columns = axes.map(({ column }) => column);
  const margin = marginWith(fish, columns);
  if (!margin || columns.some((column) => margin.unreadable?.has(column))) return [];
  return groupBy(margin, columns).flatMap(({ values, count }) => {
    const positions = values.map((value, index) => (value === null ? undefined : at(axes, index).positionOf(value)));
    return count > 0 && positions.every((position) => position !== undefined) ? [{ positions, count }] : [];
  });
}

/** The axis as the table of recaptures has it for one event. */
export function amongRecaptures({ recaptures }: Events, side: Side, axis: Axis): Axis {
  return { ...axis, column: recaptureColumn(recaptures, side, axis.column) };
}

/** Counts one event's fish and recaptures along an axis, with a profile for each position on a second axis. */
export function profilesWithin(events: Events, side: Side, axis: Axis, blocking?: Axis): Profile[] {
  const axes = blocking ? [axis, blocking] : [axis];
  const blocks = new Map<number, Map<number, CaughtAt>>();
  const add = (fish: ReturnType<typeof placeFish>, kind: "caught" | "recaptured"): void => {
    for (const { positions, count } of fish) {
      const [position = 0, blockKey = 0] = positions;
      const block = blocks.get(blockKey) ?? new Map<number, CaughtAt>();
      const row = block.get(position) ?? { position, caught: 0, recaptured: 0 };
      blocks.set(blockKey, block.set(position, { ...row, [kind]: row[kind] + count }));
    }
  };
  add(placeFish(eventAtSide(events, side), axes), "caught");
  if (blocks.size === 0) return [];
  const recaptureAxes = axes.map((each) => amongRecaptures(events, side, each));
  add(placeFish(events.recaptures, recaptureAxes), "recaptured");
  // Where only a sample of the event was measured, a class may have more recaptures than fish.
  return [...blocks.values()].map((block) =>
    [...block.values()]
      .map((row) => ({ ...row, caught: Math.max(row.caught, row.recaptured) }))
      .sort((a, b) => a.position - b.position),
  );
}

export function profileAlong(events: Events, side: Side, axis: Axis): Profile {
  return profilesWithin(events, side, axis)[0] ?? [];
}
