import type { ScaleOptions } from "@observablehq/plot";
import { sumOf, unique } from "../../../src/common/lists.js";
import { compareNaturally } from "../../../src/common/words.js";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { bandAxis, lengthAxis, SHARE_AXIS } from "../../../src/report/plot-layout.js";
import { intervalLine, lengthClassWords, type Tip, writePercent } from "../../../src/report/tips.js";
import { sexLabel } from "../../common/names.js";
import type { Share } from "../engine/shares.js";
import type { Composition } from "./result.js";

const SEX_COLOURS = new Map([
  [sexLabel("F"), COLOURS.females],
  [sexLabel("M"), COLOURS.males],
]);

interface Bar {
  readonly sex: string;
  readonly percent: number;
  readonly low: number | null;
  readonly high: number | null;
}

function toBar({ proportion: { value, ci }, sex }: Share & { sex?: string }): Bar {
  const [low = null, high = null] = ci.map((limit) => limit && 100 * limit);
  return { sex: sexLabel(sex ?? null), percent: 100 * value, low, high };
}

function sexScale(bars: readonly Bar[]): ScaleOptions & { domain: string[] } {
  const domain = unique(bars.map(({ sex }) => sex));
  return { domain, range: domain.map((sex) => SEX_COLOURS.get(sex) ?? COLOURS.estimate) };
}

function describeBar(name: string, bar: Bar): Tip["lines"] {
  return [name, `${writePercent(bar.percent)} of the run`, intervalLine(bar, writePercent)];
}

export function sexFigure({ bySex }: Composition): Figure {
  const bars = bySex.map(toBar);
  return figure("Composition by sex, with confidence intervals.", (Plot) => ({
    height: 130,
    marginLeft: 70,
    marginBottom: 42,
    x: { ...SHARE_AXIS, labelAnchor: "center" },
    y: { label: null, tickSize: 0 },
    color: sexScale(bars),
    tips: () => bars.map((bar) => ({ x: [0, bar.percent], y: bar.sex, lines: describeBar(bar.sex, bar) })),
    marks: [
      Plot.barX(bars, { y: "sex", x: "percent", fill: "sex" }),
      Plot.ruleY(bars, { y: "sex", x1: "low", x2: "high" }),
    ],
  }));
}

export function ageFigure({ bySexAge, byAge }: Composition): Figure {
  const bars = (bySexAge.length > 0 ? bySexAge : byAge).map((row) => ({ ...toBar(row), age: row.age }));
  const ages = unique(bars.map(({ age }) => age)).sort(compareNaturally);
  const color = sexScale(bars);
  return figure("Composition by age, with confidence intervals.", (Plot, width) => {
    const { axis, marginBottom } = bandAxis(ages, width - 60);
    return {
      height: 260,
      marginTop: 28,
      marginBottom,
      fx: { ...axis, label: "Age" },
      x: { axis: null, domain: color.domain },
      y: SHARE_AXIS,
      color: { ...color, legend: true },
      tips: () =>
        bars.map((bar) => ({
          fx: bar.age,
          x: bar.sex,
          y: [0, bar.percent],
          lines: describeBar(`${bar.sex} aged ${bar.age}`, bar),
        })),
      marks: [
        Plot.barY(bars, { fx: "age", x: "sex", y: "percent", fill: "sex" }),
        Plot.ruleX(bars, { fx: "age", x: "sex", y1: "low", y2: "high" }),
        Plot.ruleY([0]),
      ],
    };
  });
}

export function lengthFigure({
  bySexLength,
  byLength,
  internal: {
    keys: { bin },
  },
}: Composition): Figure {
  const bars = (bySexLength.length > 0 ? bySexLength : byLength).map((row) => ({
    ...toBar(row),
    from: row.length,
    to: row.length + bin,
  }));
  return figure("Composition by length.", (Plot, width) => ({
    height: 240,
    marginTop: 28,
    marginBottom: 42,
    x: lengthAxis(width),
    y: SHARE_AXIS,
    color: { ...sexScale(bars), legend: true },
    tips: () =>
      bars.map((bar, index) => {
        // Each bar is stacked on the earlier ones of its class.
        const foot = sumOf(bars.slice(0, index), ({ from, percent }) => (from === bar.from ? percent : 0));
        return {
          x: [bar.from, bar.to],
          y: [foot, foot + bar.percent],
          lines: describeBar(`${bar.sex} of ${lengthClassWords(bar.from, bar.to)}`, bar),
        };
      }),
    marks: [Plot.rectY(bars, { x1: "from", x2: "to", y: "percent", fill: "sex", insetRight: 1 }), Plot.ruleY([0])],
  }));
}
