import { normaliseName } from "../../common/words.js";
import { BadValue, type ColumnType } from "../values.js";

const OCCASION = "(?:event|e|pass|p|run|trip|sample|survey|period|occasion|visit|session|day)";
const NUMBERED = new RegExp(`^(?:${OCCASION} ?#? ?)?0?(\\d{1,2})(?:st|nd|rd|th|[.,]0)?(?: ${OCCASION})?$`);
const NAMED = new RegExp(`^(?:${OCCASION} )?(\\w+?)(?: ${OCCASION}|run)?$`);

const PASS_WORDS = [
  /^(i|one|first|initial|m|marks?|marked|marking|tag|tagged|tagging|release[ds]?|capture)$/,
  /^(ii|two|second|r|recaps?|recapture[ds]?|recovery|recovered|examined|carcass(es)?)$/,
  /^(iii|three|third)$/,
  /^(iv|four|fourth)$/,
  /^(five|fifth)$/,
];

/** The number of the pass that a word names, as "Trip 2" and "recapture" both name the second. */
export function parsePass(text: string): number | undefined {
  const words = normaliseName(text.replace(/[_-]/g, " "));
  const digits = text.startsWith("-") ? undefined : NUMBERED.exec(words)?.[1];
  if (digits !== undefined) return Number(digits);
  const name = NAMED.exec(words)?.[1] ?? "";
  return PASS_WORDS.findIndex((pattern) => pattern.test(name)) + 1 || undefined;
}

export function parseEvent(text: string): "first" | "second" | undefined {
  const pass = parsePass(text);
  return pass === 1 ? "first" : pass === 2 ? "second" : undefined;
}

/** A word that names neither event is unknown here, and is asked about once the whole table has been seen. */
export const eventColumn: ColumnType = {
  reader: () => (text) => parseEvent(text) ?? null,
  readCode: (meaning) => {
    const event = parseEvent(meaning);
    if (event === undefined) throw new BadValue("could be either event.");
    return event;
  },
};
