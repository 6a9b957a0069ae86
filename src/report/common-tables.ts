import type { Estimate, Test } from "../stats/estimate.js";
import type { Column, Entry } from "./blocks.js";
import { describeConfidence, fixed, formatP, interval, NO_NUMBER, withSe } from "./format.js";

export function estimateColumns(label: string, confidence: number): Column[] {
  return [{ label }, { label: "SE" }, { label: `${describeConfidence(confidence)} interval` }];
}

export function estimateEntries(estimate: Estimate | null | undefined, decimals = 0): Entry[] {
  return [...withSe(estimate, decimals), interval(estimate, decimals)];
}

export const TEST_COLUMNS: readonly Column[] = [
  { label: "χ²" },
  { label: "df" },
  { label: "P" },
  { label: "Outcome", words: true },
];

export function testEntries(test: Test | null, alpha: number): Entry[] {
  if (!test) return [NO_NUMBER, NO_NUMBER, NO_NUMBER, "cannot be tested"];
  const p = { value: test.p, text: formatP(test.p) };
  return [fixed(test.statistic, 2), fixed(test.df), p, test.p < alpha ? "rejected" : "not rejected"];
}
