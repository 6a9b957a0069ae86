import { AnalysisError } from "../../../../src/common/errors.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { compareNaturally, normaliseName } from "../../../../src/common/words.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { text } from "../../../../src/notebook/schemas.js";
import { prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, live } from "../../../../src/report/format.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { isKnownIn, soundMargin } from "../../../../src/tally/by-stratum.js";
import { fishWith, groupBy } from "../../../../src/tally/margin.js";
import { columnName, columnWords, type Events, requireMargin } from "../../../../src/tally/role.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { tallies } from "../../../sources/two-events/tallies/index.js";

const settings = defineAssumption(
  "recoverySources",
  groupField(
    { label: "Recovery sources", help: "The surveys or gears that made up the second event." },
    {
      by: optionalField({
        label: "Sources are told by",
        help: "A column of the examined fish and the recaptures. Without it, source, gear or bank.",
        schema: text.transform(columnName),
        form: { kind: "text" },
      }),
    },
  ),
);

function plainColumn({ examined, recaptures }: Events): string | undefined {
  return ["source", "gear", "bank"].find((column) => {
    const margin = soundMargin(examined, [column]);
    return (
      margin &&
      isKnownIn(recaptures, [column]) &&
      groupBy(margin, [column]).filter(({ values }) => values[0] !== null).length > 1
    );
  });
}

export const recoverySources = defineCell({
  name: "recoverySources",
  title: "The sources of recovery",
  needs: "a source, gear or bank column among the examined fish and the recaptures",
  inputs: { tallies, tables, events, settings, alpha, intervalRule },
  applies: ({ tables, settings }) =>
    settings?.by !== undefined || (tables?.events !== undefined && plainColumn(tables.events) !== undefined),
  compute: ({ events, settings, alpha, intervalRule }, notes) => {
    const by = settings.by ?? plainColumn(events);
    if (by === undefined) return { by: null, sources: [], test: null, verdict: verdictOn(null, alpha) };
    const [all, marked] = [
      requireMargin(events.examined, [by], "recoverySources.by"),
      requireMargin(events.recaptures, [by], "recoverySources.by"),
    ];
    const spellings = [marked, all]
      .flatMap((margin) => groupBy(margin, [by]))
      .flatMap(({ values: [name = null], count: fish }) => (name === null || fish === 0 ? [] : [String(name)]));
    const sources = [...new Map(spellings.map((name) => [normaliseName(name), name])).values()]
      .sort(compareNaturally)
      .map((name) => {
        const [examined, recaptured] = [fishWith(all, by, name), fishWith(marked, by, name)];
        if (recaptured > examined + 1e-9)
          throw new AnalysisError(
            `The ${columnWords(by)} "${name}" has ${formatCount(recaptured)} recaptures but only ${formatCount(examined)} examined fish. Make the two tables agree.`,
          );
        return { name, examined, recaptured, proportion: sampleProportion(recaptured, examined, intervalRule) };
      });
    const unknown = fishWith(marked, by, null);
    if (unknown > 0)
      notes.warn(
        `The ${columnWords(by)} of ${formatCount(unknown)} of the recaptures is unknown, so the marked share of some source is too low.`,
      );
    const found = contingencyTest(sources.map(({ examined, recaptured }) => [recaptured, examined - recaptured]));
    if (found?.sparse)
      notes.warn("Some expected counts are small, so this P-value is rough. Pool the small sources with codes.");
    return { by, sources, test: found?.test ?? null, verdict: verdictOn(found?.test ?? null, alpha) };
  },
  section: ({ by, sources, test, verdict }, { intervalRule }) =>
    by && test
      ? [
          table({
            caption: `The marked share of the examined fish, by ${columnWords(by)}.`,
            columns: [
              { label: "Source" },
              { label: "Examined" },
              { label: "Marked" },
              ...estimateColumns("Proportion", intervalRule.confidence),
            ],
            rows: sources.map(({ name, examined, recaptured, proportion }) => [
              name,
              count(examined),
              count(recaptured),
              ...estimateEntries(proportion, 3),
            ]),
          }),
          prose`The test of equal shares gives ${live("recoverySources.test", test)}. ${verdict}`,
        ]
      : [prose`${verdict}`],
  controls: () => settings.controls.map((control) => ({ ...control, advanced: true })),
});

function verdictOn(test: Test | null, alpha: number): string {
  if (!test)
    return "There are not two sources with marked and unmarked fish to compare, so this says nothing of the estimate.";
  return test.p < alpha
    ? "The sources differ, so unless they sampled different days, one may miss marks or meet other fish, and pooling them may bias the estimate."
    : "The sources agree, so they can be pooled in the estimate.";
}
