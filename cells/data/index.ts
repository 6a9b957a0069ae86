import { AnalysisError } from "../../src/common/errors.js";
import { sumOf } from "../../src/common/lists.js";
import { capitalize, joinWords } from "../../src/common/words.js";
import { defineNode } from "../../src/graph/node.js";
import { defineCell } from "../../src/notebook/cell.js";
import { prose, table } from "../../src/report/blocks.js";
import { count } from "../../src/report/format.js";
import { warnOfDisagreement } from "../../src/tally/agreement.js";
import { settleDates } from "../../src/tally/chronology.js";
import { includeFish } from "../../src/tally/include.js";
import { groupBy } from "../../src/tally/margin.js";
import { columnWords, type Events, FISH_NOUNS, rolesOf } from "../../src/tally/role.js";
import { include, includeControls } from "./include.js";
import { sources } from "./sources.js";
import { tables } from "./tables.js";

export const data = defineCell({
  name: "data",
  title: "Data",
  needs: "marks, examined and recaptures, a matrix, or samples under data",
  inputs: { tables, include },
  compute: ({ tables, include }, notes) => {
    for (const role of rolesOf(tables)) warnOfDisagreement(role, notes);
    const events = tables.events && settleDates(tables.events, notes);
    const fish = includeFish({ ...tables, events }, include, notes);
    const listed = rolesOf(fish).flatMap(({ name, margins }) =>
      margins.map((margin) => ({
        role: name,
        file: margin.label,
        columns: margin.columns,
        fish: sumOf(groupBy(margin, margin.columns), ({ count, place }) => (place === margin.shortfall ? 0 : count)),
      })),
    );
    return { tables: listed, working: fish };
  },
  section: (result) => [
    prose`Every figure in this report is computed from the tables below. Where several tables tally the same fish, the
      first holds them all, and each question is put to the first that can answer it.`,
    table({
      caption: "Tables read, and the fish used from each.",
      columns: [
        { label: "Holds" },
        { label: "Source", words: true },
        { label: "Tallied by", words: true },
        { label: "Fish" },
      ],
      rows: result.tables.map(({ role, file, columns, fish }) => [
        capitalize(FISH_NOUNS[role]),
        file,
        joinWords(columns.map(columnWords)),
        count(fish),
      ]),
    }),
  ],
  controls: ({ include }) => (include ? includeControls(include) : []),
});

export const NEEDS_EVENTS = "marks, examined and recaptures, or a matrix, under data";

/** The fish of the two events. Absent in a study of samples alone. */
export const events = defineNode({
  name: "events",
  inputs: { sources, data },
  applies: ({ sources }) => Boolean(sources?.marks ?? sources?.matrix),
  compute: ({ data }): Events => {
    if (!data.working.events) throw new AnalysisError(`This needs ${NEEDS_EVENTS}.`);
    return data.working.events;
  },
});
