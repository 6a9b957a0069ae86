import { AnalysisError } from "../../../src/common/errors.js";
import { defineNode } from "../../../src/graph/node.js";
import { predictReleaseLength } from "../../../src/methods/two-events/growth.js";
import { fitLine, type Line, type Point } from "../../../src/stats/regression.js";
import { type Events, marginWith, withMargins } from "../../../src/tally/fish-set.js";
import { groupBy, type Margin, rewriteColumn } from "../../../src/tally/margin.js";
import { growthSettings } from "./growth-assumptions.js";
import { tables } from "./tables.js";

const LENGTHS = ["length", "release_length"];

/** The recaptures that were measured in both events: x is the length at recovery and y the length at release. */
export function measuredTwice(events: Events | undefined): Point[] {
  const margin = events && marginWith(events.recaptures, LENGTHS);
  return (margin ? groupBy(margin, LENGTHS) : [])
    .flatMap(({ values: [x, y], count }) =>
      typeof x === "number" && typeof y === "number" && count > 0 ? [{ x, y, count }] : [],
    )
    .sort((a, b) => a.x - b.x || a.y - b.y);
}

/** The regression of length at release on length at recovery. The node is absent unless the notebook asks for it. */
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

/** Replaces every second-event length by the length that the line predicts at release. */
export function correctForGrowth(events: Events, line: Line): Events {
  const correct = (margin: Margin): Margin =>
    margin.columns.includes("length")
      ? rewriteColumn(margin, ["length"], ([length = null]) =>
          typeof length === "number" ? predictReleaseLength(line, length) : length,
        )
      : margin;
  return {
    ...events,
    examined: withMargins(events.examined, correct),
    recaptures: withMargins(events.recaptures, correct),
  };
}
