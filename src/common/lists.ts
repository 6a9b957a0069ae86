/**
 * Returns `list[index]`, and throws if the index is out of range. The innermost loops index directly, which is several
 * times quicker.
 */
export function at<T>(list: readonly T[], index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`no item ${index} in a list of ${list.length}`);
  return item;
}

/** Adds the values. Unlike d3.sum it does not skip NaN, so a fault cannot pass as a smaller total. */
export function sum(values: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] as number;
  return total;
}

export function sumOf<T>(items: readonly T[], value: (item: T, index: number) => number): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += value(items[index] as T, index);
  return total;
}

export function totalCount(items: readonly { readonly count: number }[]): number {
  let total = 0;
  for (const { count } of items) total += count;
  return total;
}

export function pick<T>(items: readonly T[], positions: readonly number[]): T[] {
  return positions.map((position) => at(items, position));
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export type Grid = readonly (readonly number[])[];

export function rowSums(grid: Grid): number[] {
  return grid.map(sum);
}

export function columnSums(grid: Grid): number[] {
  const sums = zeros(grid[0]?.length ?? 0);
  for (const row of grid)
    for (let column = 0; column < sums.length; column++) (sums[column] as number) += row[column] as number;
  return sums;
}

export function transpose(grid: Grid): number[][] {
  return (grid[0] ?? []).map((_, column) => grid.map((row) => at(row, column)));
}

export function zeros(length: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < length; index++) list.push(0);
  return list;
}

/** Fills a typed array with a number for each item. It is quicker than mapping to a list and copying that. */
export function fillFrom<T, Numbers extends Int32Array | Float64Array>(
  numbers: Numbers,
  items: ArrayLike<T>,
  value: (item: T, index: number) => number,
): Numbers {
  for (let index = 0; index < items.length; index++) numbers[index] = value(items[index] as T, index);
  return numbers;
}

export function positionsWhere<T>(items: readonly T[], predicate: (item: T, index: number) => boolean): number[] {
  const positions: number[] = [];
  for (let index = 0; index < items.length; index++) if (predicate(items[index] as T, index)) positions.push(index);
  return positions;
}

/** The sum of the values in each of `size` bins. `binOf` gives the bin of each position. */
export function sumsByBin(values: readonly number[], binOf: ArrayLike<number>, size: number): number[] {
  const sums = zeros(size);
  if (binOf.length < values.length) throw new RangeError(`no bin for item ${binOf.length}`);
  for (let index = 0; index < values.length; index++)
    (sums[binOf[index] as number] as number) += values[index] as number;
  return sums;
}

/** Joins the lists end to end. `lists.flat()` does the same, but is many times slower on long lists. */
export function concat<T>(lists: readonly (readonly T[])[]): T[] {
  return ([] as T[]).concat(...lists);
}

/** Joins neighbouring positions of a list until each run of them is enough. A short remainder joins the last run. */
export function joinUntil(items: readonly unknown[], isEnough: (positions: readonly number[]) => boolean): number[][] {
  const runs: number[][] = [];
  let open: number[] = [];
  for (const position of items.keys()) {
    open.push(position);
    if (!isEnough(open)) continue;
    runs.push(open);
    open = [];
  }
  return open.length === 0 ? runs : [...runs.slice(0, -1), [...(runs.at(-1) ?? []), ...open]];
}
