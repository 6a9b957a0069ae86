import { isPlainObject } from "../common/equal.js";
import { decimalsFor, formatCount, formatFixed, formatNumber, formatPercent } from "../common/numbers.js";
import { joinWords } from "../common/words.js";
import type { Estimate, Test } from "../stats/estimate.js";
import type { Entry, LiveValue } from "./blocks.js";

export const STYLES = ["percent", "whole"] as const;
export type Style = (typeof STYLES)[number];

/** This dash stands in a table where there is no number. */
export const NO_NUMBER = "–";

const FISH_OR_EGGS = /\.(total|abundance|females|eggs|byRelease|byRecovery|unmarkedByRecovery|schaefer)(\.|$)/;

/** The results that name a thing and count nothing, and so take no thousands separator. */
const LABEL = /(year|(^|\.)(tag|row|seed))$|(\.years|\.firstRows)(\.\d+)?$/i;

export function formatP(p: number): string {
  return p < 0.001 ? "< 0.001" : p > 0.999 ? "> 0.999" : formatFixed(p, 3);
}

export function describeP(p: number): string {
  return `P ${formatP(p).replace(/^(?=\d)/, "= ")}`;
}

// A test that does not name its statistic is recognised by its result path.
function formatTest(path: string, { name, statistic, df, residualDf, p }: Test): string {
  if (name) {
    const freedom =
      df === null ? "" : `, ${joinWords([df, residualDf ?? []].flat().map((degrees) => formatFixed(degrees, 0)))} df`;
    return `${name} = ${formatFixed(statistic, 2)}${freedom}, ${describeP(p)}`;
  }
  if (df !== null) {
    const symbol = /^(growth|gearComparison\.lengths)\./.test(path) || !Number.isInteger(df) ? "t" : "χ²";
    return `${symbol} = ${formatFixed(statistic, 2)}, ${formatFixed(df, 0)} df, ${describeP(p)}`;
  }
  return `${/\.length/.test(path) ? `D = ${formatFixed(statistic, 3)}` : `z = ${formatFixed(statistic, 2)}`}, ${describeP(p)}`;
}

function formatEstimate({ value, se }: Estimate, style?: Style): string {
  if (value === null) return "no estimate";
  const write = (number: number): string =>
    style === "percent" ? formatPercent(number) : formatFixed(number, style === "whole" ? 0 : decimalsFor(value));
  return se === null ? write(value) : `${write(value)} (SE ${write(se)})`;
}

export function describeConfidence(confidence: number): string {
  return `${Number((100 * confidence).toPrecision(10))}%`;
}

export function isEstimate(value: unknown): value is Estimate {
  return isPlainObject(value) && "se" in value && "ci" in value;
}

function isTest(value: unknown): value is Test {
  return isPlainObject(value) && "statistic" in value && "p" in value;
}

/** Formats a result for prose. Returns undefined for a result that no phrase can hold, such as a table. */
export function formatResult(path: string, value: unknown, requestedStyle?: Style): string | undefined {
  const style = requestedStyle ?? (FISH_OR_EGGS.test(path) ? "whole" : undefined);
  if (value === null) return "no result";
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return formatQuantity(path, value, style);
  if (isEstimate(value)) return formatEstimate(value, style);
  if (isTest(value)) return formatTest(path, value);
  if (!Array.isArray(value)) return undefined;
  const items = value.map((item) => (Array.isArray(item) ? undefined : formatResult(path, item, requestedStyle)));
  if (!items.every((item) => item !== undefined)) return undefined;
  if (path.endsWith(".ci")) return value[1] === null && value[0] !== null ? `at least ${items[0]}` : items.join(" to ");
  return items.every((item) => item.endsWith(".")) ? items.join(" ") : joinWords(items);
}

function formatQuantity(path: string, value: number, style: Style | undefined): string {
  if (style) return style === "percent" ? formatPercent(value) : formatFixed(value, 0);
  if (LABEL.test(path)) return String(value);
  if (/\.(deviance|aic)$/.test(path)) return formatFixed(value, 2);
  return path.endsWith(".p") ? formatP(value) : formatNumber(value);
}

export function live(path: string, value: Estimate | Test | Estimate["ci"] | number | null, style?: Style): LiveValue {
  return { path, text: formatResult(path, value, style) ?? "" };
}

export function fixed(value: number | null | undefined, decimals = 0): Entry {
  return value === null || value === undefined ? NO_NUMBER : { value, text: formatFixed(value, decimals) };
}

export function pValue(p: number): Entry {
  return { value: p, text: formatP(p) };
}

export function percent(part: number, whole: number): Entry {
  return fixed(whole > 0 ? (100 * part) / whole : null, 1);
}

export function count(value: number | null): Entry {
  return value === null ? NO_NUMBER : { value, text: formatCount(value) };
}

/** Gives two entries: the value and its standard error. */
export function withSe(estimate: Estimate | null | undefined, decimals = 0): Entry[] {
  return [fixed(estimate?.value, decimals), fixed(estimate?.se, decimals)];
}

export function interval(estimate: Estimate | null | undefined, decimals = 0): Entry {
  const [low = null, high = null] = estimate?.ci ?? [];
  if (low === null) return NO_NUMBER;
  const text =
    high === null
      ? `at least ${formatFixed(low, decimals)}`
      : `${formatFixed(low, decimals)}${low < 0 ? " to " : "–"}${formatFixed(high, decimals)}`;
  return { limits: [low, high], text };
}

/** Says which result the entries show: its value, or its SE, interval or test. */
export function ofResult(path: string, ...entries: Entry[]): Entry[] {
  return entries.map((entry) => (typeof entry === "string" ? entry : { ...entry, path }));
}

export function entryText(entry: Entry | LiveValue): string {
  return typeof entry === "string" ? entry : entry.text;
}
