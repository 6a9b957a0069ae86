import { unique } from "../../common/lists.js";
import { headerWords, recogniseColumn } from "../column-names.js";
import type { TypedRow, TypedTable } from "../table.js";
import { TOTALS } from "../total-names.js";
import { parseSex } from "../values.js";

/**
 * What the values of a column in a table of totals tell apart. Classes and places divide the fish, and periods may.
 * Occasions follow one another on the same fish.
 */
const KINDS = ["population", "sex", "class", "place", "period", "occasion"] as const;
export type LabelKind = (typeof KINDS)[number];

export interface Label {
  readonly column: string;
  readonly kind: LabelKind;
}

const KINDS_BY_NAME: readonly [LabelKind, RegExp][] = [
  ["place", /\b(sites?|sections?|reach|area|station|location|zone|segment|bank|habitat)\b/],
  ["population", /\b(year|yr|lake|river|stream|creek|pond|water|waterbody|species|spp|population|study)\b/],
  ["class", /\b(size|length|inch|age|class|group|category|stage|maturity|origin|sex)\b/],
  ["period", /\b(strat(um|a)|j?week|wk|period|month)\b/],
  ["occasion", /\b(date|day|night|time|t|i|occasion|event|sample|pass|trip|run|visit|session|survey|haul|trial)\b/],
];

const NO_LABEL = /\b(comments?|notes?|remarks?|crew|source|mean|avg|average)\b/;
const SIZE_CLASS = /^(small|medium|large|jacks?|adults?|juveniles?|[<>≤≥]=? ?\d|\d[\d.]* ?(-|–|to|\+))/i;

/** Finds the columns that tell the rows apart. Others, such as an estimate worked out beside the totals, are not read. */
export function findLabels(tables: readonly TypedTable[], rows: readonly TypedRow[]): Label[] {
  const headers = new Map(tables.flatMap((table) => [...table.headers]));
  const valuesIn = (column: string): string[] => unique(rows.map((row) => String(row.get(column) ?? "")));
  const labels = [...headers].flatMap(([column, header]): Label[] => {
    const values = valuesIn(column);
    if (values.length < 2 || TOTALS.some((total) => total === column)) return [];
    const kind = findKind(`${headerWords(column)} ${recogniseColumn(header) ?? ""}`, values);
    return kind ? [{ column, kind }] : [];
  });
  const ordered = labels.toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const countKeys = (size: number): number =>
    new Set(rows.map((row) => JSON.stringify(ordered.slice(0, size).map(({ column }) => row.get(column))))).size;
  // A label that adds nothing to those before it, such as each week's first day, is passed over.
  return ordered.filter((_, index) => countKeys(index + 1) > countKeys(index));
}

/** Parses a sex as a row of totals names it, which may be in the plural. */
export function parseSexLabel(label: string): string | null | undefined {
  return /^(unsexed|undetermined)$/i.test(label) ? null : parseSex(label.replace(/s$/i, ""));
}

function findKind(name: string, values: readonly string[]): LabelKind | undefined {
  if (NO_LABEL.test(name)) return undefined;
  if (values.every((value) => value === "" || parseSexLabel(value) !== undefined)) return "sex";
  const named = KINDS_BY_NAME.find(([, pattern]) => pattern.test(name))?.[0];
  if (named) return named;
  if (values.every((value) => /^(19|20)\d\d$/.test(value))) return "population";
  if (values.some((value) => SIZE_CLASS.test(value) && !/^\d+-\d+-/.test(value))) return "class";
  // Labels such as "Week 1" and "Week 2" name their own kind.
  const byValue = KINDS_BY_NAME.find(([, pattern]) => values.every((value) => pattern.test(headerWords(value))))?.[0];
  return byValue ?? (values.every((value) => /^[\d.,% -]*$/.test(value)) ? undefined : "occasion");
}
