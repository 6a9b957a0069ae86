import { recogniseColumn, splitHeader } from "../../read/column-names.js";
import { parseRecaptured } from "../../read/fish/recapture-flags.js";

/** Whether a cell says that a fish has a mark, says that it has none, or names the mark, as LV and LOP do. */
export type MarkWord = "yes" | "no" | "mark";

const MARK_HEADER =
  /\b(\w*clip(s|ped)?|\w*punch(es|ed)?|marks?|marked|dyed?|stain(ed)?|vie|elastomer|brand(ed)?|notch(ed)?|tattoo|paint|panjet|operc\w*|[lr]op|[lr]v|caudal|re ?cap\w*|tagged)\b/;
// An adipose clip or an otolith mark is a hatchery's, a clip for genetics is a sample, and nets and seals leave marks too.
const OTHER_HEADER =
  /\b(ad|adipose|ad ?clip\w*|afc|cwt|hatchery|origin|otoliths?|thermal|genetics?|dna|tissue|gsi|axillary|sample|vial|scales?|net|gillnet|seal|hook|lamprey|predator|bite|by|crew|time|event|number|un\w+|not|no(?<!yes no))\b/;

export function isMarkColumn(header: string): boolean {
  const [name, meaning] = [splitHeader(header), recogniseColumn(header)];
  return meaning === "tag" || (meaning === undefined && MARK_HEADER.test(name) && !OTHER_HEADER.test(name));
}

const NO_MARK =
  /^(none|nil|nm|nc|un|unk?m|no (mark|clip|punch|dye)|not \w+ed|un\w+ed|intact|absent|wild|ad|adc|ad[ -]?clip\w*|adipose( clip)?)$/i;
const IN_DOUBT = /\?|^unk|^(maybe|possibl\w+|not (checked|examined|recorded))/i;
const LONGEST_MARK = 24;

/** `column` has the distinct cells of the word's column. */
export function parseMarkWord(word: string, column: readonly string[]): MarkWord | undefined {
  if (IN_DOUBT.test(word)) return undefined;
  // In a column of clips, C is likelier to be "clipped" or "caudal" than "captured".
  const answer =
    /^c$/i.test(word) && !column.some((other) => /^r$/i.test(other)) ? undefined : parseRecaptured(word, column);
  if (answer) return answer;
  if (NO_MARK.test(word)) return "no";
  if (/^(clipped|punched|dyed|present)$/i.test(word)) return "yes";
  return /\p{L}/u.test(word) && !/\d\d/.test(word) && word.length <= LONGEST_MARK ? "mark" : undefined;
}
