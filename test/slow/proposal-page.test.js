import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { click, drop, expectText, get, set, withBrowser } from "../support/browser.js";
import { serve } from "../support/command.js";
import { simulateFieldStudy } from "../support/field-study.js";
import { STARTER_DESIGNS } from "../support/starter-studies.js";

const { visit } = withBrowser();

test("dropped files get a proposal, which is announced, saved with its reason, and gives way to an edit", async () => {
  const { tables } = simulateFieldStudy({ ...STARTER_DESIGNS["both efforts drift 3.6-fold"], recaptures: 200 }, 3);
  const page = await visit(await serve());
  await drop(page, tables);
  await click(page, "Read the report");
  await expectText(page, ".bar").toMatch(/has proposed \d strata by date/);
  expect(await get(page, "abundance.estimator")).toBe("darroch");
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Save notebook")]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/# Escapement proposes \d strata by date, because/);

  await set(page, "strata", { by: "date", breaks: ["2024-06-25"], lag: 7 });
  await click(page, "Files");
  await click(page, "Read the report");
  await expectText(page, ".bar").not.toMatch(/has proposed/);
  await expect.poll(() => get(page, "matrix.released")).toHaveLength(2);
  await expect.poll(() => get(page, "abundance.estimator")).toBe("darroch");
});
