import { normaliseName } from "../../common/words.js";

// Most tags are so plain that they need no more work.
const PLAIN = /^(?:[a-z]{0,3}\d{1,12}|\d{15})$/i;
const EXPONENT = /^(\d)(?:[.,](\d+))?e\+?(\d{1,3})$/i;
// Written in full, a number in this form still drops its last zeros. More missing digits than this were rounded away.
const MOST_DROPPED_ZEROS = 3;
// A spreadsheet writes shorter numbers than this in full.
const LEAST_ROUNDED_EXPONENT = 11;

/** Whether a spreadsheet has rounded a long tag, as in 9.85E+14. */
export function isRounded(tag: string): boolean {
  const parts = EXPONENT.exec(tag);
  if (!parts) return false;
  const [, , decimals, exponent] = parts;
  if (decimals === undefined) return tag.includes("+") && Number(exponent) >= LEAST_ROUNDED_EXPONENT;
  return Number(exponent) < LEAST_ROUNDED_EXPONENT || Number(exponent) - decimals.length > MOST_DROPPED_ZEROS;
}

/** Writes 1e+05 as 100000. A tag such as 4E12 is no number. */
function withoutExponent(tag: string): string {
  const [, first, decimals = "", exponent] = EXPONENT.exec(tag) ?? [];
  const isNumber = first !== undefined && /[+.,]/.test(tag) && !isRounded(tag);
  return isNumber ? first + decimals.padEnd(Number(exponent), "0") : tag;
}

const DECIMAL_PIT = /^(\d{3})[ .,_-]?(\d{12})$/;
const DECIMAL_PIT_WITHOUT_ZEROS = /^(\d{3})[.,](\d{8,11})$/;
// The makers' codes 900 to 921 are all digits in hexadecimal too, so such a tag can pass for a number and lose zeros.
const HEX_PIT = /^(?=3(?:8[4-9]|9\d)|.*[a-f])([0-3][\da-f]{2})[ .,_-]?([0-3][\da-f]{9})$/i;
const HEX_PIT_WITHOUT_ZEROS = /^(3(?:8[4-9]|9\d))[.,](\d{8,9})$/;

/**
 * The 15 decimal digits of a PIT tag under ISO 11784, which has a 10-bit code for its maker or country and a 38-bit
 * number. Readers show the two in decimal, as 985.121012345678, or in hexadecimal, as 3D9.1C2CE5DB4E.
 */
export function pitDigits(tag: string): string | undefined {
  const hex = HEX_PIT.exec(tag) ?? HEX_PIT_WITHOUT_ZEROS.exec(tag);
  if (hex) {
    const number = Number.parseInt(hex[1] ?? "", 16) * 1e12 + Number.parseInt(hex[2]?.padEnd(10, "0") ?? "", 16);
    return String(number).padStart(15, "0");
  }
  const decimal = DECIMAL_PIT.exec(tag) ?? DECIMAL_PIT_WITHOUT_ZEROS.exec(tag);
  return decimal ? `${decimal[1]}${decimal[2]}`.padEnd(15, "0") : undefined;
}

/**
 * The form in which tags are compared. It is the same for 1,234 and 1234.0, for A-12 and a12, and for every spelling of
 * a PIT tag. It keeps leading zeros, and the places at which digits are parted, so 1-23 is not 12-3.
 */
export function tagKey(tag: string): string {
  if (PLAIN.test(tag)) return tag.toLowerCase();
  const pit = pitDigits(tag);
  if (pit) return pit;
  const bare = withoutExponent(normaliseName(tag.normalize("NFKC")).replace(/^['’`="#]+ ?|["']$/g, "")).replace(
    /^(\d[\d,]*)[.,]00?$/,
    "$1",
  );
  return (
    pitDigits(bare) ??
    bare
      .replace(/(?<=\d)[,.' ’](?=\d{3}(?!\d))/g, "")
      .replace(/[^\p{L}\d]+/gu, "-")
      .replace(/(?<!\d)-|-(?!\d)/g, "")
  );
}

/** A form of a tag that is also the same for 007 and 7, and for A-012 and a12. */
export function looseTag(tag: string): string {
  if (/^[1-9]\d{0,11}$/.test(tag)) return tag;
  const key = tagKey(tag);
  // Within a hexadecimal code, a zero after a letter is a digit like any other.
  return key.replace(/^(?=.*\d[a-f])[\da-f]{8,}$/.test(key) ? /^0+/ : /(?<!\d)0+(?=\d)/g, "");
}
