import { at } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { type Block, type Column, type Entry, prose, table } from "../../../../src/report/blocks.js";
import { count, describeConfidence, fixed, interval, live } from "../../../../src/report/format.js";
import { histogramFigure } from "../../../../src/report/histogram-figure.js";
import type { Resampled } from "../../../../src/stats/resampling.js";
import type { MarkingStudy } from "../darroch/marking-study.js";
import type { BootstrapResult, NamedStudy } from "./result.js";

type StudyBootstrap = Omit<BootstrapResult, "groups">;

export function isStratified({ table: { recaptures } }: MarkingStudy): boolean {
  return recaptures.flat().length > 1;
}

export function bootstrapSection(result: BootstrapResult, studies: readonly NamedStudy[], confidence: number): Block[] {
  const whole = studyBlocks(result, "bootstrap", at(studies, 0), confidence);
  if (result.groups.length === 0) return whole;
  return [
    ...result.groups.flatMap((group, index): Block[] => [
      { kind: "heading", text: `The group ${group.name}` },
      ...studyBlocks(group, `bootstrap.groups.${index}`, at(studies, index + 1), confidence),
    ]),
    { kind: "heading", text: "All groups together, for comparison" },
    ...whole.filter(({ kind }) => kind !== "figure"),
  ];
}

function studyBlocks(result: StudyBootstrap, path: string, study: MarkingStudy, confidence: number): Block[] {
  const { chapman, darroch, difference, posterior, draws } = result;
  if (chapman.value === null) return [];
  const hasDarroch = isStratified(study) && darroch.mean !== null;
  const rows: [string, Resampled][] = [
    ["Chapman", chapman],
    ["Chapman, posterior", posterior],
    ...(hasDarroch ? Object.entries({ Darroch: darroch, "Darroch less Chapman": difference }) : []),
  ];
  const panels = Object.entries({ Chapman: chapman, ...(hasDarroch && { Darroch: darroch }) }).map(
    ([label, { histogram, value }]) => ({ label, histogram, mark: value ?? 0 }),
  );
  return [
    prose`The capture histories were resampled ${formatCount(draws)} times. Chapman's estimates average
      ${live(`${path}.chapman.mean`, chapman.mean, "whole")}, with an SE of ${live(`${path}.chapman.se`, chapman.se, "whole")}.`,
    ...(isStratified(study) ? [describeDarroch(result, path)] : []),
    table({
      caption: "The estimators under resampling.",
      columns: [{ label: "Estimator" }, ...summaryColumns(confidence), { label: "Draws left out" }],
      rows: rows.map(([label, drawn]) => [label, ...summaryEntries(drawn), count(drawn.failed)]),
      footnote:
        "Bias is the mean less the estimate. Intervals are percentiles. A draw with no estimate is left out and not replaced. The posterior divides the estimated run among the capture histories at random, and so loses no draw.",
    }),
    histogramFigure("The estimates from the resampled fish. The line is the study's own.", "Fish", panels),
    ...(hasDarroch ? [...differenceBlocks(result, path, confidence), ...strataTables(result, study, confidence)] : []),
  ];
}

function describeDarroch(
  { darroch: { mean, se, singular, notAdmissible }, draws }: StudyBootstrap,
  path: string,
): Block {
  const countAndShare = (drawn: number): string => `${formatCount(drawn)} (${formatPercent(drawn / draws)})`;
  const fate =
    singular + notAdmissible === 0
      ? "Every draw had a Darroch estimate."
      : `For Darroch's estimator, ${countAndShare(singular)} of the draws were singular and ${countAndShare(notAdmissible)} were not admissible, having a capture probability below 0 or above 1. Both kinds are left out.`;
  return mean === null
    ? prose`${fate}`
    : prose`${fate} Its estimates average ${live(`${path}.darroch.mean`, mean, "whole")}, with an SE of ${live(`${path}.darroch.se`, se, "whole")}.`;
}

function differenceBlocks(
  { difference: { ci, histogram } }: StudyBootstrap,
  path: string,
  confidence: number,
): Block[] {
  const [low, high] = ci;
  if (low === null || high === null) return [];
  const verdict =
    low > 0 || high < 0
      ? "which leaves out zero: the two estimators differ by more than chance"
      : "which takes in zero: chance alone could explain their difference";
  return [
    prose`Darroch's estimate less Chapman's has a ${describeConfidence(confidence)} interval of
      ${live(`${path}.difference.ci`, ci, "whole")}, ${verdict}.`,
    histogramFigure("The difference between the estimators, draw by draw. The line is zero.", "Fish", [
      { label: "Darroch less Chapman", histogram, mark: 0 },
    ]),
  ];
}

function strataTables({ byRelease, byRecovery }: StudyBootstrap, { names }: MarkingStudy, confidence: number): Block[] {
  const sides = [["release", byRelease] as const, ["recovery", byRecovery] as const];
  return sides.flatMap(([side, strata]) =>
    strata
      ? table({
          caption: `Darroch's estimate under resampling, by ${side} stratum.`,
          columns: [{ label: "Stratum" }, ...summaryColumns(confidence)],
          rows: strata.map((drawn, k) => [at(names[side], k), ...summaryEntries(drawn)]),
          ...(strata.some(({ ci: [low] }) => (low ?? 0) < 0) && {
            footnote: "A draw can put a stratum below zero, and another too high, while its total is sound.",
          }),
        })
      : [],
  );
}

function summaryColumns(confidence: number): Column[] {
  return ["Estimate", "Mean", "Bias", "SE", `${describeConfidence(confidence)} interval`].map((label) => ({ label }));
}

function summaryEntries({ value, mean, bias, se, ci }: Resampled): Entry[] {
  return [fixed(value), fixed(mean), fixed(bias), fixed(se), interval({ value, se, ci })];
}
