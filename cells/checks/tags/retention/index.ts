import { AnalysisError } from "../../../../src/common/errors.js";
import { sumOf } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { joinFirstFew, normaliseName, suggest } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { biasFromLostMarks, estimateTagLoss } from "../../../../src/methods/checks/lost-marks.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import { intervalRule } from "../../../common/assumptions.js";
import { allowances, describeAllowanceRemedy } from "../../../sources/two-events/estimate/allowances.js";
import { tagRetentionSettings } from "./assumption.js";
import type { TagRetention } from "./result.js";
import { tagRetentionSection } from "./section.js";
import { tagChecks } from "./tag-checks.js";

export const tagRetention = defineCell({
  name: "tagRetention",
  title: "Tag retention",
  needs: "tagChecks under data",
  isAlwaysPlaced: true,
  inputs: { checks: tagChecks, settings: tagRetentionSettings, allowances: optional(allowances), intervalRule },
  compute: ({ checks, settings, allowances, intervalRule }, notes): TagRetention => {
    const names = checks.map(({ site }) => site);
    const unknownSite = settings.sites?.find((site) => !includesName(names, site));
    if (unknownSite !== undefined)
      throw new AnalysisError(
        `tagRetention.sites names "${unknownSite}", which data.tagChecks does not have. ${suggest(unknownSite, names)}`,
      );
    const uncounted = checks.filter(({ marked }) => marked === null).map(({ site }) => site);
    if (uncounted.length > 0)
      notes.info(
        `The marked fish of ${joinFirstFew(uncounted)} were not counted, so any tags lost there are in no proportion.`,
      );
    const chosen = checks.filter(({ site, marked }) => marked !== null && includesName(settings.sites ?? names, site));
    const marked = sumOf(chosen, (row) => row.marked ?? 0);
    const lost = sumOf(chosen, (row) => row.lost);
    const proportion = estimateTagLoss(lost, marked, intervalRule);
    return {
      sites: checks.map((row) => ({ ...row, proportion: estimateTagLoss(row.lost, row.marked ?? 0, intervalRule) })),
      marked,
      lost,
      proportion,
      verdict: verdictOn(proportion, marked, describeAllowanceRemedy("tagLoss", allowances)),
    };
  },
  section: (result, { settings, intervalRule }) => tagRetentionSection(result, settings, intervalRule.confidence),
  controls: () => tagRetentionSettings.controls.map((control) => ({ ...control, advanced: true })),
});

function includesName(names: readonly string[], name: string): boolean {
  return names.map(normaliseName).includes(normaliseName(name));
}

function verdictOn(proportion: KnownEstimate | null, marked: number, remedy: string): string {
  const upperLimit = proportion?.ci[1];
  if (!proportion || !upperLimit || upperLimit >= 1)
    return `Too few marked fish were checked (${formatCount(marked)}) to say whether lost tags bias the estimate.`;
  const describeBias = (share: number): string => formatPercent(biasFromLostMarks(share));
  return proportion.value === 0
    ? `With none lost, unseen losses are unlikely to have raised the estimate by more than ${describeBias(upperLimit)}.`
    : `If such fish passed as unmarked in the second event, they raise the estimate by about ${describeBias(proportion.value)}, ${remedy}.`;
}
