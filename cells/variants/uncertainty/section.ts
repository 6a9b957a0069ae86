import { greatest } from "d3";
import { decimalsFor, formatCount, formatPercent } from "../../../src/common/numbers.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { describeConfidence, fixed, interval, live } from "../../../src/report/format.js";
import type { ErrorSource } from "../../common/error-sources.js";
import { ERROR_SOURCE_LABELS } from "../../common/error-sources.js";
import type { DrawSummary, Uncertainty } from "./result.js";

const LEADING_KINDS = ["eggsSpawned", "eggs", "spawners", "season", "abundance", "females"] as const;

export function uncertaintySection(result: Uncertainty, confidence: number): Block[] {
  const { draws, predicted, ...rest } = result;
  const rows = [...Object.values(rest).flat(), predicted.at(-1)].filter((row) => row !== null && row !== undefined);
  const sources = (Object.keys(ERROR_SOURCE_LABELS) as ErrorSource[]).filter((source) =>
    rows.some(({ shares }) => source in shares),
  );
  const decimalsForRow = (row: DrawSummary): number => (row === result.meanFactor ? decimalsFor(row.value) : 0);
  return [
    prose`The study was drawn again ${formatCount(draws)} times, with every source of error varying at once, and each draw
      was carried through to the results below. The strata, groups, estimators and curves stay as they were chosen.`,
    ...LEADING_KINDS.flatMap((kind) => (result[kind] ? describeLeading(kind, result[kind]) : [])).slice(0, 1),
    table({
      caption: "Each result's SE by its formula, and by draws through the whole report.",
      columns: [
        { label: "Result" },
        { label: "Estimate" },
        { label: "Formula SE" },
        ...["Mean", "SE", `${describeConfidence(confidence)} interval`].map((label) => ({ label, group: "By draws" })),
      ],
      rows: rows.map((row) => [
        row.name,
        ...[row.value, row.formulaSe, row.mean, row.se].map((value) => fixed(value, decimalsForRow(row))),
        interval(row, decimalsForRow(row)),
      ]),
      footnote: [
        "Quote the interval that each result's own section gives. The interval by draws is a check on it, and differs by chance and where the draws hold an error that the formula leaves out.",
        result.meanFactor &&
          "The draws of the expansion factor stay near the years surveyed, so with few years their interval is too short.",
        predicted.length > 1 && "Every other year that has only a count has the same relative error as the one shown.",
      ]
        .filter(Boolean)
        .join(" "),
    }),
    table({
      caption: "Each source's share of the variance (%).",
      columns: [{ label: "Result" }, ...sources.map((source) => ({ label: ERROR_SOURCE_LABELS[source] }))],
      rows: rows.map(({ name, shares }) => [
        name,
        ...sources.map((source) => fixed(shares[source] && 100 * shares[source])),
      ]),
      footnote:
        "A source's variance is that of the draws in which it alone varies. Samples are the fish that were aged, sexed or measured.",
    }),
  ];
}

function describeLeading(kind: (typeof LEADING_KINDS)[number], { name, se, formulaSe, shares }: DrawSummary): Block {
  const [source, share = 0] = greatest(Object.entries(shares), ([, share]) => share) ?? [];
  const largestShare = source
    ? ` The largest share of its variance, ${formatPercent(share, 0)}, is from the ${ERROR_SOURCE_LABELS[source as ErrorSource].toLowerCase()}.`
    : "";
  return prose`${name}: the SE is ${live(`uncertainty.${kind}.se`, se, "whole")} by draws, against
    ${live(`uncertainty.${kind}.formulaSe`, formulaSe, "whole")} by formula.${largestShare}`;
}
