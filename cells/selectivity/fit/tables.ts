import { formatNumber } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import type { Ranges } from "../../../src/methods/selectivity/extrapolation.js";
import { type Entry, type Table, table } from "../../../src/report/blocks.js";
import { describeConfidence, fixed, interval, withSe } from "../../../src/report/format.js";
import { classLabel, SAMPLE_WORDS } from "../../common/names.js";
import type { ShownParameter } from "./parameter-results.js";
import type { CatchRanges } from "./result.js";
import { describeClass, type SelectivityRule } from "./rule.js";

export function parameterTable(parameters: readonly ShownParameter[], confidence: number): Table {
  const isCurve = parameters.every(({ fish }) => fish === null);
  const shown = parameters.filter(({ name, isFree, fitted }) => name !== "omega" || isFree || fitted.value !== 0);
  const hasErrors = shown.some(({ fitted }) => fitted.se !== null);
  const isMoved = shown.some(({ moved }) => moved !== undefined);
  const hasSecondSe = shown.some(({ fitted, seBothGears }) => (seBothGears ?? 0) > (fitted.se ?? 0));
  const least = Math.min(...shown.map(({ fitted }) => fitted.value ?? Infinity));
  const errorColumns = [
    { label: "SE" },
    ...(hasSecondSe ? [{ label: "SE, both gears" }] : []),
    { label: `${describeConfidence(confidence)} interval` },
  ];
  return table({
    caption: isCurve ? "Parameters of the Pearson curve." : "Fitted selectivity, relative to the baseline class.",
    columns: [
      { label: isCurve ? "Parameter" : "Class" },
      { label: isCurve ? "Value" : "Selectivity" },
      ...(hasErrors ? errorColumns : isCurve ? [] : [{ label: "Multiplier" }]),
      ...(isMoved ? [{ label: "Moved to" }] : []),
    ],
    rows: shown.map(({ label, fitted, seBothGears, moved, isFree }): Entry[] => [
      isFree || fitted.value === null ? label : `${label} (${isCurve ? "fixed" : "baseline"})`,
      ...(hasErrors
        ? [...withSe(fitted, 3), ...(hasSecondSe ? [fixed(seBothGears, 3)] : []), interval(fitted, 3)]
        : [fixed(fitted.value, 3), ...(isCurve ? [] : [fixed(least / (fitted.value ?? Infinity), 4)])]),
      ...(isMoved ? [fixed(moved, 3)] : []),
    ]),
    ...(hasSecondSe && {
      footnote:
        "The first SE takes the gear's counts as fixed. The second, and the interval, add their sampling error.",
    }),
    ...(!hasErrors &&
      !isCurve && { footnote: "A multiplier is one over the selectivity, scaled so that the greatest is 1." }),
  });
}

export function ruleTable(rules: readonly SelectivityRule[]): Table {
  return table({
    caption: "Assumed selectivity, relative to all other fish.",
    columns: [{ label: "Class" }, { label: "Among", words: true }, { label: "Selectivity" }, { label: "Weight" }],
    rows: rules.map((rule) => [
      describeClass(rule),
      capitalize(rule.event ? SAMPLE_WORDS[rule.event] : "all samples"),
      { value: rule.value, text: formatNumber(rule.value) },
      fixed(1 / rule.value, 3),
    ]),
  });
}

export function rangeTable({ classes, length }: CatchRanges): Table {
  const entries = ({ fitted, corrected }: Ranges, scale: number, decimals: number): Entry[] =>
    [...fitted, ...corrected].map((limit) => fixed(scale * limit, decimals));
  return table({
    caption:
      "The range of the gear's catch, as a percentage of each year's fish, in the years fitted and in the others.",
    columns: [
      { label: "Class" },
      ...["Years fitted", "Other years"].flatMap((group) => ["Least", "Greatest"].map((label) => ({ label, group }))),
      { label: "Years outside" },
    ],
    rows: [
      ...classes.map((row) => [classLabel(row), ...entries(row, 100, 1), fixed(row.outside.length)]),
      ...(length ? [["Length (mm)", ...entries(length, 1, 0), ""]] : []),
    ],
    footnote: "A year counts as outside if it is more than 3 standard errors beyond the fitted range.",
  });
}
