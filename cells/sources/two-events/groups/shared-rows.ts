import { type Margin, rewriteColumn, type Value, weighRows } from "../../../../src/tally/margin.js";

/**
 * Keeps a group's share of each row, judged by its values in `columns`. Fish that are shared out lose their sex, age
 * and length, which may be another group's and must not describe this one.
 */
export function keepGroupShare(
  margin: Margin,
  columns: readonly string[],
  shareOf: (values: readonly Value[]) => number,
  isSharedOut: (values: readonly Value[]) => boolean,
): Margin {
  return margin.columns
    .filter((column) => /^(release_)?(sex|age|length)$/.test(column))
    .reduce(
      (kept, trait) =>
        rewriteColumn(kept, [trait, ...columns], ([value = null, ...values]) => (isSharedOut(values) ? null : value)),
      weighRows(margin, columns, shareOf),
    );
}
