import { unique } from "../common/lists.js";

/** A header as plain words: "sampleDate" is "sample date", and "Tag#" is "tag number". */
export function headerWords(header: string): string {
  return header
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replaceAll("#", " number ")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

const LENGTH_KINDS: readonly [kind: string, pattern: RegExp][] = [
  ["mid-eye to fork", /\b(mef|metf|meft|mefl|mfl|mid ?eye)\b/],
  ["postorbital to hypural", /\b(poh|pohl|hypural)\b/],
  ["fork", /\b(fork|fl|nfl|forklength)\b/],
  ["total", /\b(tl|total length)\b/],
];

// The first pattern that matches is taken, so the narrower ones come first.
const PATTERNS: readonly [column: string, pattern: RegExp][] = [
  ["tag_lost", /^(tag ?(lost|loss|shed|missing|scar)|(lost|shed|missing) tag)\b/],
  ["tag_prefix", /^(tag )?prefix$/],
  ["history", /^(ch|((cap|capture|enc|encounter) ?)?hist(ory|ories)?)$/],
  ["event", /^((sampling|capture) )?(event|occasion)( (number|no|id|type))?$/],
  ["date", /\bdate\b|^(datum|fecha|datetime|sampledate)$/],
  ["year", /^((sample|run|return|survey|study) ?)?(year|yr)$/],
  [
    "tag",
    /^(?!.*\b(colou?r|type|site|location|scar|length|by|crew|time|sex|age|condition|status)\b).*\b(tag|floy|pit|tag(id|no|num|number))\b/,
  ],
  [
    "length",
    /^(?!.*\b(type|code|unit|units|method|error|net|class|mean)\b).*\b(length|len|lgth|fork|forklength|fl|nfl|tl|mef|metf|meft|mefl|mfl|mid ?eye|poh|pohl)\b/,
  ],
  ["sex", /^(?!.*\b(method|by|confidence|ratio)\b).*\b(sex|gender|sexid)\b|^(m f|f m)\b/],
  [
    "age",
    /^(?!.*\b(fresh|freshwater|fw|salt|saltwater|sw|ocean|marine|sea|error|err|by|comments?|method|structure|type|reader)\b).*\b(age|totalage)\b/,
  ],
  [
    "site",
    /^((release|recovery|sample|sampling|tagging|capture) )?(site|location|section|reach|area|station|stratum)( name)?$/,
  ],
  ["gear", /^gear( type)?$/],
  ["mesh", /^mesh\b/],
  ["count", /^(count|freq|frequency|(number|no|n) of fish|fish count)$/],
];

/** The known column that a header is likely to mean. It is a hint: only a starter notebook acts on it, and says so. */
export function recogniseColumn(header: string): string | undefined {
  if (header.length > 60) return undefined;
  const words = headerWords(header);
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

export function countRecognised(headers: readonly string[]): number {
  return unique(headers.flatMap((header) => recogniseColumn(header) ?? [])).length;
}

/** The kind of length, such as mid-eye to fork, if the header names one. */
export function parseLengthKind(header: string): string | undefined {
  return LENGTH_KINDS.find(([, pattern]) => pattern.test(headerWords(header)))?.[0];
}

export type LengthUnit = "mm" | "cm" | "in";

export function parseLengthUnit(header: string): LengthUnit | undefined {
  const [, metric, inches] = /\b(mm|cm)\b|\b(inch(?:es)?|in$)\b/.exec(headerWords(header)) ?? [];
  return metric === "mm" || metric === "cm" ? metric : inches ? "in" : undefined;
}
