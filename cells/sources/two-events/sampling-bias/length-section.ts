import { at } from "../../../../src/common/lists.js";
import { formatNumber, formatPercent } from "../../../../src/common/numbers.js";
import {
  COMPARISONS,
  comparedSamples,
  type LengthComparison,
  type LengthSamples,
} from "../../../../src/methods/two-events/length-bias.js";
import { type Block, COLOURS, type Figure, figure, prose, type Table, table } from "../../../../src/report/blocks.js";
import { testColumns } from "../../../../src/report/common-tables.js";
import { cumulativeShares } from "../../../../src/report/cumulative.js";
import { count, live, percent } from "../../../../src/report/format.js";
import { kolmogorovSmirnov } from "../../../../src/stats/kolmogorov-smirnov.js";
import type { LengthBias, LengthClasses } from "./result.js";
import { describeCase, testRows } from "./verdict.js";

const COMPARED: Record<LengthComparison, { hypothesis: string; names: readonly [string, string] }> = {
  markedVsRecaptured: {
    hypothesis: "Recaptures are as long as the marks (second event)",
    names: ["Marked", "Recaptured"],
  },
  examinedVsRecaptured: {
    hypothesis: "Recaptures are as long as the examined fish (first event)",
    names: ["Examined", "Recaptured"],
  },
  markedVsExamined: { hypothesis: "Both events have the same lengths", names: ["Marked", "Examined"] },
};

const SAMPLE_COLOURS = { Marked: COLOURS.first, Examined: COLOURS.second, Recaptured: COLOURS.third };

export function lengthBiasSection(bias: LengthBias, samples: LengthSamples, alpha: number): Block[] {
  const measured = (name: keyof LengthBias["counts"]) => live(`samplingBias.length.counts.${name}`, bias.counts[name]);
  const verdict = bias.case
    ? describeCase("length", { ...bias, case: bias.case }, alpha)
    : "No case can be assigned for length, since that takes lengths from all three.";
  const opening = prose`Lengths are known for ${measured("marked")} of the marks, ${measured("examined")} of the examined fish and
    ${measured("recaptured")} of the recaptures. ${verdict}`;
  if (COMPARISONS.every((name) => bias[name] === null)) return [opening];
  return [
    opening,
    table({
      caption: `Kolmogorov–Smirnov tests of selectivity for length.${bias.decidedBy === "strata" ? " Those within strata decide the case." : ""}`,
      columns: [{ label: "Hypothesis" }, ...testColumns("D")],
      rows: COMPARISONS.flatMap((name) =>
        testRows("samplingBias.length", COMPARED[name].hypothesis, name, bias, alpha, "D"),
      ),
    }),
    cumulativeFigure(samples, bias.withinStrata ? "pooled test" : "test"),
    ...(bias.byClass.markedVsRecaptured || bias.byClass.examinedVsRecaptured ? classTables(bias.byClass, alpha) : []),
  ];
}

function cumulativeFigure(samples: LengthSamples, testWords: string): Figure {
  const caption = `Cumulative lengths in each ${testWords}. The upright bar is D, the widest gap between the two curves.`;
  return figure(caption, (Plot, width) => {
    const compared = comparedSamples(samples);
    const panels = COMPARISONS.flatMap((name) => {
      const gap = kolmogorovSmirnov(...compared[name])?.gap;
      const { names } = COMPARED[name];
      return gap ? [{ panel: `${names[0]} and ${names[1].toLowerCase()}`, names, pair: compared[name], gap }] : [];
    });
    const points = panels.flatMap(({ panel, names, pair }) =>
      pair.flatMap((lengths, index) =>
        cumulativeShares(lengths).map((point) => ({ ...point, panel, name: at(names, index) })),
      ),
    );
    const isStacked = width < 560;
    const facet = { [isStacked ? "fy" : "fx"]: "panel" };
    const order = { domain: panels.map(({ panel }) => panel), axis: null, padding: 0.12 };
    return {
      height: isStacked ? 70 + 140 * panels.length : 250,
      marginTop: 40,
      marginBottom: 42,
      ...(isStacked ? { fy: { ...order, padding: 0.25 } } : { fx: order }),
      x: { label: "Length (mm)", labelAnchor: "center", labelArrow: false, ticks: isStacked ? 5 : 3 },
      y: {
        label: "No longer than this (%)",
        labelAnchor: "top",
        labelArrow: false,
        percent: true,
        grid: true,
        ticks: 4,
      },
      color: { domain: Object.keys(SAMPLE_COLOURS), range: Object.values(SAMPLE_COLOURS), legend: true },
      tips: () =>
        points
          .filter(({ share }) => share > 0)
          .map(({ panel, name, value, share }) => ({
            fx: panel,
            fy: panel,
            x: value,
            y: 100 * share,
            lines: [`${name} fish`, `${formatPercent(share)} are no longer than ${formatNumber(value)} mm`],
          })),
      marks: [
        Plot.line(points, { ...facet, x: "value", y: "share", stroke: "name", curve: "step-after" }),
        Plot.ruleX(panels, {
          ...facet,
          x: ({ gap }) => gap.value,
          y1: ({ gap }) => gap.shares[0],
          y2: ({ gap }) => gap.shares[1],
          strokeWidth: 3,
        }),
        Plot.text(panels, { ...facet, text: "panel", frameAnchor: "top", dy: -14 }),
      ],
    };
  });
}

function classTables(classes: LengthClasses, alpha: number): Table[] {
  const { breaks, marked, recovered, examined, recaptured } = classes;
  return [
    table({
      caption: "Recaptures by length class.",
      columns: [
        { label: "Length (mm)" },
        ...["Fish", "Recovered", "%"].map((label) => ({ label, group: "Marked" })),
        ...["Fish", "Marked", "%"].map((label) => ({ label, group: "Examined" })),
      ],
      rows: marked.map((marks, index) => [
        describeLengths(breaks[index - 1], breaks[index]),
        count(marks),
        count(at(recovered, index)),
        percent(at(recovered, index), marks),
        count(at(examined, index)),
        count(at(recaptured, index)),
        percent(at(recaptured, index), at(examined, index)),
      ]),
    }),
    table({
      caption: "Chi-square tests by length class. They do not decide the case.",
      ...(classes.withinStrata && { footnote: "Within strata the test is the Cochran–Mantel–Haenszel test." }),
      columns: [{ label: "Hypothesis" }, ...testColumns()],
      rows: [
        ...testRows(
          "samplingBias.length.byClass",
          "Marks of each class are recovered alike (second event)",
          "markedVsRecaptured",
          classes,
          alpha,
        ),
        ...testRows(
          "samplingBias.length.byClass",
          "Examined fish of each class are marked alike (first event)",
          "examinedVsRecaptured",
          classes,
          alpha,
        ),
      ],
    }),
  ];
}

export function describeLengths(least: number | undefined, below: number | undefined): string {
  if (least === undefined) return below === undefined ? "any" : `under ${formatNumber(below)}`;
  return below === undefined
    ? `${formatNumber(least)} and over`
    : `${formatNumber(least)} to under ${formatNumber(below)}`;
}
