import { AnalysisError } from "../../../../src/common/errors.js";
import { sumOf } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { joinFirstFew, normaliseName, suggest } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { oneOrMore, text } from "../../../../src/notebook/schemas.js";
import { checkPart, readRows } from "../../../../src/read/study-tables.js";
import { numberIn, requireNumber, textIn } from "../../../../src/read/table.js";
import { countColumn, textColumn } from "../../../../src/read/values.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { count, describeConfidence, fixed, interval, live } from "../../../../src/report/format.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { intervalRule } from "../../../common/assumptions.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { allowances, remedyBy } from "../../../sources/two-events/estimate/allowances.js";

const COLUMNS = { site: textColumn, examined: countColumn, marked: countColumn, lost: countColumn };

const checks = defineSideTable("tagChecks", (named, files, notes) =>
  readRows(named, files, COLUMNS, ["marked", "lost"], notes).map((row) => {
    checkPart(row, "lost", "marked");
    checkPart(row, "marked", "examined");
    return {
      site: textIn(row, "site") ?? `Row ${row.number}`,
      examined: numberIn(row, "examined"),
      marked: numberIn(row, "marked"),
      lost: requireNumber(row, "lost", "Fill it in, with 0 if no tag was lost."),
    };
  }),
);

const settings = defineAssumption(
  "tagRetention",
  groupField(
    { label: "Tag retention", help: "From fish that were checked for the second mark." },
    {
      sites: optionalField({
        label: "Sites of the second event",
        help: "The rows of data.tagChecks that bear on the estimate. Without it, all.",
        schema: oneOrMore(text),
        form: { kind: "yaml", example: "[Upper wheel]" },
      }),
    },
  ),
);

export const tagRetention = defineCell({
  name: "tagRetention",
  title: "Tag retention",
  needs: "tagChecks under data",
  isAlwaysPlaced: true,
  inputs: { checks, settings, allowances: optional(allowances), intervalRule },
  compute: ({ checks, settings: { sites: asked }, allowances, intervalRule }, notes) => {
    // With no loss a normal interval has no width, and would pass for certainty.
    const lossOf = (lost: number, marked: number | null): KnownEstimate | null =>
      marked ? sampleProportion(lost, marked, { ...intervalRule, interval: "auto" }) : null;
    const names = checks.map(({ site }) => site);
    const stray = asked?.find((name) => !names.map(normaliseName).includes(normaliseName(name)));
    if (stray !== undefined)
      throw new AnalysisError(
        `tagRetention.sites names "${stray}", which data.tagChecks does not have. ${suggest(stray, names)}`,
      );
    const uncounted = checks.filter(({ marked }) => marked === null).map(({ site }) => site);
    if (uncounted.length > 0)
      notes.info(
        `The marked fish of ${joinFirstFew(uncounted)} were not counted, so any tags lost there are in no proportion.`,
      );
    const bearing = checks.filter(
      ({ site, marked }) => marked !== null && (asked?.map(normaliseName).includes(normaliseName(site)) ?? true),
    );
    const [marked, lost] = [sumOf(bearing, (row) => row.marked ?? 0), sumOf(bearing, (row) => row.lost)];
    const proportion = lossOf(lost, marked);
    return {
      sites: checks.map((row) => ({ ...row, proportion: lossOf(row.lost, row.marked) })),
      marked,
      lost,
      proportion,
      verdict: verdictOn(proportion, marked, remedyBy("tagLoss", allowances)),
    };
  },
  section: ({ sites, marked, lost, verdict }, { settings, intervalRule }) => [
    table({
      caption: "Fish checked for the second mark, and tags lost.",
      columns: [
        "Site",
        "Checked",
        "With the second mark",
        "Tag lost",
        "Proportion",
        `${describeConfidence(intervalRule.confidence)} interval`,
      ].map((label) => ({ label })),
      rows: sites.map((row) => [
        row.site,
        count(row.examined),
        count(row.marked),
        count(row.lost),
        fixed(row.proportion?.value, 3),
        interval(row.proportion, 3),
      ]),
    }),
    prose`${settings.sites ? `At ${joinFirstFew(settings.sites)}` : "In all"}, ${live("tagRetention.lost", lost)} of ${live("tagRetention.marked", marked)}
      marked fish had lost their tags. ${verdict}`,
  ],
  controls: () => settings.controls.map((control) => ({ ...control, advanced: true })),
});

function verdictOn(proportion: KnownEstimate | null, marked: number, remedy: string): string {
  const most = proportion?.ci[1];
  if (!proportion || !most || most >= 1)
    return `Too few marked fish were checked (${formatCount(marked)}) to say whether lost tags bias the estimate.`;
  const excess = (share: number): string => formatPercent(share / (1 - share));
  return proportion.value === 0
    ? `With none lost, unseen losses are unlikely to have raised the estimate by more than ${excess(most)}.`
    : `If such fish passed as unmarked in the second event, they raise the estimate by about ${excess(proportion.value)}, ${remedy}.`;
}
