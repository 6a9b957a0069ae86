import { sum } from "../../../../src/common/lists.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../../src/report/common-tables.js";
import { count, percent } from "../../../../src/report/format.js";
import type { BankMixing } from "./result.js";

export function bankMixingSection(result: BankMixing, alpha: number): Block[] {
  const { banks, strata, independence, threeWay, association, verdict } = result;
  if (!independence) return [prose`${verdict}`];
  return [
    table({
      caption: "Recaptures by their bank at release and at recovery.",
      columns: [
        { label: "Stratum" },
        { label: "Released at", words: true },
        ...banks.recovery.flatMap((group) => ["Fish", "%"].map((label) => ({ label, group }))),
      ],
      rows: strata.flatMap(({ name, recaptures }) =>
        recaptures.map((row, i) => [
          i === 0 ? name : "",
          banks.release[i] ?? "",
          ...row.flatMap((fish) => [count(fish), percent(fish, sum(row))]),
        ]),
      ),
    }),
    table({
      caption: "Log-linear tests of mixing between banks, given the stratum.",
      columns: [{ label: "Hypothesis" }, ...testColumns("G²")],
      rows: [
        ["The banks are independent in each stratum", ...testEntries(independence, alpha)],
        ...(threeWay
          ? [
              ["Any link is the same in every stratum", ...testEntries(threeWay, alpha)],
              ["That common link is nil", ...testEntries(association, alpha)],
            ]
          : []),
      ],
    }),
    prose`${verdict}`,
  ];
}
