import { groups } from "d3";
import { AnalysisError } from "../../../../src/common/errors.js";
import { totalCount } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { joinWords } from "../../../../src/common/words.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { dateColumn } from "../../../../src/read/date-column.js";
import { countIn, createSpeller, readRows } from "../../../../src/read/study-tables.js";
import { requireText, textIn } from "../../../../src/read/table.js";
import { countColumn, textColumn } from "../../../../src/read/values.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { count, live, percent } from "../../../../src/report/format.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { judge } from "../../../../src/tally/condition.js";
import { intervalRule } from "../../../common/assumptions.js";
import { include } from "../../../data/tables/include.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { allowances, remedyBy } from "../../../sources/two-events/estimate/allowances.js";
import { tallies } from "../../../sources/two-events/tallies/index.js";

const COLUMNS = { site: textColumn, release_date: dateColumn, count: countColumn };

const recoveries = defineSideTable("outside", (named, files, notes) => {
  const spell = createSpeller();
  return readRows(named, files, COLUMNS, ["site"], notes).map((row) => ({
    site: spell(requireText(row, "site")),
    released: textIn(row, "release_date"),
    count: countIn(row),
    place: row.place,
  }));
});

export const outside = defineCell({
  name: "outside",
  title: "Recoveries outside the river",
  needs: `outside under data, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { recoveries, tallies, include, allowances, intervalRule },
  compute: ({ recoveries, tallies: { marked, recaptured }, include, allowances, intervalRule }, notes) => {
    const { date, ...others } = { ...include.both, ...include.marks };
    const verdicts = recoveries.map(({ released, place }) =>
      date ? judge(date, "release_date", released, place) : "pass",
    );
    const unjudged = [
      ...Object.keys(others),
      ...(verdicts.some((verdict) => verdict === "unknown" || verdict === "split") ? ["date"] : []),
    ];
    if (unjudged.length > 0)
      notes.warn(
        `include chooses marks by ${joinWords(unjudged)}, which data.outside does not settle for every fish. They are counted, so the share may be too high.`,
      );
    const included = recoveries.filter((_, row) => verdicts[row] !== "fail");
    const recovered = totalCount(included);
    if (recovered > marked - recaptured)
      throw new AnalysisError(
        `data.outside has ${formatCount(recovered)} tags, more than the ${formatCount(marked - recaptured)} marks that were not recaptured. Correct its counts.`,
      );
    return {
      sites: groups(recoveries, ({ site }) => site).map(([site, own]) => ({
        site,
        all: totalCount(own),
        recovered: totalCount(own.filter((row) => included.includes(row))),
      })),
      all: totalCount(recoveries),
      recovered,
      proportion: sampleProportion(recovered, marked, intervalRule),
      verdict:
        recovered === 0
          ? "None is known to have left, so there is no sign that the estimate includes fish bound elsewhere."
          : `So the estimate, which counts every fish that passed the marking site, exceeds the number that stayed by at least ${formatPercent(recovered / (marked - recovered))}, ${remedyBy("leftRiver", allowances)}.`,
    };
  },
  section: ({ sites, all, recovered, proportion, verdict }, { tallies }) => [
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
        percent(row.recovered, tallies.marked),
      ]),
      totals: [sites.length],
    }),
    prose`Of the marks in the estimate, ${live("outside.recovered", recovered)} were recovered elsewhere, which is
      ${live("outside.proportion", proportion, "percent")}. Others will have left unseen. ${verdict}`,
  ],
});
