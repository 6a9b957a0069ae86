import { sumOf } from "../../../src/common/lists.js";
import { countOf } from "../../../src/common/words.js";
import { type Block, prose, type Table, table } from "../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../src/report/common-tables.js";
import { count, live, ofResult, percent, withSe } from "../../../src/report/format.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import type { SampleStrata } from "./result.js";

export function sampleStrataSection(
  result: SampleStrata,
  alpha: number,
  finitePopulation: CompositionSettings["finitePopulation"],
): Block[] {
  const { strata, total, lengthTests, internal } = result;
  const counted = internal.sizes?.counted ?? [];
  const correction =
    counted.includes(true) && finitePopulation === "false"
      ? "A count is taken as exact."
      : counted.includes(true)
        ? `${counted.includes(false) ? "Where a size is a count" : "That is a count, so"} the standard errors take the finite population correction.`
        : "The error of that estimate is carried into the composition.";
  const size = total
    ? prose`The run is taken to be ${live("sampleStrata.total", total.se ? total : total.value)} fish${strata.length > 1 ? ", and each stratum is weighted by its size" : ""}. ${correction}`
    : prose`The size of the run is not given, so the composition is in proportions only.`;
  if (strata.length === 1) return [prose`The notebook names no strata for the samples.`, size];
  return [
    prose`The samples are divided into ${countOf(strata.length, "stratum", "strata")}.`,
    size,
    strataTable(result),
    ...(strata[0]?.byAge.length ? [ageTable(result)] : []),
    ...(lengthTests.length > 0
      ? [
          table({
            caption: "Kolmogorov–Smirnov tests that two strata have the same lengths.",
            columns: [{ label: "Strata" }, ...testColumns("D")],
            rows: lengthTests.map(({ between, test }) => [between.join(" and "), ...testEntries(test, alpha, "D")]),
            footnote: "The P-values are not adjusted for the number of tests.",
          }),
        ]
      : []),
  ];
}

function strataTable({ strata, total }: SampleStrata): Table {
  const sizeColumns = total ? [{ label: "In the run" }, ...(total.se ? [{ label: "SE" }] : [])] : [];
  return table({
    caption: "Each stratum's sample, before any weighting.",
    columns: [
      { label: "Stratum" },
      ...sizeColumns,
      ...["Sampled", "Female (%)", "Mean length (mm)", "SE"].map((label) => ({ label })),
    ],
    rows: strata.map(({ name, size, sampled, sexed, females, meanLength }, stratum) => [
      name,
      ...ofResult(`sampleStrata.strata.${stratum}.size`, ...withSe(size)).slice(0, sizeColumns.length),
      count(sampled),
      percent(females, sexed),
      ...withSe(meanLength, 1),
    ]),
  });
}

function ageTable({ strata }: SampleStrata): Table {
  const aged = strata.map(({ byAge }) => sumOf(byAge, ({ n }) => n));
  const ages = strata[0]?.byAge ?? [];
  return table({
    caption: "Ages in each stratum's sample (%).",
    columns: [{ label: "Age" }, ...strata.map(({ name }) => ({ label: name }))],
    rows: [
      ...ages.map(({ age }, row) => [
        age,
        ...strata.map(({ byAge }, index) => percent(byAge[row]?.n ?? 0, aged[index] ?? 0)),
      ]),
      ["Fish aged", ...aged.map(count)],
    ],
    totals: [ages.length],
  });
}
