// The SVG files are the figures as release 0.1.0 drew them for Word. `npm run vitest -- figures --update` rewrites them.
import { expect, test } from "vitest";
import { drawFigure } from "../../src/report/html/figure.js";
import { standaloneSvg } from "../../src/report/html/standalone-svg.js";
import { lendDocument } from "../support/document.js";
import { BORDER, CHENA, GEARS, KENAI, NETS, RIVER } from "../support/notebooks.js";
import { runBundled } from "../support/study.js";

const WIDTH = 680;

/** Puts each element on a line and rounds to a hundredth of a pixel, so that a diff is readable and the same on any machine. */
const tidy = (svg) =>
  `${svg.replace(/-?\d+\.\d{3,}(e-\d+)?/g, (number) => Number(Number(number).toFixed(2))).replace(/<(?=g|path|rect|circle|line|text)/g, "\n<")}\n`;

test.each([
  ["chena-matrix", CHENA, "matrix", "Percent of each release stratum"],
  ["chena-abundance", CHENA, "abundance", "Estimates of abundance"],
  ["chena-ages", CHENA, "composition", "Composition by age"],
  ["chena-eggs", CHENA, "eggs", "Potential egg production"],
  ["chena-aerial", CHENA, "aerial", "Expansion factors"],
  ["kenai-capture-probability", KENAI, "darroch", "Capture probability"],
  ["kenai-ages-by-period", KENAI, "periodComposition", "Ages by period"],
  ["border-series", BORDER, "series", "The females and the commoner ages"],
  ["simulated-selectivity", GEARS, "selectivity", "Selectivity over the lengths"],
  ["simulated-cumulative-lengths", RIVER, "samplingBias", "Cumulative lengths"],
  ["simulated-prediction", NETS, "prediction", "Fish a day"],
])("the figure %s is drawn as pinned", async (name, notebook, cellName, caption) => {
  const { report } = await runBundled(notebook);
  const blocks = report.sections.find(({ cell }) => cell.id === cellName).blocks();
  const figure = blocks.find((block) => block.kind === "figure" && block.caption.startsWith(caption));
  lendDocument();
  await expect(tidy(standaloneSvg(drawFigure(figure, WIDTH)).svg)).toMatchFileSnapshot(`figures/${name}.svg`);
});
