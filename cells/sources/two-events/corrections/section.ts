import { formatDays, parseIsoDay } from "../../../../src/common/days.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { countOf } from "../../../../src/common/words.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { fixed, live } from "../../../../src/report/format.js";
import type { CorrectedDays, CorrectionResult, Corrections } from "./result.js";
import { CORRECTIONS, type Correction } from "./schedule.js";

const WORDING = {
  start: {
    why: "Some unmarked fish of the first days passed the marking site before it opened, and so could not have been marked.",
    caption: "Unmarked fish of the first days, and the share of them that passed the marking site while it was open.",
    fish: "Unmarked fish",
    source: "the travel times",
  },
  end: {
    why: "Some fish marked in the last days reached the recovery site after it closed, and so could not have been recaptured.",
    caption: "Marks of the last days, and the share of them that reached the recovery site while it was open.",
    fish: "Marks",
    source: "the travel times",
  },
  firstCaptures: {
    why: "An unmarked fish that is caught again cannot be told from a new one, whereas a marked fish counts once.",
    caption: "Unmarked catches, and the share of them that were first captures.",
    fish: "Unmarked fish",
    source: "the repeat captures",
  },
} as const;

export function correctionsSection(corrections: Corrections, isRounded: boolean): Block[] {
  return [
    ...CORRECTIONS.flatMap((name) => {
      const result = corrections[name];
      return result ? correctionBlocks(name, result) : [];
    }),
    prose`The estimates therefore rest on ${live("corrections.marked", corrections.marked)} marks and
      ${live("corrections.unmarked", corrections.unmarked)} unmarked fish${isRounded ? ", with each stratum rounded to whole fish" : ""}.
      Their SEs take these shares as exact.`,
  ];
}

function describeDays({ first, last }: CorrectedDays): string {
  const [from, to] = [first, last].map((day) => parseIsoDay(day ?? ""));
  return from === undefined || to === undefined ? "Whole season" : formatDays(from, to);
}

function correctionBlocks(name: Correction, { days, before, after, basis }: CorrectionResult): Block[] {
  const { why, caption, fish, source } = WORDING[name];
  const origin =
    basis === null
      ? "The shares are given by the notebook"
      : `The shares come from ${source} of ${countOf(basis, "recapture")}`;
  const opening = prose`${why} ${origin}, and take out ${formatFixed(before - after, 0)} fish.`;
  if (days.length === 0) return [opening];
  const decimals = days.every((row) => Math.abs(row.before - Math.round(row.before)) < 0.05) ? 0 : 1;
  const rows = days.map((row) => [
    describeDays(row),
    fixed(row.share, 3),
    fixed(row.before, decimals),
    fixed(row.after, 1),
  ]);
  return [
    opening,
    table({
      caption,
      columns: [
        { label: "Days" },
        { label: "Share" },
        { label: "Before", group: fish },
        { label: "After", group: fish },
      ],
      rows: rows.length > 1 ? [...rows, ["All", "", fixed(before, decimals), fixed(after, 1)]] : rows,
      totals: [rows.length],
    }),
  ];
}
