import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { count, live } from "../../../../src/report/format.js";
import type { EventTotals } from "./result.js";

export function talliesSection({ marked, examined, recaptured, seen }: EventTotals): Block[] {
  return [
    prose`In the first event ${live("tallies.marked", marked)} fish were marked and released. In the second
      ${live("tallies.examined", examined)} were examined, and ${live("tallies.recaptured", recaptured)} of them
      carried a mark. In all, ${live("tallies.seen", seen)} different fish were handled.`,
    table({
      caption: "Fish handled, by capture history.",
      columns: [{ label: "Caught" }, { label: "Fish" }],
      rows: [
        ["In the first event only", count(marked - recaptured)],
        ["In the second event only", count(examined - recaptured)],
        ["In both", count(recaptured)],
        ["In either", count(seen)],
      ],
      totals: [3],
    }),
  ];
}
