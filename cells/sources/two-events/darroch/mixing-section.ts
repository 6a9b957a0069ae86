import { at, positionsWhere } from "../../../../src/common/lists.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { countOf } from "../../../../src/common/words.js";
import type { StratumNames } from "../../../../src/methods/two-events/counts.js";
import { MOST_ASSIGNMENTS } from "../../../../src/methods/two-events/release-assignments.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { fixed, live, withSe } from "../../../../src/report/format.js";
import type { Mixing } from "./result.js";

const MOST_LISTED = 30;
const MOST_COLUMNS = 6;

export function mixingBlocks({ fish, ways, sampled, shared, candidates }: Mixing, names: StratumNames): Block[] {
  const listed = candidates.slice(0, MOST_LISTED);
  const assignedStrata = positionsWhere(names.recovery, (_, j) =>
    candidates.some(({ assigned }) => assigned.some((row) => at(row, j) > 0)),
  );
  const columns = assignedStrata.length > MOST_COLUMNS ? [] : assignedStrata;
  const isLikelihood = candidates.some(({ deviance }) => deviance !== null);
  const method = sampled
    ? `in ${ways === null ? "a vast number of" : formatCount(ways)} ways. The estimate mixes ${MOST_ASSIGNMENTS} seeded draws of them`
    : `in ${countOf(candidates.length, "way")}. The estimate mixes the fits of them all, each weighted by its chance`;
  return [
    prose`The ${countOf(fish, "recapture")} of unknown release could be assigned to the release strata ${method}, and its SE
      includes their spread. With those fish shared out in fractions instead, it would be
      ${live("darroch.mixing.shared", shared)}.`,
    table({
      caption: `The candidate assignments${listed.length < candidates.length ? `: the ${MOST_LISTED} heaviest of ${formatCount(candidates.length)}` : ""}.`,
      columns: [
        { label: "Candidate" },
        ...columns.map((j) => ({ label: at(names.recovery, j), group: "Assigned, of those recovered in" })),
        ...["Weight", "Fish", "SE", ...(isLikelihood ? ["Deviance", "Rival"] : [])].map((label) => ({ label })),
      ],
      rows: listed.map(({ weight, assigned, total, deviance, rival }, index) => [
        `${index + 1}`,
        ...columns.map((j) => assigned.map((row) => at(row, j)).join(", ")),
        fixed(weight, 4),
        ...withSe(total),
        ...(isLikelihood ? [fixed(deviance, 2), fixed(rival)] : []),
      ]),
      footnote:
        (columns.length > 0 ? "Each list gives the fish assigned to the release strata, in order. " : "") +
        (isLikelihood ? "Rival is the estimate at another maximum within 4 of the deviance." : ""),
    }),
  ];
}
