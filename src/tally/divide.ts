import { tidyNumber } from "../common/numbers.js";
import type { Events, Side } from "./fish-set.js";
import { writePoint } from "./spans.js";
import { eventAtSide, type Strata, stratify } from "./strata.js";
import { ruleFor, type StrataChoice } from "./strata-rule.js";

/** The strata of each event, just as the rules make them. */
export function divideByRule(events: Events, choice: StrataChoice, matrixColumn?: string): Record<Side, Strata> {
  const divide = (side: Side, rule = ruleFor(choice, side)) =>
    stratify(eventAtSide(events, side), events.marks, rule, matrixColumn);
  const [release, { lag }] = [divide("release"), choice];
  if (lag === undefined || release.kind !== "ordered") return { release, recovery: divide("recovery") };
  const breaks = release.breaks.map((point) => writePoint(tidyNumber(point + lag), release.scale));
  return { release, recovery: divide("recovery", { by: release.by, breaks }) };
}
