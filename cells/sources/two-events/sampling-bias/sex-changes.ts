import { defineNode } from "../../../../src/graph/node.js";
import { judgeSexChanges, type SexChanges } from "../../../../src/methods/two-events/misjudged-sex.js";
import { crossTabulate } from "../../../../src/stats/cross-table.js";
import { reliableMargin } from "../../../../src/tally/by-stratum.js";
import { TRACED } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";

const [COLUMNS, SEXES] = [
  ["release_sex", "sex"],
  ["F", "M"],
];

/**
 * The recaptures' changes of sex, or null if none changed. Every group takes this from all the fish, since one crew
 * sexed them all and a group by sex cannot see its own changes.
 */
export const sexChanges = defineNode({
  name: "changes of sex",
  inputs: { events, alpha },
  compute: ({ events, alpha }): SexChanges | null => {
    const margin = reliableMargin(events.recaptures, COLUMNS);
    const rows = margin ? groupBy(margin, [...COLUMNS, ...margin.columns.filter((column) => column === TRACED)]) : [];
    const judgedTwice = rows.flatMap(({ values: [first, second, traced], count }) =>
      traced === "no" ? [] : [{ first: String(first), second: String(second), count }],
    );
    const changes = judgeSexChanges(crossTabulate(judgedTwice, SEXES, SEXES), alpha);
    return changes.femaleToMale + changes.maleToFemale > 0 ? changes : null;
  },
});

/** Darroch's estimate reads from the recaptures how many fish changed sex, as it does how many changed stratum. */
export const STRATA_BY_SEX = "strata: {by: sex} and abundance.estimator: darroch";
