import { expect, test } from "vitest";
import { nearestTip } from "../../src/page/explain/nearest-tip.js";
import { figure } from "../../src/report/blocks.js";
import { tipsOf } from "../../src/report/html/chart-tips.js";
import { drawFigure } from "../../src/report/html/figure.js";
import { morphChildren } from "../../src/report/html/morph.js";
import { lendDocument } from "../support/document.js";

function drawBars(heights, onTips = () => undefined) {
  const bars = heights.map((height, k) => ({ age: `1.${2 + (k >> 1)}`, sex: k % 2 ? "M" : "F", height }));
  const tips = () => {
    onTips();
    return bars.map(({ age, sex, height }) => ({ fx: age, x: sex, y: [0, height], lines: [`Of ${height} fish`] }));
  };
  const plot = (Plot) => ({ tips, marks: [Plot.barY(bars, { fx: "age", x: "sex", y: "height" })] });
  return drawFigure(figure("Bars.", plot), 400);
}

test("a tip lies on its bar, and is neither made nor drawn until it is asked for", () => {
  lendDocument();
  let made = 0;
  const chart = drawBars([10, 20, 30, 40], () => made++);
  expect([made, chart.outerHTML.includes("Of 40 fish")]).toEqual([0, false]);
  // The expected place is where Plot drew the last bar, within its facet.
  const bar = [...chart.querySelectorAll("rect")].at(-1);
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => Number(bar.getAttribute(name)));
  const facet = Number(/translate\(([\d.]+)/.exec(bar.closest("[transform]").getAttribute("transform"))[1]);
  expect(tipsOf(chart).at(-1)).toMatchObject({ x: [facet + x, facet + x + width], y: [y, y + height] });
});

test("a pointer high above a short bar means that bar, and not its tall neighbour", () => {
  lendDocument();
  const tips = tipsOf(drawBars([1, 40]));
  const [short, tall] = tips;
  expect(nearestTip(tips, { x: (short.x[0] + short.x[1]) / 2, y: tall.y[0] })).toBe(short);
});

test("a chart that is patched in place takes the tips of the fresh one", () => {
  lendDocument();
  const holder = document.createElement("div");
  const chart = holder.appendChild(drawBars([10, 20]));
  expect(tipsOf(chart)[1].lines).toEqual(["Of 20 fish"]);
  morphChildren(holder, [drawBars([10, 25])]);
  expect([holder.firstChild === chart, tipsOf(chart)[1].lines]).toEqual([true, ["Of 25 fish"]]);
});
