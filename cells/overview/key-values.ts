import { max, rollup } from "d3";
import { describeError } from "../../src/common/errors.js";
import { sum } from "../../src/common/lists.js";
import { formatCount, formatFixed, formatPercent } from "../../src/common/numbers.js";
import { countOf } from "../../src/common/words.js";
import type { Cell } from "../../src/notebook/cell.js";
import type { Notebook } from "../../src/notebook/notebook.js";
import type { Report } from "../../src/notebook/report.js";
import type { Estimate } from "../../src/stats/estimate.js";
import { travel } from "../checks/movement/travel/index.js";
import { tagLoss } from "../checks/tags/loss/index.js";
import { tagRetention } from "../checks/tags/retention/index.js";
import { independentCounts } from "../checks/totals/independent-counts/index.js";
import { alpha } from "../common/assumptions.js";
import { goal } from "../common/goal.js";
import { series } from "../composition/series/index.js";
import { composition } from "../composition/whole-run/index.js";
import { simulation } from "../data/simulation/index.js";
import { include } from "../data/tables/include.js";
import { data } from "../data/tables/index.js";
import { describeLeftOut } from "../data/tables/left-out.js";
import { aerial } from "../escapement/aerial/index.js";
import { eggs } from "../escapement/eggs/index.js";
import { harvest } from "../escapement/harvest/index.js";
import { spawners } from "../escapement/spawners/index.js";
import { planning } from "../planning/sample-size/index.js";
import { abundance } from "../run/abundance/index.js";
import { periods } from "../run/periods/index.js";
import { prediction } from "../run/prediction/index.js";
import { selectivity } from "../selectivity/fit/index.js";
import { sampleStrata } from "../sources/given/index.js";
import { consistency } from "../sources/two-events/consistency/index.js";
import { sortHypotheses } from "../sources/two-events/consistency/verdicts.js";
import { groups } from "../sources/two-events/groups/index.js";
import { matrix } from "../sources/two-events/matrix/index.js";
import { samplingBias } from "../sources/two-events/sampling-bias/index.js";
import { scenarios } from "../variants/scenarios/index.js";
import { groupsIn, groupsWithOwnStrata } from "./by-group.js";

type KeyValue = readonly [Cell, (result: never, notebook: Notebook) => string];

function keyOf<Result>(cell: Cell<Result>, write: (result: Result, notebook: Notebook) => string): KeyValue {
  return [cell, write];
}

/** The key value of a step whose tests could not be made. */
export const UNTESTED = "untested";

const MILLION = 1e6;

/** The list of steps has room for a key value of this many characters. */
const MOST_CHARACTERS = 18;

function writeTotal(estimate: Estimate | null | undefined): string {
  const value = estimate?.value ?? null;
  if (value === null) return "";
  return value < MILLION ? formatFixed(value, 0) : `${formatFixed(value / MILLION, 1)} million`;
}

function writeShare(estimate: Estimate | null, decimals: number, words = ""): string {
  const value = estimate?.value ?? null;
  return value === null ? "" : `${formatPercent(value, decimals)}${words}`;
}

const KEY_VALUES = new Map<Cell, KeyValue[1]>([
  keyOf(simulation, ({ fish }) => formatCount(fish)),
  keyOf(data, ({ tables }) => {
    // A recapture is also among the examined fish, and several margins count the same fish.
    const roles = rollup(
      tables,
      (margins) => max(margins, ({ found }) => found) ?? 0,
      ({ role }) => role,
    );
    roles.delete("recaptures");
    // The fish that were sampled at a weir are also in its count.
    if (roles.size > 1) roles.delete("passage");
    return roles.size > 0 ? formatFixed(sum([...roles.values()]), 0) : "";
  }),
  keyOf(samplingBias, ({ length, sex }) => {
    const found = (length ?? sex)?.case;
    return found ? `Case ${found}` : UNTESTED;
  }),
  keyOf(groups, ({ each }) => (each.length > 1 ? countOf(each.length, "group") : "none")),
  keyOf(matrix, ({ strata: { release, recovery } }) =>
    release.length * recovery.length > 1 ? `${release.length} × ${recovery.length}` : "none",
  ),
  keyOf(sampleStrata, ({ strata }) => (strata.length > 1 ? String(strata.length) : "none")),
  keyOf(consistency, (tests, { assumed }) => {
    const { rejected, standing } = sortHypotheses(tests, assumed(alpha));
    // Any one of the conditions is enough for the fish to be pooled.
    if (standing.length > 0) return "passed";
    return rejected.length > 0 ? `${rejected.length} rejected` : UNTESTED;
  }),
  keyOf(abundance, ({ total }) => writeTotal(total)),
  keyOf(prediction, ({ total }) => writeTotal(total)),
  keyOf(periods, ({ total }) => writeTotal(total)),
  keyOf(selectivity, ({ classes, pearson }) =>
    pearson || classes.some(({ selectivity }) => selectivity.value !== 1) ? "corrected" : "none",
  ),
  keyOf(composition, ({ bySex: [females] }) => (females ? writeShare(females.proportion, 0, " female") : "")),
  keyOf(series, ({ years }) => countOf(years.length, "year")),
  keyOf(harvest, ({ season }) => writeTotal(season.total)),
  keyOf(spawners, ({ total }) => writeTotal(total)),
  keyOf(eggs, ({ spawned, total }) => writeTotal(spawned ?? total)),
  keyOf(aerial, ({ factor, meanFactor }) => {
    const value = meanFactor?.value ?? factor?.value ?? null;
    return value === null ? "" : `${meanFactor?.value ? "mean " : ""}× ${formatFixed(value, 2)}`;
  }),
  keyOf(tagLoss, ({ proportion }) => writeShare(proportion, 1)),
  keyOf(tagRetention, ({ proportion }) => writeShare(proportion, 1)),
  keyOf(travel, ({ all }) => (all?.days.value ? `${formatFixed(all.days.value, 1)} days` : "")),
  keyOf(independentCounts, ({ total }) => writeTotal(total)),
  keyOf(scenarios, ({ each }) => String(each.length)),
  keyOf(planning, ({ marked }) => `mark ${formatCount(marked)}`),
]);

/** Gives a few characters that stand for a cell's result in the outline. Some cells have none. */
export function keyValueOf(cell: Cell, { snapshot, notebook }: Report): string {
  const outcome = snapshot(cell);
  if (outcome.status !== "done") return "";
  if (cell === consistency && groupsIn(snapshot).length > 0) return "by group";
  if (cell === matrix && groupsWithOwnStrata(snapshot).length > 0) return "by group";
  return KEY_VALUES.get(cell)?.(outcome.value as never, notebook) ?? "";
}

export function summariseIncluded({ snapshot }: Report): string | undefined {
  const outcome = snapshot(data);
  if (outcome.status === "absent") return undefined;
  if (outcome.status !== "done") return "";
  const { scope, tables } = outcome.value;
  if (scope && scope.length <= MOST_CHARACTERS) return scope;
  return !scope && tables.every(({ found, fish }) => found === fish) ? "all" : "some left out";
}

export function summariseGoal({ notebook }: Report): string | undefined {
  const range = notebook.assumed(goal);
  return (
    range &&
    (range[1] === undefined ? `≥ ${formatCount(range[0])}` : `${formatCount(range[0])}–${formatCount(range[1])}`)
  );
}

export function accountForIncluded({ snapshot, notebook }: Report): string[] {
  const outcome = snapshot(data);
  if (outcome.status === "failed") return [describeError(outcome.cause.error)];
  const sentences = outcome.status === "done" ? describeLeftOut(outcome.value, notebook.assumed(include)) : [];
  return sentences.length > 0 ? sentences : ["No fish is left out."];
}
