import type { Estimator } from "../../../../src/methods/two-events/estimators.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { describeConfidence, fixed, live, ofResult } from "../../../../src/report/format.js";
import { intervalFigure } from "../../../../src/report/interval-figure.js";
import { type Estimate, isKnown } from "../../../../src/stats/estimate.js";
import { withScope } from "../../../data/tables/scope.js";
import type { SumOfGroups, TwoEventEstimate } from "./result.js";
import { ESTIMATOR_LABELS, ESTIMATOR_NAMES } from "./rule.js";

interface Candidate {
  readonly label: string;
  readonly estimate: Estimate | null;
  readonly path: string;
  readonly isAdopted: boolean;
  readonly standing: string;
}

function leadParagraph(
  { total, beforeAllowances }: TwoEventEstimate | SumOfGroups,
  confidence: number,
  basis: string,
  scope: string | null,
): Block {
  const allowanceClause =
    total.value === beforeAllowances.value ? "" : ", less the allowances for marks that could not be recovered";
  return prose`Abundance is estimated at ${live("abundance.total", total)} ${withScope("fish", scope)}, with a ${describeConfidence(confidence)} interval of
    ${live("abundance.total.ci", total.ci)}. This is ${basis}${allowanceClause}.`;
}

export function sumSection(result: SumOfGroups, confidence: number, scope: string | null): Block[] {
  const { total, groups } = result;
  return [
    leadParagraph(result, confidence, "the sum of the groups' estimates", scope),
    table({
      caption: "Abundance by group.",
      columns: [
        { label: "Group" },
        { label: "Holds", words: true },
        { label: "Estimator", words: true },
        ...estimateColumns("Fish", confidence),
      ],
      rows: [
        ...groups.map(({ name, label, estimator, total }, group) => [
          name,
          label,
          ESTIMATOR_LABELS[estimator],
          ...ofResult(`abundance.groups.${group}.total`, ...estimateEntries(total)),
        ]),
        ["All", "", "", ...ofResult("abundance.total", ...estimateEntries(total))],
      ],
      totals: [groups.length],
      footnote: "The tests and estimates of all the fish together are for comparison, and have no part in this total.",
    }),
  ];
}

export function estimateSection(result: TwoEventEstimate, confidence: number, scope: string | null = null): Block[] {
  const { comparison } = result;
  const estimates = { ...result.internal.candidates, [result.estimator]: result.beforeAllowances };
  const candidates = (Object.keys(ESTIMATOR_LABELS) as Estimator[]).flatMap((estimator): Candidate[] => {
    const estimate = estimates[estimator];
    if (estimate === undefined) return [];
    const isAdopted = estimator === result.estimator;
    const adoptedPath = result.total === result.beforeAllowances ? "abundance.total" : "abundance.beforeAllowances";
    const path = isAdopted ? adoptedPath : `${estimator}.total`;
    const standings = [
      isAdopted && "adopted",
      estimator === result.rule && "the rule's choice",
      !estimate && "not admissible",
    ];
    return [
      { label: ESTIMATOR_LABELS[estimator], estimate, path, isAdopted, standing: standings.filter(Boolean).join("; ") },
    ];
  });
  return [
    leadParagraph(result, confidence, ESTIMATOR_NAMES[result.estimator], scope),
    { kind: "list", items: result.reasons },
    table({
      caption: "The estimates of abundance side by side.",
      columns: [
        { label: "Estimator" },
        ...estimateColumns("Fish", confidence),
        { label: "CV (%)" },
        { label: "Standing", words: true },
      ],
      rows: candidates.map(({ label, estimate, path, standing }) => [
        label,
        ...ofResult(path, ...estimateEntries(estimate)),
        fixed(isKnown(estimate) && estimate.se !== null ? (100 * estimate.se) / estimate.value : null, 1),
        standing,
      ]),
    }),
    ...(candidates.length > 1
      ? [
          intervalFigure(
            `Estimates of abundance with their ${describeConfidence(confidence)} intervals. The filled point is the one adopted.`,
            candidates.map(({ label, estimate, isAdopted }) => ({ label, estimate, isFilled: isAdopted })),
          ),
        ]
      : []),
    ...(comparison
      ? [
          prose`A one-sided test of the difference between Darroch's and Chapman's estimates gives
            ${live("abundance.comparison", comparison)}. It decides nothing here: both come from the same fish, so the
            test has little power.`,
        ]
      : []),
  ];
}
