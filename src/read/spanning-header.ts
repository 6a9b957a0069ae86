/** A header whose upper row has names that span several columns, as "Tag" does over "Colour" and "Number". */
export interface SpanningHeader {
  readonly cells: readonly string[];
  /** Whether the lower row holds nothing but the parts of those names, and units. */
  readonly hasOnlyParts: boolean;
}

const PART_OF_A_NAME = /^(\D+|\p{L}{3,} ?\d)$/u;

/**
 * Joins each spanning name to the names below it. A span is told by the blanks that follow the name, so it is found
 * alike in merged cells and in a CSV file saved from them.
 */
export function joinSpanningNames(
  upper: readonly string[],
  lower: readonly string[],
  standsAlone: (name: string) => boolean,
): SpanningHeader | undefined {
  if (!lower.every((cell) => cell === "" || PART_OF_A_NAME.test(cell))) return undefined;
  const continues = (column: number): boolean => Boolean(!upper[column] && lower[column] && lower[column - 1]);
  let [spanning, spans, hasOnlyParts] = ["", 0, true];
  const cells = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = "", below = ""] = [upper[column], lower[column]];
    if (!continues(column)) spanning = below && continues(column + 1) ? above : "";
    if (spanning) spans++;
    else if (below && !/^[([]/.test(below)) hasOnlyParts = false;
    return !above && standsAlone(below) ? below : `${spanning || above} ${below}`.trim();
  });
  return spans > 0 ? { cells, hasOnlyParts } : undefined;
}
