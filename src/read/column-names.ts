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

const LENGTHS = "length|lngth|lgth|lnth|lgt|len|fl|nfl|tl|sl|mef|metf|meft|mefl|mfl|meh|poh|pohl|pof|ohl";

// The parts that databases and crews run together, as in "FLcm", "PITtag" and "sampdate".
const WORD_PARTS = [
  LENGTHS,
  "fork|total|tot|std|standard|mideye|mm|cm|inches|in|tag|pit|floy|code|number|num|nbr|no|id|fish|sex|age",
  "date|time|year|sample|samp|survey|capture|cap|catch|collection|coll|release|rel|recovery|recap|mark",
  "scale|freshwater|saltwater|fresh|salt|ocean|fw|sw|type|colour|color|site|name|lost|loss",
].flatMap((parts) => parts.split("|"));

const LONGEST_PART = new RegExp(WORD_PARTS.toSorted((a, b) => b.length - a.length).join("|"), "g");

/** A header's words, with any that are made wholly of known parts taken apart. */
export function splitHeader(header: string): string {
  return headerWords(header)
    .replace(/(?<=\p{L})(?=\d)/gu, " ")
    .replace(/\p{L}{4,}/gu, (word) => {
      const parts = word.match(LONGEST_PART) ?? [];
      return parts.join("") === word ? parts.join(" ") : word;
    });
}

const LENGTH_KINDS: readonly [kind: string, pattern: RegExp][] = [
  ["postorbital to hypural", /\b(poh|pohl|hypural)\b/],
  ["mid-eye to fork", /\b(mef|metf|meft|mefl|mfl|mid ?eye|me fork)\b/],
  ["fork", /\b(fork|fl|nfl)\b/],
  ["total", /\b(tl|tot(al)? (length|len))\b/],
  ["standard", /\b(sl|(std|standard) (length|len))\b/],
];

/** Matches a header that has one of the words, and none of those that make it something else. */
function hasWord(words: string, unless: string): RegExp {
  return new RegExp(`^(?!.*\\b(${unless})\\b).*\\b(${words})\\b`);
}

// The first pattern that matches is taken, so the narrower ones come first.
const PATTERNS: readonly [column: string, pattern: RegExp][] = [
  ["tag_lost", /^(tag ?(lost|loss|shed|missing|scar)|(lost|shed|missing) tag)\b/],
  ["tag_prefix", /^(tag )?prefix$/],
  ["history", /^(ch|eh|((cap|capt|capture|enc|encounter) ?)?hist(ory|ories)?)$/],
  ["event", /^((sampling|capture) )?(event|occasion)( (number|no|id|type))?$/],
  [
    "date",
    hasWord(
      "date|datum|fecha",
      "modified|updated?|edit|edited|created|entered|entry|uploaded|loaded|exported|checked|aged|read|birth|qa|qc",
    ),
  ],
  ["year", /^((sample|samp|run|return|survey|study|capture|catch) ?)?(year|yr)$/],
  [
    "tag",
    hasWord(
      "tag|floy|pit|spaghetti|transponder",
      "colou?r|type|group|site|location|scar|length|by|crew|time|sex|age|condition|status|size|brand|model|comments?|notes?|" +
        "year|weight|retention|count|position|placement|frequency|area|section|lat|long|latitude|longitude",
    ),
  ],
  [
    "length",
    hasWord(
      `${LENGTHS}|fork|mid ?eye|hypural`,
      "type|code|units?|method|error|net|gillnet|class|mean|avg|average|bin|category|interval|reach|section|site|stream|" +
        "transect|survey|set|soak|shock|effort|time|haul|tow|head|jaw|snout|kype|fin|afin|otolith|scale|gonad|comments?",
    ),
  ],
  ["length", /^(fish )?size (mm|cm|in|inches)$/],
  ["sex", hasWord("sex|gender", "method|by|confidence|ratio|comments?|determination")],
  ["sex", /^(m f|f m|male female|female male)\b/],
  [
    "age",
    hasWord(
      "age",
      "fresh|freshwater|fw|salt|saltwater|sw|ocean|marine|sea|smolt|error|err|by|comments?|method|structure|type|reader|" +
        "count|confidence|quality|card|notes?",
    ),
  ],
  [
    "site",
    /^((release|recovery|sample|sampling|tagging|capture) )?(site|location|section|reach|area|station|stratum)( name)?$/,
  ],
  ["gear", /^gear( type)?$/],
  ["mesh", /^mesh\b/],
  ["count", /^(count|freq|frequency|(number|num|no|n)( of)? fish|(fish|catch|captured) count)$/],
];

/** The known column that a header is likely to mean. It is a hint: only a starter notebook acts on it, and says so. */
export function recogniseColumn(header: string): string | undefined {
  if (header.length > 60) return undefined;
  const words = splitHeader(header);
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

const EGGS = hasWord(
  "eggs|fecundity|fec|egg (count|number|no|num|total)|(total|number|no|num) egg",
  "weight|wt|mass|g|kg|diameter|diam|size|mm|volume|ml|per|sub ?sample|retained|retention|dead|eyed|taken|date|id|se|sd|comments?",
);

/** Whether a header is likely to mean the number of eggs in a female. */
export function countsEggs(header: string): boolean {
  return header.length <= 60 && EGGS.test(headerWords(header));
}

export function countRecognised(headers: readonly string[]): number {
  return unique(headers.flatMap((header) => recogniseColumn(header) ?? [])).length;
}

/** The kind of length, such as mid-eye to fork, if the header names one. */
export function parseLengthKind(header: string): string | undefined {
  return LENGTH_KINDS.find(([, pattern]) => pattern.test(splitHeader(header)))?.[0];
}

export type LengthUnit = "mm" | "cm" | "in";

export function parseLengthUnit(header: string): LengthUnit | undefined {
  const [, metric, inches] = /\b(mm|cm)\b|\b(inch(?:es)?|in$)\b/.exec(splitHeader(header)) ?? [];
  return metric === "mm" || metric === "cm" ? metric : inches ? "in" : undefined;
}
