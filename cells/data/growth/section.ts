import { formatFixed, formatNumber } from "../../../src/common/numbers.js";
import { type Block, COLOURS, type Figure, figure, phrase, prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import type { Growth } from "./result.js";

export function growthSection(growth: Growth, alpha: number): Block[] {
  const { n, mean, test, regression, corrected } = growth;
  const verdict = test
    ? phrase`A paired test gives ${live("growth.test", test)}, so at α = ${String(alpha)} the change
      ${test.p < alpha ? "is more than chance. Growth, shrinkage and a change of crew all look alike to it." : "could be chance."}`
    : "";
  const equation =
    regression && `${formatFixed(regression.intercept.value, 1)} + ${formatFixed(regression.slope.value, 4)} × length`;
  return [
    prose`The ${live("growth.n", n)} fish measured in both events changed by a mean of ${live("growth.mean", mean)} mm. ${verdict}`,
    ...(equation
      ? [
          corrected
            ? prose`Every second-event length is replaced by ${equation}, the regression of length at release on length at recovery. The error of that line is in no standard error.`
            : prose`Second-event lengths are used as measured. The correction would replace each by ${equation}.`,
        ]
      : []),
    growthFigure(growth),
  ];
}

function growthFigure({ internal: pairs, regression }: Growth): Figure {
  const fitted = regression
    ? [pairs[0], pairs.at(-1)].flatMap((pair) =>
        pair ? [{ x: pair.x, y: regression.intercept.value + regression.slope.value * pair.x }] : [],
      )
    : [];
  const channels = { x: "x", y: ({ x, y }: { x: number; y: number }) => x - y };
  return figure(
    `The change in each recaptured fish's length${regression ? ", and the regression" : ""}.`,
    (Plot, width) => ({
      height: 230,
      marginTop: 28,
      marginBottom: 42,
      x: { label: "Length at recovery (mm)", labelAnchor: "center", labelArrow: false, ticks: width / 90, inset: 8 },
      y: { label: "Change since release (mm)", labelArrow: false, grid: true, nice: true },
      tips: () =>
        pairs.map(({ x, y }) => ({
          x,
          y: x - y,
          lines: [
            `A change of ${formatNumber(x - y)} mm`,
            `${formatNumber(y)} mm at release, and ${formatNumber(x)} mm at recovery`,
          ],
        })),
      marks: [
        Plot.ruleY([0]),
        Plot.dot(pairs, { ...channels, r: 2.5, fill: COLOURS.third, fillOpacity: 0.6 }),
        Plot.line(fitted, { ...channels, stroke: COLOURS.estimate, strokeWidth: 2 }),
      ],
    }),
  );
}
