import { formatCount } from "../../../../src/common/numbers.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import type { FishSet } from "../../../../src/tally/fish-set.js";
import { marginWith } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { describeMixture, findMixtures } from "../../../../src/tally/mixtures.js";
import type { Span } from "../../../../src/tally/spans.js";
import { coveringSpan, parseSpan } from "../../../../src/tally/spans.js";
import { growthLine } from "../../../data/tables/growth-correction.js";
import { include } from "../../../data/tables/include.js";
import { events } from "../../../data/tables/index.js";
import { strataColumns } from "../../../data/tables/one-population.js";
import { groupRule } from "../estimate/group-rule.js";

/** Fish die, grow and are recruited over a year, so the events can hardly sample one closed population. */
const DAYS_TO_DOUBT_CLOSURE = 300;

const groupColumns = defineNode({
  name: "group columns",
  inputs: { groupRule },
  compute: ({ groupRule }) => groupRule.by ?? [],
});

/** Warns if the two events may not be of one population, at one time. */
export const oneStudy = defineNode({
  name: "check of one study",
  inputs: { events, include, strataColumns, groupColumns, growthLine: optional(growthLine) },
  compute: ({ events, include, strataColumns, groupColumns, growthLine }, notes): null => {
    const settled = [...strataColumns, ...groupColumns, ...Object.keys(include.both)];
    for (const mixture of findMixtures({ events, samples: undefined, passage: undefined, matrixColumn: undefined })) {
      const { kind, column } = mixture;
      if (kind !== "water" || settled.includes(column)) continue;
      notes.warn(
        `${describeMixture(mixture)} Pooling them can bias the estimate. Estimate each with groups: {by: ${column}}, or choose one with all: {where: {${column}: …}} under data.`,
      );
    }
    const [marking, recovery] = [events.marks, events.examined].map(seasonOf);
    const pause = marking && recovery ? recovery.first - marking.last : 0;
    if (pause > DAYS_TO_DOUBT_CLOSURE && !growthLine) {
      notes.warn(
        `The second event began ${formatCount(pause)} days after the first ended. The estimate is too high if fish joined the population meanwhile, as by growing into it. Check the years of the dates, or correct for growth.`,
      );
    }
    return null;
  },
});

function seasonOf(fishSet: FishSet): Span | undefined {
  const margin = marginWith(fishSet, ["date"]);
  const dates = margin ? groupBy(margin, ["date"]) : [];
  return coveringSpan(dates.flatMap(({ values: [date] }) => parseSpan(date ?? "", "date") ?? []));
}
