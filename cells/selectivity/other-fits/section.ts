import { className } from "../../../src/methods/selectivity/selection.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { fixed, live } from "../../../src/report/format.js";
import { yearLabel } from "../../common/names.js";
import type { FitKeys } from "../fit/fit-keys.js";
import type { Parameter } from "../fit/parameters.js";
import { describeFit } from "../fit/section.js";
import { parameterTable } from "../fit/tables.js";
import type { OtherFit } from "./result.js";

export function otherFitSection(
  { name, method, years, residuals }: OtherFit,
  index: number,
  keys: FitKeys,
  parameters: readonly Parameter[],
  confidence: number,
): Block[] {
  const fittedYears = years.map(({ year }) => year);
  const blocks: Block[] = [
    { kind: "heading", text: name },
    prose`${describeFit(keys, method, fittedYears)} The absolute residuals add up to
      ${live(`otherFits.each.${index}.residuals`, residuals)}.`,
    parameterTable(parameters, confidence),
  ];
  if (method === "length") return blocks;
  const group = method === "age" ? "Age" : "Sex and age";
  return [
    ...blocks,
    table({
      caption: "Each year's proportions, corrected and in the reference.",
      columns: [
        { label: "Year" },
        { label: "Source", words: true },
        ...(years[0]?.classes ?? []).map((fish) => ({ label: className(fish), group })),
        { label: "Residuals" },
      ],
      rows: years.flatMap(({ year, classes, residuals: yearResiduals }) => [
        [yearLabel(year), "Corrected", ...classes.map(({ corrected }) => fixed(corrected, 3)), fixed(yearResiduals, 3)],
        ["", "Reference", ...classes.map(({ reference }) => fixed(reference, 3)), ""],
      ]),
    }),
  ];
}
