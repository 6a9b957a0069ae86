import { groups } from "d3";
import { sumOf } from "../../../src/common/lists.js";
import type { WarningCode } from "../../../src/common/note-codes.js";
import type { Notes } from "../../../src/common/notes.js";
import { countOf, joinFirstFew } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import type { TableRole } from "../../../src/read/fish/fish-rows.js";
import type { TableLedger } from "../../../src/read/fish/study.js";
import type { Finding, FindingKind } from "../../../src/read/ledger.js";
import { placeOfRows } from "../../../src/read/questions.js";
import { isSimulatedTitle } from "../../../src/read/side-tables.js";
import type { Estimate } from "../../../src/stats/estimate.js";
import { DEFAULT_INTERVAL, normalEstimate } from "../../../src/stats/intervals.js";
import { convertedSources } from "./length-lines.js";
import { tables } from "./tables.js";

/** What became of one table's rows. */
interface RowAccount {
  readonly role: TableRole;
  readonly file: string;
  readonly read: number;
  readonly leftOut: readonly {
    readonly reason: string;
    readonly count: number;
    readonly firstRows: readonly number[];
  }[];
  readonly counted: number;
}

export interface Account {
  readonly rows: readonly RowAccount[];
  /** The first findings of each kind in each file. */
  readonly findings: readonly (Finding & { readonly file: string })[];
  readonly findingsInAll: number;
  /** Whether the fish come from the simulator, or a table's title says that they are simulated. */
  readonly simulated: boolean;
  /** The lines fitted to paired lengths. */
  readonly lengthLines: readonly {
    readonly file: string;
    readonly n: number;
    readonly intercept: Estimate;
    readonly slope: Estimate;
  }[];
}

/** For each kind of finding, its name and what to do about it. */
const FINDINGS: Record<FindingKind, { readonly code: WarningCode; readonly name: string; readonly advice: string }> = {
  repeatedTag: {
    code: "repeated-tag",
    name: "a repeated tag",
    advice:
      "With repeats: first in its source, a tag is one fish and its earliest row is kept; with repeats: keep, each row is a fish.",
  },
  duplicateRow: {
    code: "duplicate-row",
    name: "a duplicate of an earlier row",
    advice:
      "Each is counted. If one was entered twice, delete it; if each is a fish, add duplicates: keep to the source.",
  },
  unreleasedTag: {
    code: "unreleased-tag",
    name: "a tag that was never released",
    advice:
      "A tag from an earlier year is no fault. A misread one, or one whose release is missing, makes the estimate too high: correct it under codes, or add its release.",
  },
  respeltTag: {
    code: "respelt-tag",
    name: "a tag spelt otherwise at release",
    advice: "Only the spelling differs, so each counts as a recapture.",
  },
  sexChanged: {
    code: "changed-sex",
    name: "a sex that changed since release",
    advice: "Sex may have been misjudged at marking, which weakens the tests and the composition by sex.",
  },
  length: {
    code: "implausible-length",
    name: "an implausible length",
    advice: "It is used as it stands. Correct it, or code it unknown.",
  },
  growth: {
    code: "implausible-growth",
    name: "an implausible change in length",
    advice: "A length or a tag may be misrecorded.",
  },
  earlyRecovery: {
    code: "early-recovery",
    name: "a recovery before its release",
    advice: "It counts as a recapture, but dates cannot be used until it is corrected.",
  },
  death: {
    code: "death-at-marking",
    name: "a death noted at marking",
    advice: "It still counts as a mark. Leave it out with a code of drop if it died before release.",
  },
  unrecordedMark: {
    code: "unrecorded-mark",
    name: "a sign of a mark outside the tag column",
    advice:
      "It counts as unmarked. If it was a recapture, give it a word in the tag column, and code that lost or unread.",
  },
  bareRow: {
    code: "bare-row",
    name: "only one value",
    advice:
      "It counts as a fish that was not sampled. Delete it if it is a day with no catch, a template, an unused tag or a summary.",
  },
  doubtfulFish: {
    code: "doubtful-fish",
    name: "words that suggest that it is no fish",
    advice: "It counts as a fish. If it is none, delete it, or give those words a code of drop.",
  },
  unlabelledTotal: {
    code: "unlabelled-total",
    name: "a count that is the sum of those above",
    advice: "It counts as fish. Delete it if it is a total.",
  },
  colourChanged: {
    code: "changed-colour",
    name: "a tag of another colour than at release",
    advice: "Until then, each counts as a recapture.",
  },
  unreadable: {
    code: "unreadable-value",
    name: "a value that cannot be read",
    advice: "It counts as unknown, and its column cannot be used until it is corrected.",
  },
};

const MOST_LISTED = 100;

/** Accounts for every row that was read, and for the lines that converted lengths. */
export const account = defineNode({
  name: "account",
  inputs: { tables, converted: convertedSources },
  compute: ({ tables: { tables, isSimulated = false }, converted }, notes): Account => {
    const { groupedFindings, simulated } = reportFindings(tables, notes);
    return {
      rows: tables.map(({ role, file, ledger }) => {
        const leftOut = [...ledger.leftOut].map(([reason, rows]) => ({
          reason,
          count: rows.length,
          firstRows: rows.toSorted((a, b) => a - b).slice(0, MOST_LISTED),
        }));
        return { role, file, read: ledger.read, leftOut, counted: ledger.read - sumOf(leftOut, ({ count }) => count) };
      }),
      findings: groupedFindings.flatMap(({ file, list }) =>
        list.slice(0, MOST_LISTED).map(({ kind, row, detail }) => ({ file, kind, row, detail })),
      ),
      findingsInAll: sumOf(groupedFindings, ({ list }) => list.length),
      simulated: isSimulated || simulated.length > 0,
      lengthLines: converted.lines.map(({ file, n, intercept, slope }) => ({
        file,
        n,
        intercept: normalEstimate(intercept, DEFAULT_INTERVAL.confidence),
        slope: normalEstimate(slope, DEFAULT_INTERVAL.confidence),
      })),
    };
  },
});

/** Warns of what looks out of place in the tables, and says which are simulated. */
export function reportFindings(tables: readonly TableLedger[], notes: Notes) {
  const groupedFindings = tables.flatMap(({ file, ledger }) =>
    groups(
      ledger.findings.toSorted((a, b) => a.row - b.row),
      ({ kind }) => kind,
    ).map(([kind, list]) => ({ file, kind, list })),
  );
  for (const level of ["warning", "info"] as const) {
    const atLevel = groupedFindings
      .map((group) => ({ ...group, list: group.list.filter((finding) => finding.level === level) }))
      .filter(({ list }) => list.length > 0);
    for (const { code, finding, advice } of describeFindings(atLevel)) {
      if (level === "warning") notes.warn(code, finding, advice);
      else notes.add({ level, code, message: `${finding} ${advice}` });
    }
  }
  const simulated = tables.filter(({ title }) => isSimulatedTitle(title)).map(({ file }) => file);
  if (simulated.length > 0) notes.info(`The fish of ${joinFirstFew(simulated)} are simulated.`);
  return { groupedFindings, simulated };
}

function describeFindings(
  groupedFindings: readonly { file: string; kind: FindingKind; list: readonly Finding[] }[],
): { code: WarningCode; finding: string; advice: string }[] {
  return groups(groupedFindings, (group) => group.kind).map(([kind, files]) => {
    const rowCount = sumOf(files, ({ list }) => list.length);
    const places = files
      .map(({ file, list }) =>
        placeOfRows(
          file,
          list.map(({ row }) => row),
        ),
      )
      .join("; ");
    const { code, name, advice } = FINDINGS[kind];
    const example = files[0]?.list[0]?.detail;
    const finding = `${countOf(rowCount, "row has", "rows have")} ${name}: ${places}. ${rowCount > 1 ? "The first: " : ""}${example}`;
    return { code, finding, advice };
  });
}
