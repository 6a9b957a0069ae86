import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sumOf } from "../../../../src/common/lists.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { type NetSet, statistic } from "../../../../src/methods/run/effort-statistics.js";
import { dayCount, type Season } from "../../../../src/methods/run/season.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { readSets } from "../../../../src/read/sets.js";
import { correlation } from "../../../../src/stats/curves.js";
import { NEEDS_EVENTS } from "../../../data/tables/index.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { sources } from "../../../data/tables/sources.js";
import { sets, setsIn } from "../../../run/effort/sets.js";
import { daysLabel, SEASON_INPUTS, seasonOf } from "../../../run/season/tagged.js";
import type { CatchRate, Tracking } from "./result.js";
import { catchRateSection } from "./section.js";

const recoverySets = defineSideTable("recoverySets", readSets);

const MINUTES_A_DAY = 1440;
const CLOSE = 0.8;

export const catchRate = defineCell({
  name: "catchRate",
  title: "Catch rate against abundance",
  needs: `sets or recoverySets under data, and ${NEEDS_EVENTS}`,
  isAlwaysPlaced: true,
  inputs: { ...SEASON_INPUTS, sources, release: optional(sets), recovery: optional(recoverySets) },
  applies: ({ sources }) => (sources?.sets ?? sources?.recoverySets) !== undefined,
  compute: (inputs, notes): CatchRate => {
    const events = (["release", "recovery"] as const).flatMap((event): Tracking[] => {
      const fished = inputs[event];
      if (!fished) return [];
      try {
        const season = seasonOf(
          {
            ...inputs,
            kind: event === "release" && inputs.kind === "unmarkedPlusMarks" ? inputs.kind : event,
          },
          notes,
        );
        const idle = season.stretches.filter((stretch) => setsIn(fished, stretch).length === 0).map(daysLabel);
        if (idle.length > 0)
          notes.warn(`The ${event} effort has nothing for ${joinFirstFew(idle)}, which is left out. Check its dates.`);
        return [{ event, ...track(season, fished) }];
      } catch (error) {
        if (!(error instanceof AnalysisError)) throw error;
        notes.warn(`The catch rate at ${event} cannot be compared. ${error.message}`);
        return [];
      }
    });
    return { events, verdict: verdictOn(events) };
  },
  section: (result) => catchRateSection(result),
});

function track({ stretches, sizes }: Season, fished: readonly NetSet[]): Omit<Tracking, "event"> {
  const all = stretches.flatMap((stretch, h) => {
    const perMinute = statistic("CPUE").of(setsIn(fished, stretch));
    return perMinute === null
      ? []
      : [{ name: daysLabel(stretch), rate: MINUTES_A_DAY * perMinute, days: dayCount(stretch), size: at(sizes, h) }];
  });
  const [index, run] = [sumOf(all, ({ rate, days }) => rate * days), sumOf(all, ({ size }) => size)];
  const strata = all.map(({ name, rate, days, size }) => ({
    name,
    rate,
    perDay: size / days,
    indexShare: index && (rate * days) / index,
    runShare: size / run,
  }));
  return { strata, r: correlation(strata.map(({ rate, perDay }) => ({ x: rate, y: perDay }))) };
}

function verdictOn(events: readonly Tracking[]): string {
  const found = events.flatMap(({ r }) => r ?? []);
  if (found.length === 0)
    return "It takes three strata of dates to compare the two, so this says nothing of the estimate.";
  const least = Math.min(...found);
  const figure = `(r = ${formatFixed(least, 2)}${found.length > 1 ? " at the least" : ""})`;
  return least >= CLOSE
    ? `The catch rate follows the estimates ${figure}, which supports their timing, though both come from the same catches and it cannot confirm their size.`
    : `The catch rate follows the estimates poorly ${figure}, so either the gear's efficiency changed or single strata are poorly estimated, and the total is surer than its timing.`;
}
