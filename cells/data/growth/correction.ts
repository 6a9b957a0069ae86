import { AnalysisError } from "../../../src/common/errors.js";
import { defineNode } from "../../../src/graph/node.js";
import { fitLine, type Line, type Point } from "../../../src/stats/regression.js";
import { groupBy, type Margin, rewrite } from "../../../src/tally/margin.js";
import { type Events, marginWith, withMargins } from "../../../src/tally/role.js";
import { tables } from "../tables/tables.js";
import { growthSettings } from "./assumption.js";

const LENGTHS = ["length", "release_length"];

/** The fish measured twice: x at recovery and y at release. */
export function measuredTwice(events: Events | undefined): Point[] {
  const margin = events && marginWith(events.recaptures, LENGTHS);
  return (margin ? groupBy(margin, LENGTHS) : [])
    .flatMap(({ values: [x, y], count }) =>
      typeof x === "number" && typeof y === "number" && count > 0 ? [{ x, y, count }] : [],
    )
    .sort((a, b) => a.x - b.x || a.y - b.y);
}

/** The line that gives a fish's length at release from that at recovery. Absent unless the notebook asks for it. */
export const growthLine = defineNode({
  name: "growth line",
  inputs: { tables, settings: growthSettings },
  applies: ({ settings }) => settings?.correction === "regression",
  compute: ({ tables }): Line => {
    const line = fitLine(measuredTwice(tables.events));
    if (line && line.slope.value > 0) return line;
    throw new AnalysisError(
      "growth.correction needs at least three recaptures measured in both events, and lengths that rise together. " +
        "Check their tags and lengths, or set it to none.",
    );
  },
});

export function correctForGrowth(events: Events, { intercept, slope }: Line): Events {
  const correct = (margin: Margin): Margin =>
    margin.columns.includes("length")
      ? rewrite(margin, ["length"], ([length = null]) =>
          // To the millimetre, as the first event's were read, so that the tests see the same ties in both.
          typeof length === "number" ? Math.max(1, Math.round(intercept.value + slope.value * length)) : length,
        )
      : margin;
  return {
    ...events,
    examined: withMargins(events.examined, correct),
    recaptures: withMargins(events.recaptures, correct),
  };
}
