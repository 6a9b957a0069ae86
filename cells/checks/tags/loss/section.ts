import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, live } from "../../../../src/report/format.js";
import type { TagLoss } from "./result.js";

export function tagLossSection({ proportion, lost, checked }: TagLoss, confidence: number): Block[] {
  if (!proportion) return [prose`With no recaptures, tag loss cannot be estimated.`];
  return [
    prose`Of ${live("tagLoss.checked", checked)} recaptures, ${live("tagLoss.lost", lost)} had lost their tags, a
        proportion of ${live("tagLoss.proportion", proportion)}. A fish known by its second mark still counts as a
        recapture, so such losses do not bias an unstratified estimate from all the marks. Where the marks are divided into
        strata, or some are left out, that holds only if they all lose tags at the same rate, or the second mark tells them apart.`,
    table({
      caption: "Tags lost between the events.",
      columns: [
        { label: "Fish" },
        { label: "Checked" },
        { label: "Tag lost" },
        ...estimateColumns("Proportion", confidence),
      ],
      rows: [["Recaptures", count(checked), count(lost), ...estimateEntries(proportion, 3)]],
    }),
  ];
}
