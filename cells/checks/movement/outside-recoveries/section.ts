import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { count, live, percent } from "../../../../src/report/format.js";
import type { OutsideRecoveries } from "./result.js";

export function outsideSection(
  { sites, all, recovered, proportion, verdict }: OutsideRecoveries,
  marked: number,
): Block[] {
  return [
    table({
      caption: "Tags recovered outside the river.",
      columns: [
        { label: "Where" },
        { label: "All tags" },
        { label: "Of the estimate's marks" },
        { label: "Percent of those marks" },
      ],
      rows: [...sites, { site: "All", all, recovered }].map((row) => [
        row.site,
        count(row.all),
        count(row.recovered),
        percent(row.recovered, marked),
      ]),
      totals: [sites.length],
    }),
    prose`Of the marks in the estimate, ${live("outside.recovered", recovered)} were recovered elsewhere, which is
      ${live("outside.proportion", proportion, "percent")}. Others will have left unseen. ${verdict}`,
  ];
}
