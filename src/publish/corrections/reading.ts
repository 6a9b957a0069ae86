import { tables } from "../../../cells/data/tables/tables.js";
import type { Ledger } from "../../read/ledger.js";
import type { Correction, ReadNode } from "./correction.js";

const hasNote =
  (words: RegExp): Correction["isAtWork"] =>
  (_, readNotes) =>
    readNotes(tables).some((message) => words.test(message));

const ledgers = (read: ReadNode): Ledger[] => read(tables)?.tables.map(({ ledger }) => ledger) ?? [];

const NO_FISH =
  /noted as not tagged|summary of|only formulas|below the last fish|tag that was not used|remark in place of a tag/;

/** Corrections to how tables are read. All but the last can change the fish, and so any result. */
export const READING_CORRECTIONS: readonly Correction[] = [
  {
    name: "tag-spellings",
    summary:
      "A tag is matched through every spelling of a PIT tag, and is taken from whichever of several columns is filled.",
    changes: [tables],
    isAtWork: (read, readNotes) =>
      ledgers(read).some(({ findings }) =>
        findings.some(({ kind }) => kind === "respeltTag" || kind === "repeatedTag"),
      ) || hasNote(/" with ".*" as tag\b|a spreadsheet has rounded/)(read, readNotes),
  },
  {
    name: "rows-that-are-no-fish",
    summary:
      "Summary formulas, zeros that were filled down, void or unused tags and remarks in the tag column are not counted as fish, nor untagged fish as marks.",
    changes: [tables],
    isAtWork: (read) => ledgers(read).some(({ leftOut }) => [...leftOut.keys()].some((reason) => NO_FISH.test(reason))),
  },
  {
    name: "workbook-cells-and-dates",
    summary:
      "A merged cell stands in each of its rows, a workbook's dates count from its own first year, and swapped days and months are put back.",
    changes: [tables],
    isAtWork: hasNote(/merged down|counted from 1904|swapped back/),
  },
  {
    name: "notations-in-headers",
    summary: "A header that names the notation of its ages, or runs a unit into its name, is heeded.",
    changes: [tables],
    isAtWork: hasNote(/read as Gilbert-Rich|ages with further decimals|lengths are in (cm|in),/),
  },
  {
    name: "events-in-one-table",
    summary:
      "In a table of both events, a blank in a history, a column of yes and no, and a site at release are read for the right event.",
    changes: [tables],
    isAtWork: (read, readNotes) =>
      hasNote(/not caught in that event/)(read, readNotes) ||
      ledgers(read).some(({ leftOut }) => leftOut.has("is a marked fish caught again in the first event")) ||
      (read(tables)?.isFromHistories === true && hasNote(/ as release_/)(read, readNotes)),
  },
  {
    name: "downstream-fish",
    summary: "Fish that a table of passage shows to have gone downstream are not added to the run.",
    changes: [tables],
    isAtWork: hasNote(/fish going upstream and, by its column/),
  },
  {
    name: "fewer-findings",
    summary:
      "The Data section no longer points to rows that are alike by chance, or to tags that were put on in the second event.",
    changes: [],
    also: ["data.findings", "data.findingsInAll"],
    isAtWork: () => true,
  },
];
