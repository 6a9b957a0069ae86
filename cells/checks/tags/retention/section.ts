import { joinFirstFew } from "../../../../src/common/words.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { count, describeConfidence, fixed, interval, live } from "../../../../src/report/format.js";
import type { TagRetentionSettings } from "./assumption.js";
import type { TagRetention } from "./result.js";

export function tagRetentionSection(
  { sites, marked, lost, verdict }: TagRetention,
  settings: TagRetentionSettings,
  confidence: number,
): Block[] {
  const where = settings.sites ? `At ${joinFirstFew(settings.sites)}` : "In all";
  return [
    table({
      caption: "Fish checked for the second mark, and tags lost.",
      columns: [
        "Site",
        "Checked",
        "With the second mark",
        "Tag lost",
        "Proportion",
        `${describeConfidence(confidence)} interval`,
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
    prose`${where}, ${live("tagRetention.lost", lost)} of ${live("tagRetention.marked", marked)}
      marked fish had lost their tags. ${verdict}`,
  ];
}
