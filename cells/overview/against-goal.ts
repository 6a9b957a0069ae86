import { formatCount, formatFixed } from "../../src/common/numbers.js";
import { valueIn } from "../../src/graph/snapshot.js";
import type { Report } from "../../src/notebook/report.js";
import { describeConfidence } from "../../src/report/format.js";
import { intervalRule } from "../common/assumptions.js";
import { goal as goalSetting } from "../common/goal.js";
import { describeGoal, standingAgainst } from "../common/goal-standing.js";
import { data } from "../data/tables/index.js";
import { aerial } from "../escapement/aerial/index.js";
import { runEstimate } from "../run/adopted.js";
import { readRun, readSpawners } from "./answer-quantities.js";

/**
 * Says how the spawners stand against the goal or, with no harvest, how the season's run does. A link that has failed
 * is never replaced by an earlier one, which would overstate the spawners. Without a goal the result is undefined.
 */
export function describeStanding(report: Report): string | undefined {
  const { notebook, snapshot } = report;
  const goal = notebook.assumed(goalSetting);
  if (!goal) return undefined;
  const spawners = readSpawners(report);
  const total = (spawners ?? readRun(report))?.estimate;
  if (!total) return `There is no estimate to set against the goal of ${describeGoal(goal)} spawners.`;

  const { isSure, words } = standingAgainst(goal, total);
  const [low, high] = total.ci.map((limit) => (limit === null ? null : formatFixed(limit, 0)));
  const confidence = describeConfidence(valueIn(snapshot, intervalRule)?.confidence ?? 0);
  const interval = isSure === null ? "" : ` (${confidence} interval ${high ? `${low} to ${high}` : `from ${low}`})`;
  const fish = `${formatFixed(total.value, 0)} ${spawners ? "spawners" : "fish"}${interval}`;
  const scope = valueIn(snapshot, data)?.scope;
  const scopeSentence = valueIn(snapshot, runEstimate)?.isUncut
    ? `Only the samples are cut to fish ${scope}, and this number is not.`
    : `The estimate is of fish ${scope}, and the goal is taken to be for the same fish.`;
  const ofCount = valueIn(snapshot, aerial)?.goal;
  return [
    spawners
      ? `The escapement of ${fish} is ${words}.`
      : `With no harvest taken from it, the run of ${fish} is ${words}.`,
    scope && scopeSentence,
    ofCount?.standing &&
      `The aerial count is ${ofCount.standing} its own goal of ${ofCount.counts.map(formatCount).join(" to ")} fish seen.`,
  ]
    .filter(Boolean)
    .join(" ");
}
