import type { Estimate, Test } from "../stats/estimate.js";
import type { Column, Entry } from "./blocks.js";
import { describeConfidence, fixed, formatP, interval, NO_NUMBER, pValue, withSe } from "./format.js";

export function estimateColumns(label: string, confidence: number): Column[] {
  return [{ label }, { label: "SE" }, { label: `${describeConfidence(confidence)} interval` }];
}

export function estimateEntries(estimate: Estimate | null | undefined, decimals = 0): Entry[] {
  return [...withSe(estimate, decimals), interval(estimate, decimals)];
}

/** Gives the columns of a test. The Kolmogorov-Smirnov D has no degrees of freedom. */
export function testColumns(statistic = "χ²"): Column[] {
  return [
    { label: statistic },
    ...(statistic === "D" ? [] : [{ label: "df" }]),
    { label: "P" },
    { label: "Outcome", words: true },
  ];
}

export function testEntries(test: Test | null, alpha: number, statistic?: "D"): Entry[] {
  const numbers = statistic === "D" ? [fixed(test?.statistic, 3)] : [fixed(test?.statistic, 2), fixed(test?.df)];
  if (!test) return [...numbers, NO_NUMBER, "cannot be tested"];
  return [...numbers, pValue(test.p), test.p < alpha ? "rejected" : "not rejected"];
}

/** Gives a P-value alone, with a star if the test rejects. */
export function pEntry(test: Test | null, alpha: number): Entry {
  return test ? { value: test.p, text: `${test.p < alpha ? "* " : ""}${formatP(test.p)}` } : NO_NUMBER;
}
