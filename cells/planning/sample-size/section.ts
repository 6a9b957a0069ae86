import { formatCount, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { fishToExamine } from "../../../src/methods/planning/robson-regier.js";
import { type Block, COLOURS, figure, prose, table } from "../../../src/report/blocks.js";
import { count, describeConfidence, fixed, live } from "../../../src/report/format.js";
import { type Tip, writeWhole } from "../../../src/report/tips.js";
import type { PlanningSettings } from "./assumption.js";
import { type Planning, SIMULATED_STUDIES } from "./result.js";

export function planningSection(result: Planning, plan: PlanningSettings, confidence: number, alpha: number): Block[] {
  const { marked, examined, recaptures, chance, choices, ages, power } = result;
  const [level, within] = [describeConfidence(confidence), describeConfidence(plan.within)];
  return [
    prose`In a run of ${formatCount(plan.fish)}, marking ${live("planning.marked", marked)} fish and examining
      ${live("planning.examined", examined)} gives about ${live("planning.recaptures", recaptures, "whole")} recaptures. The
      estimate is then within ${within} of the truth in ${live("planning.chance", chance, "percent")} of studies, if every
      fish is as likely to be caught as any other.`,
    table({
      caption: `Ways to be within ${within} of the truth in ${level} of studies (Robson and Regier 1964).`,
      columns: ["Marked", "Examined", "Handled in all", "Recaptures", "Exact chance (%)"].map((label) => ({ label })),
      rows: choices.map((choice) => [
        count(choice.marked),
        count(choice.examined),
        count(choice.handled),
        fixed(choice.recaptures),
        fixed(100 * choice.chance, 1),
      ]),
    }),
    effortFigure(result, plan, confidence),
    { kind: "heading", text: "Scales" },
    prose`For every age's share to be within ${formatNumber(100 * plan.ages.within)} percentage points of the truth at once, in ${level} of
      studies, age ${live("planning.ages.aged", ages.aged)} fish (Thompson 1987).
      ${plan.ages.unreadable > 0 ? `As ${formatPercent(plan.ages.unreadable, 0)} cannot be read, take` : "If all can be read, take"}
      scales from ${live("planning.ages.sampled", ages.sampled)}. In a run as small as this one,
      ${live("planning.ages.sampledInThisRun", ages.sampledInThisRun)} would do.`,
    ...(power
      ? [
          { kind: "heading", text: "The tests of consistency" } as const,
          prose`With capture as uneven as supposed here, an unstratified estimate is out by
            ${live("planning.power.bias", power.bias, "percent")}. The tests call for strata only if all three are rejected,
            which happens in ${live("planning.power.all", power.all, "percent")} of studies.`,
          table({
            caption: `The power of each test at α = ${alpha}, from ${formatCount(SIMULATED_STUDIES)} simulated studies.`,
            columns: [{ label: "Test" }, { label: "Rejected (%)" }],
            rows: Object.entries({
              "Complete mixing": power.mixing,
              "Equal marked fractions": power.markedFraction,
              "Equal recovery rates": power.recoveryRate,
              "All three": power.all,
            }).map(([name, share]) => [name, fixed(100 * share, 1)]),
          }),
        ]
      : []),
  ];
}

function effortFigure(
  { marked, examined, choices }: Planning,
  { fish, within }: PlanningSettings,
  confidence: number,
): Block {
  const marksShown = [marked, ...choices.map((choice) => choice.marked)];
  const [least, most] = [Math.min(...marksShown), Math.max(...marksShown)];
  const curve = (): [marks: number, examined: number][] =>
    Array.from({ length: 41 }, (_, k) => least * (most / least) ** (k / 40)).map((marks) => [
      marks,
      fishToExamine(fish, marks, { within, confidence }),
    ]);
  const tip = (name: string, x: number, y: number): Tip => ({
    x,
    y,
    lines: [name, `Mark ${writeWhole(x)} and examine ${writeWhole(y)}`],
  });
  return figure(
    "The effort that just meets the precision. Any point above the line does better. The dot is this plan.",
    (Plot, width) => ({
      height: 300,
      marginTop: 28,
      marginLeft: 60,
      marginRight: 30,
      marginBottom: 42,
      x: { label: "Fish marked", labelAnchor: "center", labelArrow: false, zero: true, ticks: width / 110 },
      y: { label: "Fish examined", labelArrow: false, zero: true, grid: true, nice: true },
      tips: () => [tip("This plan", marked, examined), ...curve().map(([x, y]) => tip("Just enough", x, y))],
      marks: [
        Plot.line(curve(), { stroke: COLOURS.estimate, strokeWidth: 2 }),
        Plot.dot([[marked, examined]], { r: 5, fill: "currentColor" }),
      ],
    }),
  );
}
