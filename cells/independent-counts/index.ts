import { sumOf } from "../../src/common/lists.js";
import { formatPercent } from "../../src/common/numbers.js";
import { defineAssumption } from "../../src/notebook/assumption.js";
import { defineCell } from "../../src/notebook/cell.js";
import { optionalField } from "../../src/notebook/fields.js";
import { checked, decimal, listOf, mapping, nonEmpty, text } from "../../src/notebook/schemas.js";
import { type Block, prose, table } from "../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../src/report/common-tables.js";
import { describeConfidence, live } from "../../src/report/format.js";
import { intervalFigure } from "../../src/report/interval-figure.js";
import { criticalZ, normalUpperTail } from "../../src/stats/distributions.js";
import type { KnownEstimate, Test } from "../../src/stats/estimate.js";
import { normalEstimate } from "../../src/stats/intervals.js";
import { abundance } from "../abundance/index.js";
import { alpha, intervalRule } from "../assumptions.js";
import { NEEDS_EVENTS } from "../data/index.js";

const GIVEN_CONFIDENCE = 0.95;

const fish = decimal("a number of fish, zero or more", (count) => count >= 0);

const part = checked(
  mapping({ name: text, method: text.optional(), value: fish, se: fish.optional(), ci: listOf(fish).optional() }),
  ({ value, se, ci }) => {
    if (!ci) return undefined;
    if (se !== undefined) return "se and ci each give its error. Keep one.";
    const [low = Infinity, high = 0] = ci;
    return ci.length === 2 && low <= value && value <= high
      ? undefined
      : "ci must be the two 95% limits, with value between them.";
  },
);

const listed = defineAssumption(
  "independentCounts",
  optionalField({
    label: "Independent counts",
    help: "Escapements and harvests that add up to the same run. Each has a name and a value, and may have a method, and an se or 95% limits as ci.",
    schema: checked(nonEmpty(listOf(part)), (parts) =>
      sumOf(parts, ({ value }) => value) > 0 ? undefined : "the counts add up to no fish. Check their values.",
    ),
    form: { kind: "yaml", example: "[{name: Weir, value: 2600}, {name: Harvest, value: 800, se: 90}]" },
  }),
);

export interface IndependentCounts {
  readonly parts: readonly { readonly name: string; readonly method: string | null; readonly total: KnownEstimate }[];
  /** Its SE is that of the parts that have one. */
  readonly total: KnownEstimate;
  /** The report's estimate less that total, over that total. */
  readonly difference: number;
  readonly test: Test | null;
}

export const independentCounts = defineCell({
  name: "independentCounts",
  title: "Independent counts",
  needs: `a list under independentCounts, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { listed, abundance, alpha, intervalRule },
  applies: ({ listed }) => listed !== undefined,
  compute: ({ listed = [], abundance: { total: ours }, intervalRule: { confidence } }): IndependentCounts => {
    const estimate = (value: number, se: number | undefined): KnownEstimate =>
      normalEstimate({ value, variance: se === undefined ? null : se * se }, confidence, { floor: 0 });
    const parts = listed.map(({ name, method = null, value, se, ci: [low, high] = [] }) => {
      if (low === undefined || high === undefined) return { name, method, total: estimate(value, se) };
      const total = estimate(value, (high - low) / (2 * criticalZ(GIVEN_CONFIDENCE)));
      return { name, method, total: confidence === GIVEN_CONFIDENCE ? { ...total, ci: [low, high] as const } : total };
    });
    const errors = parts.flatMap(({ total }) => total.se ?? []);
    const total = estimate(
      sumOf(listed, ({ value }) => value),
      errors.length > 0 ? Math.hypot(...errors) : undefined,
    );
    const statistic = (ours.value - total.value) / Math.hypot(ours.se ?? 0, total.se ?? 0);
    const test = Number.isFinite(statistic)
      ? { statistic, df: null, p: 2 * normalUpperTail(Math.abs(statistic)) }
      : null;
    return { parts, total, difference: ours.value / total.value - 1, test };
  },
  section: (result, { abundance, alpha, intervalRule }) =>
    section(result, abundance.total, alpha, intervalRule.confidence),
  controls: () => listed.controls.map((control) => ({ ...control, advanced: true, required: true })),
});

function section(
  { parts, total, difference, test }: IndependentCounts,
  ours: KnownEstimate,
  alpha: number,
  confidence: number,
): Block[] {
  const caveat = parts.some((one) => one.total.se === null)
    ? " Counts without an SE are taken as exact, which makes a difference look surer than it is."
    : "";
  const verdict = test
    ? [
        `That is ${test.p < alpha ? "more" : "no more"} than their errors would explain (`,
        live("independentCounts.test", test),
        `).${caveat}`,
      ]
    : "";
  return [
    prose`Counts made apart from this study come to ${live("independentCounts.total", total)} fish. The estimate of
      ${live("abundance.total", ours)} is ${formatPercent(Math.abs(difference))} ${difference < 0 ? "below" : "above"} them. ${verdict}`,
    table({
      caption: "Counts of the same run that were made apart from this study.",
      columns: [{ label: "Count" }, { label: "Method", words: true }, ...estimateColumns("Fish", confidence)],
      rows: [
        ...parts.map((one) => [one.name, one.method ?? "", ...estimateEntries(one.total)]),
        ["All", "", ...estimateEntries(total)],
      ],
      totals: [parts.length],
    }),
    intervalFigure(
      `The estimate and the sum of the other counts, with their ${describeConfidence(confidence)} intervals.`,
      [
        { label: "This study", estimate: ours, isFilled: true },
        { label: "Other counts", estimate: total, isFilled: false },
      ],
    ),
  ];
}
