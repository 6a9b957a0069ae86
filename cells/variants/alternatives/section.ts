import { at, unique } from "../../../src/common/lists.js";
import { countOf } from "../../../src/common/words.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { describeConfidence, live, NO_NUMBER, withSe } from "../../../src/report/format.js";
import { intervalFigure } from "../../../src/report/interval-figure.js";
import { labelEstimator } from "../../sources/two-events/estimate/rule.js";
import { describeStrataChoice } from "../../sources/two-events/matrix/describe.js";
import type { Alternative } from "./assumption.js";
import type { AlternativeResult, Alternatives } from "./result.js";

export function alternativesSection(
  { each, mean, cv }: Alternatives,
  listed: readonly Alternative[],
  confidence: number,
): Block[] {
  const estimated = each.flatMap(({ name, total }) =>
    total ? [{ label: name, estimate: total, isFilled: true }] : [],
  );
  const remarks = each.flatMap(({ name, problem, warnings }) => {
    const text = problem ?? warnings.join(" ");
    return text ? [`${name}: ${text}`] : [];
  });
  return [
    ...(mean === null
      ? []
      : [
          prose`The ${countOf(estimated.length, "estimate")} have a mean of ${live("alternatives.mean", mean, "whole")} fish, and a
            coefficient of variation among them of ${live("alternatives.cv", cv, "percent")}.`,
        ]),
    table({
      caption: "Abundance under other assumptions.",
      columns: [
        { label: "Alternative" },
        { label: "Strata", words: true },
        { label: "Estimator", words: true },
        { label: "Fish" },
        { label: "SE" },
        { label: "Warnings" },
      ],
      rows: each.map((result, index) => [
        result.name,
        describeStratification(result, at(listed, index)),
        describeEstimator(result),
        ...withSe(result.total),
        result.total ? String(result.warnings.length) : NO_NUMBER,
      ]),
      actions: each.map(({ name }, index) => ({
        label: "Apply",
        description: `Apply ${name}`,
        edits: at(listed, index).edits,
      })),
      footnote: "Each takes the notebook's present assumptions, but for those that it replaces.",
    }),
    ...periodTable(each),
    ...(estimated.length > 1
      ? [
          intervalFigure(
            `The alternatives' estimates, with their ${describeConfidence(confidence)} intervals.`,
            estimated,
          ),
        ]
      : []),
    ...(remarks.length > 0 ? [{ kind: "list", items: remarks, summary: "The alternatives' warnings" } as const] : []),
  ];
}

function describeEstimator({ estimator }: AlternativeResult): string {
  return estimator === null ? "no estimate" : labelEstimator(estimator);
}

function describeStratification({ strata }: AlternativeResult, { assumed }: Alternative): string {
  const shape = strata?.join(" × ") ?? NO_NUMBER;
  return assumed.strata ? `${shape}: ${describeStrataChoice(assumed.strata)}` : shape;
}

function periodTable(each: readonly AlternativeResult[]): Block[] {
  const names = unique(each.flatMap(({ periods }) => periods.map(({ name }) => name)));
  if (names.length === 0) return [];
  const hasStraddling = ({ periods }: AlternativeResult): boolean =>
    periods.some(({ straddling }) => straddling.length > 0);
  return [
    table({
      caption: "Each alternative's periods, without any prediction.",
      columns: [
        { label: "Alternative" },
        ...names.flatMap((group) => ["Fish", "SE"].map((label) => ({ label, group }))),
      ],
      rows: each.map((result) => [
        `${result.name}${hasStraddling(result) ? " †" : ""}`,
        ...names.flatMap((name) => withSe(result.periods.find((period) => period.name === name)?.total)),
      ]),
      ...(each.some(hasStraddling) && {
        footnote: "A dagger marks a stratum that straddles two periods, and is shared between them as its catch was.",
      }),
    }),
  ];
}
