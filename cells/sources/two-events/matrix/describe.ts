import { formatDay, parseIsoDay } from "../../../../src/common/days.js";
import { countOf } from "../../../../src/common/words.js";
import { columnWords } from "../../../../src/tally/fish-set.js";
import { isShared, ruleFor, type StrataChoice, type StrataRule } from "../../../../src/tally/strata-rule.js";

function describeRule({ by, breaks, every, levels }: StrataRule): string {
  const formatPoint = (point: string): string => {
    const day = parseIsoDay(point);
    return day === undefined ? point : formatDay(day);
  };
  if (breaks) return breaks.map(formatPoint).join(", ") || "one stratum";
  if (every) return `every ${by === "date" ? countOf(every, "day") : every}`;
  if (levels) return levels.map((level) => [level].flat().join(" + ")).join(", ");
  return by ? `each ${columnWords(by)}` : "undivided";
}

/** Describes strata by their breaks, as in "4 Jun, 15 Jun, 1 Jul", or else by their levels or their width. */
export function describeStrataChoice(choice: StrataChoice): string {
  if (isShared(choice)) return describeRule(choice) + (choice.lag ? `; lag ${choice.lag}` : "");
  return `release: ${describeRule(ruleFor(choice, "release"))}; recovery: ${describeRule(ruleFor(choice, "recovery"))}`;
}
