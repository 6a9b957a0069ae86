import { expect } from "vitest";

/** Matches a number, or each number in nested lists, to so many significant digits. Zero is matched to so many decimals. */
export function near(expected, digits = 8) {
  if (Array.isArray(expected)) return expected.map((value) => near(value, digits));
  return expect.closeTo(expected, digits - Math.ceil(Math.log10(Math.abs(expected) || 1)));
}
