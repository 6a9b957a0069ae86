import { AnalysisError } from "../../../../src/common/errors.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { compareNaturally, normaliseName } from "../../../../src/common/words.js";
import { testEqualRates } from "../../../../src/methods/checks/equal-rates.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { sampleProportion } from "../../../../src/stats/intervals.js";
import { isKnownIn, reliableMargin } from "../../../../src/tally/by-stratum.js";
import { columnWords, type Events, requireMargin } from "../../../../src/tally/fish-set.js";
import { countFishWith, groupBy, type Margin } from "../../../../src/tally/margin.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { tallies } from "../../../sources/two-events/tallies/index.js";
import { recoverySourcesSettings } from "./assumption.js";
import type { RecoverySources } from "./result.js";
import { recoverySourcesSection } from "./section.js";

export const recoverySources = defineCell({
  name: "recoverySources",
  title: "The sources of recovery",
  needs: "a source, gear or bank column among the examined fish and the recaptures",
  inputs: { tallies, tables, events, settings: recoverySourcesSettings, alpha, intervalRule },
  applies: ({ tables, settings }) =>
    settings?.by !== undefined || (tables?.events !== undefined && findSourceColumn(tables.events) !== undefined),
  compute: ({ events, settings, alpha, intervalRule }, notes): RecoverySources => {
    const by = settings.by ?? findSourceColumn(events);
    if (by === undefined) return { by: null, sources: [], test: null, verdict: verdictOn(null, alpha) };
    const examinedFish = requireMargin(events.examined, [by], "recoverySources.by");
    const recaptures = requireMargin(events.recaptures, [by], "recoverySources.by");
    const sources = listSources([recaptures, examinedFish], by).map((name) => {
      const [examined, recaptured] = [countFishWith(examinedFish, by, name), countFishWith(recaptures, by, name)];
      if (recaptured > examined + 1e-9)
        throw new AnalysisError(
          `The ${columnWords(by)} "${name}" has ${formatCount(recaptured)} recaptures but only ${formatCount(examined)} examined fish. Make the two tables agree.`,
        );
      return { name, examined, recaptured, proportion: sampleProportion(recaptured, examined, intervalRule) };
    });
    const unknown = countFishWith(recaptures, by, null);
    if (unknown > 0)
      notes.warn(
        "unknown-recovery-source",
        `The ${columnWords(by)} of ${formatCount(unknown)} of the recaptures is unknown, so the marked share of some source is too low.`,
      );
    const chiSquare = testEqualRates(
      sources.map(({ examined, recaptured }) => ({ size: examined, successes: recaptured })),
    );
    if (chiSquare?.sparse)
      notes.warn(
        "sparse-recovery-sources",
        "Some expected counts are small, so this P-value is rough. Pool the small sources with codes.",
      );
    const test = chiSquare?.test ?? null;
    return { by, sources, test, verdict: verdictOn(test, alpha) };
  },
  section: (result, { intervalRule }) => recoverySourcesSection(result, intervalRule.confidence),
  controls: () => recoverySourcesSettings.controls.map((control) => ({ ...control, advanced: true })),
});

/** Finds the first of the usual columns that the recaptures have, and that divides the examined fish. */
function findSourceColumn({ examined, recaptures }: Events): string | undefined {
  return ["source", "gear", "bank"].find((column) => {
    const margin = reliableMargin(examined, [column]);
    return (
      margin &&
      isKnownIn(recaptures, [column]) &&
      groupBy(margin, [column]).filter(({ values }) => values[0] !== null).length > 1
    );
  });
}

/** Lists each source that has fish once, in order, spelled as it was last seen. */
function listSources(margins: readonly Margin[], column: string): string[] {
  const spellings = margins
    .flatMap((margin) => groupBy(margin, [column]))
    .flatMap(({ values: [name = null], count }) => (name === null || count === 0 ? [] : [String(name)]));
  const byNormalName = new Map(spellings.map((name) => [normaliseName(name), name]));
  return [...byNormalName.values()].sort(compareNaturally);
}

function verdictOn(test: Test | null, alpha: number): string {
  if (!test)
    return "There are not two sources with marked and unmarked fish to compare, so this says nothing of the estimate.";
  return test.p < alpha
    ? "The sources differ, so unless they sampled different days, one may miss marks or meet other fish, and pooling them may bias the estimate."
    : "The sources agree, so they can be pooled in the estimate.";
}
