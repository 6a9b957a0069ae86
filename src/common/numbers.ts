/** Writes a number with thousands separators and a true minus sign, the same in every locale. */
export function formatFixed(value: number, decimals: number): string {
  const digits = formatUnsigned(Math.abs(value), decimals);
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

/** Writes a number as Intl would, but without Intl, which takes longer to start than a report takes to format. */
function formatUnsigned(magnitude: number, decimals: number): string {
  const units = Math.round(decimals === 0 ? magnitude : shiftPoint(magnitude, decimals));
  if (!(units < 1e14))
    return magnitude.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const digits = String(units).padStart(decimals + 1, "0");
  const whole = digits.slice(0, digits.length - decimals).replace(/\B(?=(\d{3})+$)/g, ",");
  return decimals > 0 ? `${whole}.${digits.slice(-decimals)}` : whole;
}

/** Shifting the point in the text rounds 1.005 up, as it is written, where multiplying would not. */
function shiftPoint(value: number, places: number): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

/** Writes a number of fish. Whole fish stay whole, and fish shared among strata show two decimals. */
export function formatCount(count: number): string {
  return formatFixed(count, Math.abs(count - Math.round(count)) < 0.005 ? 0 : 2);
}

/** The number of decimals that shows about three digits of a number whose meaning is not known. */
export function decimalsFor(value: number): number {
  const magnitude = Math.abs(value);
  if (magnitude >= 100) return 0;
  if (magnitude >= 1) return magnitude >= 20 ? 1 : 2;
  return magnitude === 0 || magnitude >= 0.001 ? 3 : Math.min(8, 1 - Math.floor(Math.log10(magnitude)));
}

export function formatNumber(value: number): string {
  return formatFixed(value, Number.isInteger(value) ? 0 : decimalsFor(value));
}

export function formatPercent(proportion: number, decimals = 1): string {
  return `${formatFixed(100 * proportion, decimals)}%`;
}

/** Parses a plain decimal number. Unlike `Number`, it refuses "", "0x10" and "Infinity". */
export function parseDecimal(text: string): number | undefined {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Takes the commas out of a number such as "5,000". Any other text, such as "0,125" or "1,5", is left as it is. */
export function withoutThousandsSeparators(text: string): string {
  return /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(",", "") : text;
}

/** Takes away the rounding error of arithmetic, so that a sum of shares or a multiple of a step is the number meant. */
export function tidyNumber(value: number): number {
  return Number.isInteger(value) && Math.abs(value) < 1e12 ? value : Number(value.toPrecision(12));
}
