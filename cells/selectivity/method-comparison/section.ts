import { least } from "d3";
import { type Block, phrase, prose, table } from "../../../src/report/blocks.js";
import { fixed, live } from "../../../src/report/format.js";
import { METHOD_NAMES, yearLabel } from "../../common/names.js";
import type { Comparison, SelectivityMethods } from "./result.js";

export function comparisonSection({ byAge, byLength }: SelectivityMethods): Block[] {
  return [
    prose`Each method is judged by the mean absolute deviation of its corrected proportions from the reference's, over the
      classes that have fish. A method with more parameters has the advantage in the years that it was fitted to. The
      fair test leaves each year out in turn, and corrects it by a fit to the others. These are the fits themselves, and
      do not follow the sliders.`,
    ...comparisonBlocks(byAge, "byAge", "age"),
    ...comparisonBlocks(byLength, "byLength", "length"),
  ];
}

function comparisonBlocks(comparison: Comparison | null, key: string, subject: string): Block[] {
  if (!comparison || comparison.methods.length === 0) return [];
  const { years, uncorrected, methods } = comparison;
  const kinds = [
    { kind: "fitted", group: "Fitted to all years" },
    ...(years.length > 1 ? [{ kind: "leftOut", group: "That year left out" } as const] : []),
  ] as const;
  const columns = [uncorrected, ...kinds.flatMap(({ kind }) => methods.map((method) => method[kind]))];
  return [
    describeBest(comparison, `selectivityMethods.${key}`, subject),
    table({
      caption: `Mean absolute deviation from the reference's composition by ${subject === "age" ? "age (and sex, where recorded)" : subject}, by method of fitting.`,
      columns: [
        { label: "Year" },
        { label: "As caught" },
        ...kinds.flatMap(({ group }) => methods.map(({ method }) => ({ label: METHOD_NAMES[method], group }))),
      ],
      rows: [
        ...years.map((year, y) => [yearLabel(year), ...columns.map((deviations) => fixed(deviations.years[y], 4))]),
        ["Mean", ...columns.map(({ overall }) => fixed(overall, 4))],
      ],
      totals: [years.length],
      ...(columns.some(({ overall }) => overall === null) && {
        footnote: "A dash marks a year that the method could not correct, for want of a class or a measurement.",
      }),
    }),
  ];
}

function describeBest({ years, uncorrected, methods }: Comparison, path: string, subject: string): Block {
  if (years.length < 2)
    return prose`With one year, nothing can be left out, so no fit has been tested on the ${subject}s of other fish.`;
  const best = least(
    methods.filter(({ leftOut }) => leftOut.overall !== null),
    ({ leftOut }) => leftOut.overall,
  );
  if (!best) return prose`No method could correct the ${subject}s of every year from the others.`;
  const name = METHOD_NAMES[best.method].toLowerCase();
  const figures = phrase`${live(`${path}.methods.${methods.indexOf(best)}.leftOut.overall`, best.leftOut.overall)}, against
    ${live(`${path}.uncorrected.overall`, uncorrected.overall)} as caught`;
  const isGain = (best.leftOut.overall ?? 0) < (uncorrected.overall ?? 0);
  return prose`For the ${subject}s of a year left out, the fit by ${name} ${methods.length > 1 ? "does best, with" : "gives"} a mean
    deviation of ${figures}.${isGain ? "" : " So correcting them does no good."}`;
}
