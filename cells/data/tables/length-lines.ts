import { isPlainObject } from "../../../src/common/equal.js";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { defineNode } from "../../../src/graph/node.js";
import { files } from "../../../src/notebook/report.js";
import { fitLengthLine, type LengthLine } from "../../../src/read/length-pairs.js";
import type { Source } from "../../../src/read/source.js";
import { type Sources, sources } from "./sources.js";

/** The sources with a fitted line in place of each table of paired lengths. */
export const convertedSources = defineNode({
  name: "converted sources",
  inputs: { sources, files },
  compute: ({ sources, files }, notes): { sources: Sources; lines: LengthLine[] } => {
    const lines = new Map<string, LengthLine>();
    const convert = (source: Source): Source => {
      const { pairs, unit } = source.length ?? {};
      if (!pairs) return source;
      const key = JSON.stringify([pairs, unit]);
      const line = lines.get(key) ?? fitLengthLine(pairs, unit, files, notes);
      lines.set(key, line);
      const [intercept, slope] = [line.intercept, line.slope].map(({ value }) => Number(value.toPrecision(8)));
      notes.info(
        `The ${formatCount(line.n)} paired lengths of ${line.file} give the line ${formatFixed(line.intercept.value, 2)} + ${formatFixed(line.slope.value, 4)} × mm. Its own error is in no standard error.`,
      );
      return { ...source, length: { unit, intercept, slope } };
    };
    const convertAll = (entry: unknown): unknown =>
      Array.isArray(entry) ? entry.map(convertAll) : isSource(entry) ? convert(entry) : entry;
    const converted = Object.fromEntries(Object.entries(sources).map(([role, entry]) => [role, convertAll(entry)]));
    return { sources: converted as Sources, lines: [...lines.values()] };
  },
});

function isSource(entry: unknown): entry is Source {
  return isPlainObject(entry) && "file" in entry;
}
