import { at, rowSums, sum } from "../../common/lists.js";
import { multinomialSampler } from "../../stats/multinomial.js";
import { type Counts, neverRecaptured, type StratifiedCounts } from "./counts.js";

export function pooledCounts({ recaptures, released, unmarked }: StratifiedCounts): Counts {
  const recaptured = sum(rowSums(recaptures));
  return { marked: sum(released), examined: sum(unmarked) + recaptured, recaptured };
}

/**
 * Draws a study's fish again, with replacement, by their capture histories (Buckland and Garthwaite 1991). With
 * `unseen`, the fish that neither event caught are drawn too, so the number handled varies as it would in a new study.
 */
export function historySampler(table: StratifiedCounts, random: () => number, unseen = 0): () => StratifiedCounts {
  const [rows, columns] = [table.released.length, table.unmarked.length];
  const draw = multinomialSampler(
    [...table.recaptures.flat(), ...neverRecaptured(table), ...table.unmarked, Math.max(0, unseen)],
    random,
  );
  return () => {
    const cells = draw();
    const recaptures = table.recaptures.map((_, i) => cells.slice(i * columns, (i + 1) * columns));
    return {
      recaptures,
      released: recaptures.map((row, i) => sum(row) + at(cells, rows * columns + i)),
      unmarked: cells.slice(rows * (columns + 1), -1),
    };
  };
}
