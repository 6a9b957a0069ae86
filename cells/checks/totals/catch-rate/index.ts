import { AnalysisError } from "../../../../src/common/errors.js";
import { at } from "../../../../src/common/lists.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { compareCatchRate } from "../../../../src/methods/checks/catch-rate.js";
import { dayCount } from "../../../../src/methods/run/season.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { readSets } from "../../../../src/read/sets.js";
import { daysLabel } from "../../../common/names.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { sources } from "../../../data/tables/sources.js";
import { estimatedRun } from "../../../run/adopted.js";
import { sets, setsIn } from "../../../run/effort/sets.js";
import { periodDivision } from "../../../run/season/assumption.js";
import { isTimed, layOutSeason } from "../../../run/season/estimated.js";
import type { CatchRate, EventCatchRate } from "./result.js";
import { catchRateSection } from "./section.js";

const recoverySets = defineSideTable("recoverySets", readSets);

const CLOSE_CORRELATION = 0.8;

export const catchRate = defineCell({
  name: "catchRate",
  title: "Catch rate against abundance",
  needs: `sets or recoverySets under data, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: {
    run: estimatedRun,
    division: periodDivision,
    sources,
    release: optional(sets),
    recovery: optional(recoverySets),
  },
  applies: ({ sources, run }) => (sources?.sets ?? sources?.recoverySets) !== undefined && (!run || isTimed(run)),
  compute: (inputs, notes): CatchRate => {
    const events = (["release", "recovery"] as const).flatMap((event): EventCatchRate[] => {
      const eventSets = inputs[event];
      if (!eventSets) return [];
      try {
        const division = event === "release" && inputs.division === "unmarkedPlusMarks" ? inputs.division : event;
        const season = layOutSeason(inputs.run, division, notes);
        const strata = season.strata.map((stratum, index) => ({
          name: daysLabel(stratum),
          days: dayCount(stratum),
          size: at(season.sizes, index),
          sets: setsIn(eventSets, stratum),
        }));
        const unfished = strata.filter((stratum) => stratum.sets.length === 0).map(({ name }) => name);
        if (unfished.length > 0)
          notes.warn(
            "missing-effort",
            `The ${event} effort has nothing for ${joinFirstFew(unfished)}, which is left out. Check its dates.`,
          );
        return [{ event, ...compareCatchRate(strata) }];
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        notes.warn("uncompared-catch-rate", `The catch rate at ${event} cannot be compared. ${error.message}`);
        return [];
      }
    });
    return { events, verdict: verdictOn(events) };
  },
  section: (result) => catchRateSection(result),
});

function verdictOn(events: readonly EventCatchRate[]): string {
  const correlations = events.flatMap(({ r }) => r ?? []);
  if (correlations.length === 0)
    return "It takes three strata of dates to compare the two, so this says nothing of the estimate.";
  const least = Math.min(...correlations);
  const quoted = `(r = ${formatFixed(least, 2)}${correlations.length > 1 ? " at the least" : ""})`;
  return least >= CLOSE_CORRELATION
    ? `The catch rate follows the estimates ${quoted}, which supports their timing, though both come from the same catches and it cannot confirm their size.`
    : `The catch rate follows the estimates poorly ${quoted}, so either the gear's efficiency changed or single strata are poorly estimated, and the total is surer than its timing.`;
}
