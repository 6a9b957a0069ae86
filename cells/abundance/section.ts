import { formatFixed } from "../../src/common/numbers.js";
import { type Block, COLOURS, type Figure, figure, prose, table } from "../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../src/report/common-tables.js";
import { describeConfidence, fixed, live } from "../../src/report/format.js";
import { labelMargin } from "../../src/report/plot-layout.js";
import { type Estimate, isKnown, type KnownEstimate } from "../../src/stats/estimate.js";
import type { SumOfGroups } from "./index.js";
import type { OwnEstimate } from "./own-estimate.js";
import { ESTIMATOR_NAMES, type Estimator } from "./rule.js";

const LABELS: Record<Estimator, string> = {
  chapman: "Chapman",
  bailey: "Bailey",
  darroch: "Darroch",
  chapmanByStratum: "Chapman by stratum",
};

interface Candidate {
  readonly label: string;
  readonly estimate: Estimate | null;
  readonly isAdopted: boolean;
  readonly standing: string;
}

function opening(total: KnownEstimate, confidence: number, basis: string): Block {
  return prose`Abundance is estimated at ${live("abundance.total", total)} fish, with a ${describeConfidence(confidence)} interval of
    ${live("abundance.total.ci", total.ci)}. This is ${basis}.`;
}

export function sumSection({ total, groups }: SumOfGroups, confidence: number): Block[] {
  return [
    opening(total, confidence, "the sum of the groups' estimates"),
    table({
      caption: "Abundance by group.",
      columns: [
        { label: "Group" },
        { label: "Holds", words: true },
        { label: "Estimator", words: true },
        ...estimateColumns("Fish", confidence),
      ],
      rows: [
        ...groups.map(({ name, label, estimator, total }) => [
          name,
          label,
          LABELS[estimator],
          ...estimateEntries(total),
        ]),
        ["All", "", "", ...estimateEntries(total)],
      ],
      totals: [groups.length],
      footnote: "The tests and estimates of all the fish together are for comparison, and have no part in this total.",
    }),
  ];
}

export function estimateSection(result: OwnEstimate, confidence: number): Block[] {
  const { total, comparison } = result;
  const estimates = { ...result.working.candidates, [result.estimator]: total };
  const candidates = (Object.keys(LABELS) as Estimator[]).flatMap((estimator): Candidate[] => {
    const estimate = estimates[estimator];
    if (estimate === undefined) return [];
    const isAdopted = estimator === result.estimator;
    const standings = [
      isAdopted && "adopted",
      estimator === result.rule && "the rule's choice",
      !estimate && "not admissible",
    ];
    return [{ label: LABELS[estimator], estimate, isAdopted, standing: standings.filter(Boolean).join("; ") }];
  });
  return [
    opening(total, confidence, ESTIMATOR_NAMES[result.estimator]),
    { kind: "list", items: result.reasons },
    table({
      caption: "The estimates of abundance side by side.",
      columns: [
        { label: "Estimator" },
        ...estimateColumns("Fish", confidence),
        { label: "CV (%)" },
        { label: "Standing", words: true },
      ],
      rows: candidates.map(({ label, estimate, standing }) => [
        label,
        ...estimateEntries(estimate),
        fixed(isKnown(estimate) && estimate.se !== null ? (100 * estimate.se) / estimate.value : null, 1),
        standing,
      ]),
    }),
    ...(candidates.length > 1 ? [intervalFigure(candidates, describeConfidence(confidence))] : []),
    ...(comparison
      ? [
          prose`A one-sided test of the difference between Darroch's and Chapman's estimates gives
            ${live("abundance.comparison", comparison)}. It decides nothing here: both come from the same fish, so the
            test has little power.`,
        ]
      : []),
  ];
}

function intervalFigure(candidates: readonly Candidate[], level: string): Figure {
  const points = candidates.flatMap(({ label, estimate, isAdopted }) =>
    isKnown(estimate) ? [{ label, value: estimate.value, low: estimate.ci[0], high: estimate.ci[1], isAdopted }] : [],
  );
  const labels = points.map(({ label }) => label);
  return figure(
    `Estimates of abundance with their ${level} intervals. The filled point is the one adopted.`,
    (Plot, width) => ({
      height: 60 + 44 * points.length,
      marginLeft: labelMargin(labels),
      marginRight: 30,
      marginBottom: 42,
      x: {
        label: "Fish",
        labelAnchor: "center",
        labelArrow: false,
        grid: true,
        zero: true,
        nice: true,
        ticks: width / 120,
      },
      y: { type: "point", domain: labels, label: null, tickSize: 0 },
      marks: [
        Plot.ruleY(points, { y: "label", x1: "low", x2: "high", stroke: COLOURS.first, strokeWidth: 2 }),
        Plot.dot(points, {
          x: "value",
          y: "label",
          r: 5,
          stroke: COLOURS.first,
          fill: ({ isAdopted }) => (isAdopted ? COLOURS.first : COLOURS.paper),
        }),
        Plot.text(points, { x: "value", y: "label", dy: -14, text: ({ value }) => formatFixed(value, 0) }),
      ],
    }),
  );
}
