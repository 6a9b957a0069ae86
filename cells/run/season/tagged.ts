import { formatDays } from "../../../src/common/days.js";
import { AnalysisError } from "../../../src/common/errors.js";
import { at, sum, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode, optional, type ValuesOf } from "../../../src/graph/node.js";
import { requireValue } from "../../../src/graph/snapshot.js";
import type { DateStratum, Days, Season } from "../../../src/methods/run/season.js";
import { type Contribution, sumOfSeasons } from "../../../src/methods/run/season-sum.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { soundMargin } from "../../../src/tally/by-stratum.js";
import type { FishSet, Side } from "../../../src/tally/role.js";
import { type Catch, catchesAlong, extentOf } from "../../../src/tally/spans.js";
import { eventOf } from "../../../src/tally/strata.js";
import { events } from "../../data/tables/index.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import type { DarrochResult } from "../../sources/two-events/darroch/result.js";
import { twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { type GroupRun, groupRuns } from "../../sources/two-events/groups/runs.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import { type Abundance, abundance } from "../abundance/index.js";
import { type PeriodRule, stratumKind } from "./assumption.js";

export interface TaggedSeason extends Season {
  /** The event by whose dates the stretches run. */
  readonly side: Side;
  /** The estimate that the tagged days sum to. */
  readonly adopted: KnownEstimate;
  /** Where it is a sum of groups, and some are stratified by date. */
  readonly ofGroups?: { readonly contributions: readonly Contribution[]; readonly strata: readonly number[] };
}

export function daysLabel({ first, last }: Days): string {
  return formatDays(first, last);
}

export function catchesByDate(role: FishSet): readonly Catch[] {
  const margin = soundMargin(role, ["date"]);
  return margin ? catchesAlong(margin, "date", "date") : [];
}

export const SEASON_INPUTS = { abundance, darroch, matrix, events, runs: optional(groupRuns), kind: stratumKind };

export const taggedSeason = defineNode({ name: "tagged season", inputs: SEASON_INPUTS, compute: seasonOf });

/** The adopted estimate through time. It is one stretch unless that estimate is stratified by date. */
export function seasonOf(inputs: ValuesOf<typeof SEASON_INPUTS>, notes: Notes): TaggedSeason {
  const { abundance, darroch, matrix, events, runs = [], kind } = inputs;
  const side = kind === "recovery" ? "recovery" : "release";
  const catches = catchesByDate(eventOf(events, side));
  const extent = extentOf(catches);
  if (!extent)
    throw new AnalysisError(
      `This needs the dates of the ${side === "release" ? "marked" : "examined"} fish. Add a date column to their table, or correct it.`,
    );
  const estimates = "groups" in abundance ? runs.flatMap(({ estimate }) => estimate ?? []) : [abundance];
  const breaks = unique(estimates.flatMap((own) => dateBreaks(own, side))).sort((a, b) => a - b);
  const stretches = [extent.first, ...breaks].map(
    (first, h): DateStratum => ({ first, last: (breaks[h] ?? extent.last + 1) - 1, catches, isPredicted: false }),
  );
  const scaled = (sizes: StratumSizes): TaggedSeason => ({
    side,
    stretches,
    adopted: abundance.total,
    ...scaledTo(abundance.total, sizes),
  });
  if (breaks.length === 0) return scaled({ sizes: [1], covariance: [[0]] });
  if (!("groups" in abundance)) return scaled(sizesOf(kind, abundance, darroch, matrix.released));

  const seasons = runs.map((run) => seasonOfGroup(run, kind, notes));
  const coarser = runs.filter((_, g) => at(seasons, g).stretches.length < stretches.length);
  if (coarser.length > 0)
    notes.warn(
      `The estimate of ${joinWords(coarser.map(({ group }) => `the group ${group.name}`))} is not divided at every date that another is. There its fish are ${SHARED_BY_CATCH}.`,
    );
  const { contributions, ...summed } = sumOfSeasons(seasons, stretches);
  return { ...scaled(summed), ofGroups: { contributions, strata: seasons.map((own) => own.stretches.length) } };
}

export const SHARED_BY_CATCH =
  "shared as the catch was, which is right only if the chance of capture was steady within it";

function dateBreaks({ internal }: Abundance, side: Side): readonly number[] {
  const strata = internal.strata?.division[side];
  return strata?.kind === "ordered" && strata.by === "date" ? strata.breaks : [];
}

function seasonOfGroup({ group, snapshot }: GroupRun, kind: PeriodRule["sizes"], notes: Notes): Season {
  const inputs = {
    abundance: requireValue(snapshot, twoEventEstimate),
    darroch: requireValue(snapshot, darroch),
    matrix: requireValue(snapshot, matrix),
    events: requireValue(snapshot, events),
  };
  try {
    return seasonOf({ ...inputs, runs: undefined, kind }, notes);
  } catch (error) {
    throw error instanceof AnalysisError ? new AnalysisError(`In the group ${group.name}: ${error.message}`) : error;
  }
}

function sizesOf(
  kind: PeriodRule["sizes"],
  abundance: Abundance,
  darroch: DarrochResult,
  released: readonly number[],
): StratumSizes {
  const { release = null, recovery = null } = abundance.internal.strata?.sizes ?? {};
  const unmarked = darroch.unmarkedPlusMarks && darroch.internal?.unmarkedByRecovery;
  const summed = unmarked && { ...unmarked, sizes: unmarked.sizes.map((size, j) => size + at(released, j)) };
  const offered = { release, recovery, unmarkedPlusMarks: abundance.estimator === "darroch" ? summed : release };
  const found = offered[kind];
  if (found) return found;
  const others = Object.entries(offered).flatMap(([name, sizes]) => (sizes ? [name] : []));
  throw new AnalysisError(
    `The fit gives no sound estimate of every stratum for periods.sizes: ${kind}. Pool strata${others.length > 0 ? `, or set it to ${others.join(" or ")}` : ""}.`,
  );
}

/** What the total has beyond the strata, such as an allowance and its error, is shared by all in proportion. */
function scaledTo({ value, se }: KnownEstimate, { sizes, covariance }: StratumSizes): StratumSizes {
  const scale = value / sum(sizes);
  const common = Math.max(0, (se ?? 0) ** 2 - scale ** 2 * sum(covariance.flat())) / sum(sizes) ** 2;
  return {
    sizes: sizes.map((size) => size * scale),
    covariance: covariance.map((row, i) =>
      row.map((entry, k) => entry * scale ** 2 + common * at(sizes, i) * at(sizes, k)),
    ),
  };
}
