import { AnalysisError } from "../../../src/common/errors.js";
import { defineNode } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type Events, isRecorded, listFishSets, type StudyData, TRACED } from "../../../src/tally/fish-set.js";
import { includeFish, mayShareRecaptures } from "../../../src/tally/include.js";
import { fishListed } from "../../../src/tally/margin.js";
import { strata } from "../../common/strata.js";
import { account } from "./account.js";
import { include, includeControls } from "./include.js";
import { measured } from "./measured.js";
import { strataColumns, warnOfMixtures } from "./one-population.js";
import type { Data } from "./result.js";
import { scope, withScope } from "./scope.js";
import { dataSection } from "./section.js";
import { hasEvents } from "./tables.js";

/** The strata matter here only if recaptures are shared within them. Otherwise a drag must not cut the fish again. */
const sharingStrata = defineNode({
  name: "strata for sharing",
  inputs: { measured, include, strata },
  compute: ({ measured, include, strata }) => (mayShareRecaptures(measured, include) ? strata : {}),
});

export const data = defineCell({
  name: "data",
  title: "Data",
  needs: "marks and examined, captures, a matrix, or samples under data",
  isAlwaysPlaced: true,
  inputs: { account, measured, include, scope, sharingStrata, strataColumns },
  compute: ({ account, measured, include, scope, sharingStrata, strataColumns }, notes): Data => {
    const fish = includeFish(measured, include, notes, undefined, sharingStrata);
    warnOfMixtures(fish, include, strataColumns, notes);
    const tables = listFishSets(measured).flatMap(({ name, margins }) =>
      margins.map((margin) => {
        const kept = listFishSets(fish)
          .find((fishSet) => fishSet.name === name)
          ?.margins.find(({ origins }) => origins === margin.origins);
        const columns = margin.columns.filter((column) => column !== TRACED);
        return {
          role: name,
          file: margin.label,
          columns,
          found: fishListed(margin),
          fish: kept ? fishListed(kept) : 0,
        };
      }),
    );
    return {
      tables,
      ...account,
      scope,
      population: withScope("fish", scope),
      unaged: fish.unaged ?? null,
      internal: fish,
    };
  },
  section: (result, { include }) => dataSection(result, include),
  controls: ({ measured }) => includeControls(measured !== undefined && hasLengths(measured)),
});

/** Whether a least length can be set, which needs a length in every table that it would cut. */
export function hasLengths(fish: StudyData): boolean {
  return listFishSets(fish).every(
    (fishSet) => fishSet.name === "passage" || fishSet.name === "recaptures" || isRecorded(fishSet, "length"),
  );
}

export const NEEDS_EVENTS = "marks and examined, captures, or a matrix, under data";

/** The fish of the two events. The node is absent in a study of samples alone. */
export const events = defineNode({
  name: "events",
  inputs: { hasEvents, data },
  applies: ({ hasEvents }) => hasEvents === true,
  compute: ({ data }): Events => {
    if (!data.internal.events) throw new AnalysisError(`This needs ${NEEDS_EVENTS}.`);
    return data.internal.events;
  },
});
