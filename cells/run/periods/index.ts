import { isoDay } from "../../../src/common/days.js";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { coveringSpan } from "../../../src/tally/spans.js";
import { intervalRule } from "../../common/assumptions.js";
import { daysLabel } from "../../common/names.js";
import { NEEDS_RUN, runEstimate } from "../adopted.js";
import { predictionSettings } from "../prediction/assumption.js";
import { wholeSeason } from "../prediction/whole-season.js";
import { periodRule } from "../season/assumption.js";
import { sumStrata } from "../season/cut.js";
import type { EstimatedSeason } from "../season/estimated.js";
import { describeSharing } from "../season/estimated.js";
import { divideSeason } from "./divide.js";
import type { Period, Periods } from "./result.js";
import { periodsSection } from "./section.js";

export const periods = defineCell({
  name: "periods",
  title: "Periods of the season",
  needs: `periods.breaks or a prediction, fish with dates, and ${NEEDS_RUN}`,
  isAlwaysPlaced: true,
  inputs: {
    season: wholeSeason,
    periodRule,
    prediction: predictionSettings,
    run: runEstimate,
    intervalRule,
  },
  applies: ({ periodRule, prediction, run }) =>
    Boolean(periodRule?.breaks ?? periodRule?.names ?? (!run?.isGiven && prediction)),
  compute: ({ season, periodRule, intervalRule: rule }, notes): Periods => {
    const { cut, members, each: divided } = divideSeason(season, periodRule, rule);
    const each = divided.map(({ total, ...period }) => {
      if (total) return { ...period, total };
      const { first = 0, last = 0 } = coveringSpan(season.strata) ?? {};
      throw new AnalysisError(
        `The period "${period.name}" has no fish: the estimate covers ${isoDay(first)} to ${isoDay(last)}. Move or remove its break under periods.`,
      );
    });
    warnOfStraddling(each, season, notes);
    const periodHolding = (position: number): number => members.findIndex((positions) => positions.includes(position));
    return {
      each,
      strata: cut.strata.map((stratum, position) => ({
        name: daysLabel(stratum),
        period: at(each, periodHolding(position)).name,
        predicted: stratum.isPredicted,
        total: sumStrata(season, cut, [position], rule),
      })),
      total: sumStrata(season, cut, members.flat(), rule),
      internal: { season: cut, uncut: season, timing: season.timing, members, breaks: periodRule.breaks ?? [] },
    };
  },
  section: (result, { intervalRule }) => periodsSection(result, intervalRule.confidence),
  controls: ({ run }) =>
    periodRule.controls.filter(({ path }) => path !== "periods.sizes" || run?.divisions.length !== 1),
});

function warnOfStraddling(each: readonly Period[], { strata, timing }: EstimatedSeason, notes: Notes): void {
  const isDivided = strata.filter(({ isPredicted }) => !isPredicted).length > 1;
  for (const stratum of unique(each.flatMap((period) => period.straddling))) {
    const straddled = each.filter((period) => period.straddling.includes(stratum));
    const between = joinWords(straddled.map(({ name }) => `"${name}"`));
    const sharing = `Its fish are ${describeSharing(timing)}.`;
    const undivided = `The estimate is not divided by date, so ${stratum} straddles ${between}. ${sharing}`;
    if (isDivided)
      notes.warn(
        "stratum-straddles-periods",
        `The stratum ${stratum} straddles ${between}. ${sharing} A boundary of the strata at the period's break would avoid that.`,
      );
    else if (timing.isCatchEven) notes.info(`${undivided} The tests of consistency found no sign that it changed.`);
    else
      notes.warn(
        "periods-shared-by-catch",
        `${undivided} ${timing.isCatchEven === false ? "The tests of consistency found that it was not. " : ""}${timing.remedy} would avoid that.`,
      );
  }
}
