import { formatFixed } from "../../../src/common/numbers.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Formula } from "./working.js";

export const tex = String.raw;

/** Writes a number with enough digits for a reader to redo the arithmetic. */
export function writeDigits(value: number, digits = 4): string {
  const decimals = value === 0 ? 0 : Math.max(0, Math.min(12, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
  return formatFixed(value, decimals)
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "");
}

export function texNumber(value: number, digits?: number): string {
  return writeDigits(value, digits).replaceAll(",", "{,}").replace("−", "-");
}

/** Writes TeX with numbers in it. A negative number is bracketed, unless it comes first. */
export function withNumbers(template: TemplateStringsArray, ...parts: (number | string)[]): string {
  const write = (part: number | string, index: number): string => {
    if (typeof part === "string") return part;
    return part < 0 && (index > 0 || template[0] !== "") ? `(${texNumber(part)})` : texNumber(part);
  };
  return String.raw(template, ...parts.map(write));
}

/** Sums terms. Each is a group, so that a line breaks only between them. */
export function added(terms: readonly (number | string)[]): string {
  return terms.map((term) => (typeof term === "number" ? texNumber(term) : `{${term}}`)).join(" + ");
}

export function ratio(symbol: string, [over, under]: readonly [string, string], top: number, bottom: number): Formula {
  return { symbol, symbols: tex`\frac{${over}}{${under}}`, numbers: withNumbers`\frac{${top}}{${bottom}}` };
}

type Variance = Omit<Formula, "symbol">;

/** The variance of a sum or a difference of independent estimates. */
export function ofSum(symbols: string, errors: readonly (number | null)[]): Variance {
  return {
    symbols,
    numbers: added(errors.map((se) => withNumbers`${se ?? 0}^2`)),
  };
}

/** The variance of a product of independent estimates (Goodman 1960). */
export function ofProduct([a, b]: readonly [string, string], x: KnownEstimate, y: KnownEstimate): Variance {
  const [seX, seY] = [x.se ?? 0, y.se ?? 0];
  return {
    symbols: tex`${a}^2 s_{${b}}^2 + ${b}^2 s_{${a}}^2 - s_{${a}}^2 s_{${b}}^2`,
    numbers: withNumbers`(${x.value} \times ${seY})^2 + (${y.value} \times ${seX})^2 - (${seX} \times ${seY})^2`,
  };
}

/** The variance of the share of a simple random sample. */
export function ofProportion(share: number, sampled: number): Variance {
  return {
    symbols: tex`\frac{\hat p(1 - \hat p)}{n - 1}`,
    numbers: withNumbers`\frac{${share} \times (1 - ${texNumber(share, share > 0.9 ? 6 : 4)})}{${sampled} - 1}`,
  };
}
