import { at, columnSums, rowSums, sumOf } from "../../common/lists.js";
import { examinedByStratum, type StratifiedCounts } from "./counts.js";

/**
 * Schaefer's (1951) stratified estimate, which needs the same conditions as an unstratified one, and has no accepted
 * variance. Returns null if a stratum has no recaptures, since the formula would leave its fish out.
 *
 * @example schaefer({ recaptures: [[20, 5], [0, 30]], released: [200, 300], unmarked: [180, 400] }) // 5,825.7
 */
export function schaefer(counts: StratifiedCounts): number | null {
  const [rows, columns] = [rowSums(counts.recaptures), columnSums(counts.recaptures)];
  if ([...rows, ...columns].includes(0)) return null;
  const examined = examinedByStratum(counts);
  return sumOf(counts.recaptures, (row, i) =>
    sumOf(row, (fish, j) => (fish * at(counts.released, i) * at(examined, j)) / (at(rows, i) * at(columns, j))),
  );
}
